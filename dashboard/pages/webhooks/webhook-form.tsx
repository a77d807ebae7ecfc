import { MultiSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { Form } from '../../forms/form.js';
import type { CreateWebhookInput, WebhookSummaryFragment } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';

const ALL = '*';

interface WebhookFormProps {
  webhook?: WebhookSummaryFragment;
  onSubmit: (input: CreateWebhookInput) => Promise<void>;
}

export function WebhookForm({ webhook, onSubmit }: WebhookFormProps): ReactNode {
  const { eventTypes } = useSession().server;
  const { url = '', description, events = [ALL] } = webhook ?? {};
  // In the form, choosing no event stands for all.
  const form = useForm({
    initialValues: { url, description: description ?? '', events: events.includes(ALL) ? [] : events },
  });
  const isForAll = form.values.events.length === 0;
  return (
    <Form
      form={form}
      onSubmit={() => onSubmit({ ...form.values, ...(isForAll && { events: [ALL] }) })}
      submitLabel={webhook ? 'Save' : 'Add webhook'}
    >
      <TextInput
        label="Endpoint URL"
        type="url"
        placeholder="https://example.com/webhooks/postern"
        data-autofocus
        {...form.getInputProps('url')}
      />
      <MultiSelect
        label="Events"
        placeholder={isForAll ? 'All events' : undefined}
        description="Choose none to receive all, future kinds too."
        data={eventTypes}
        searchable
        {...form.getInputProps('events')}
      />
      <TextInput label="Description (optional)" {...form.getInputProps('description')} />
    </Form>
  );
}
