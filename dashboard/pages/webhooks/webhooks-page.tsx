import { Text, ThemeIcon } from '@mantine/core';
import { Plus, Webhook } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { CreateWebhookDocument, WebhooksDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { OnOrOff } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { countOf } from '../../ui/words.js';
import { ALL_EVENTS, WebhookForm } from './webhook-form.js';

function NewWebhook(): ReactNode {
  const applicationId = useApplication().id;
  const [secret, setSecret] = useState<string | null>(null);
  if (secret) return <ShownOnce label="Signing secret" value={secret} />;
  return (
    <WebhookForm
      onSubmit={async (input) =>
        setSecret((await mutate(CreateWebhookDocument, { applicationId, input })).secret)
      }
    />
  );
}

export function WebhooksPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const query = useApplicationQuery(WebhooksDocument, {});
  return (
    <Page
      title="Webhooks"
      description="Events are posted to your servers, signed as Standard Webhooks."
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
              { title: 'Status', cell: ({ isEnabled }) => <OnOrOff isOn={isEnabled} /> },
              {
                title: 'Events',
                secondary: true,
                cell: ({ events }) => (
                  <Text c="dimmed">
                    {events.includes(ALL_EVENTS) ? 'All' : countOf(events.length, 'kind')}
                  </Text>
                ),
              },
              { title: 'Added', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
            ]}
            empty={
              <EmptyState icon={Webhook} title="No webhooks yet">
                With one, your server hears of sign-ups, logins and revocations as they happen.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Page>
  );
}
