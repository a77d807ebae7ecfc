import { Checkbox, SimpleGrid, Switch, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { Form } from '../../forms/form.js';
import type { CreateWebhookInput, WebhookSummaryFragment } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';

export const ALL_EVENTS = '*';

interface WebhookFormProps {
  webhook?: WebhookSummaryFragment;
  onSubmit: (input: CreateWebhookInput) => Promise<void>;
}

export function WebhookForm({ webhook, onSubmit }: WebhookFormProps): ReactNode {
  const { eventTypes } = useSession().server;
  const { url = '', description, events = [ALL_EVENTS] } = webhook ?? {};
  const form = useForm({ initialValues: { url, description: description ?? '', events } });
  const isForAll = form.values.events.includes(ALL_EVENTS);
  return (
    <Form form={form} onSubmit={() => onSubmit(form.values)} submitLabel={webhook ? 'Save' : 'Add webhook'}>
      <TextInput
        label="Endpoint URL"
        description="For Basic authentication, put user:password@ before the host. They are not shown again."
        type="url"
        placeholder="https://example.com/webhooks/postern"
        data-autofocus
        {...form.getInputProps('url')}
      />
      <TextInput label="Description (optional)" {...form.getInputProps('description')} />
      <Switch
        label="Send all events, future kinds too"
        checked={isForAll}
        onChange={() => form.setFieldValue('events', isForAll ? [] : [ALL_EVENTS])}
      />
      {!isForAll && (
        <Checkbox.Group label="Events" {...form.getInputProps('events')}>
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing={8} my={4}>
            {eventTypes.map((type) => (
              <Checkbox key={type} size="xs" value={type} label={type} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
      )}
    </Form>
  );
}
