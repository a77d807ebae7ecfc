import { Text, ThemeIcon } from '@mantine/core';
import { Plus, Webhook } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { useForm } from '../../forms/use-form.js';
import { CreateWebhookDocument, WebhooksDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { countOf } from '../../ui/words.js';
import { ALL_EVENTS, valuesOf, WebhookFields } from './webhook-fields.js';
import { useDeliveryUpdates, WebhookStatus } from './webhook-status.js';

function NewWebhook(): ReactNode {
  const applicationId = useApplication().id;
  const form = useForm(valuesOf());
  const [secret, setSecret] = useState<string | null>(null);

  async function create(): Promise<void> {
    setSecret((await mutate(CreateWebhookDocument, { applicationId, input: form.values })).secret);
  }

  if (secret) return <ShownOnce label="Signing secret" value={secret} />;
  return (
    <Form form={form} onSubmit={create} submitLabel="Add webhook">
      <WebhookFields form={form} />
    </Form>
  );
}

export function WebhooksPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const query = useApplicationQuery(WebhooksDocument, {});
  useDeliveryUpdates(query.data?.webhooks.flatMap(({ nextAttemptAt }) => nextAttemptAt ?? []));
  return (
    <Page
      title="Webhooks"
      description="A webhook posts events to your server, signed as the Standard Webhooks specification describes. It is like a log stream in Auth0."
      actions={
        canEdit && (
          <DialogButton label="New webhook" title="New webhook" leftSection={<Plus />}>
            {() => <NewWebhook />}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {({ webhooks }) => (
          <DataTable
            rows={webhooks}
            columns={[
              {
                title: 'Endpoint',
                cell: ({ id, url, description }) => (
                  <Identity
                    picture={
                      <ThemeIcon variant="default" size={32}>
                        <Webhook />
                      </ThemeIcon>
                    }
                    name={url}
                    detail={description}
                    to={`${path}/webhooks/${id}`}
                  />
                ),
              },
              { title: 'Status', cell: (webhook) => <WebhookStatus webhook={webhook} /> },
              {
                title: 'Events',
                secondary: true,
                cell: ({ events }) => (
                  <Text c="dimmed">
                    {events.includes(ALL_EVENTS) ? 'All' : countOf(events.length, 'type')}
                  </Text>
                ),
              },
              { title: 'Added', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
            ]}
            empty={
              <EmptyState icon={Webhook} title="No webhooks yet">
                Add a webhook to tell your server about sign-ups, logins and revocations as they happen.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Page>
  );
}
