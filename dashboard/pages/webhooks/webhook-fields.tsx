import { Checkbox, Input, SimpleGrid, Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FormState } from '../../forms/use-form.js';
import type { WebhookSummaryFragment } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';

export const ALL_EVENTS = '*';

interface WebhookValues {
  url: string;
  description: string;
  events: string[];
}

export function valuesOf(webhook?: WebhookSummaryFragment): WebhookValues {
  const { url = '', description, events = [ALL_EVENTS] } = webhook ?? {};
  return { url, description: description ?? '', events };
}

export function WebhookFields({ form }: { form: FormState<WebhookValues> }): ReactNode {
  const { eventTypes } = useSession().server;
  const events = form.getInputProps('events');
  const isForAll = events.value.includes(ALL_EVENTS);
  return (
    <>
      <TextInput
        label="Endpoint URL"
        description="For Basic authentication, put user:password@ before the host. The credentials are not shown again."
        type="url"
        placeholder="https://example.com/webhooks/postern"
        data-autofocus
        {...form.getInputProps('url')}
      />
      <TextInput label="Description (optional)" {...form.getInputProps('description')} />
      <Switch
        label="Send all events, including types added later"
        checked={isForAll}
        onChange={() => form.setValue('events', isForAll ? [] : [ALL_EVENTS])}
      />
      {isForAll && events.error && <Input.Error>{events.error}</Input.Error>}
      {!isForAll && (
        <Checkbox.Group label="Events" {...events}>
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing={8} my={4}>
            {eventTypes.map((type) => (
              <Checkbox key={type} size="xs" value={type} label={type} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
      )}
    </>
  );
}
