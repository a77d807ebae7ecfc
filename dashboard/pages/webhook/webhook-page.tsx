import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { PreviousSecretNote } from '../../forms/secret-rotation.js';
import { WebhookDetailsDocument } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { ALL_EVENTS } from '../webhooks/webhook-fields.js';
import { WebhookStatus } from '../webhooks/webhook-status.js';
import { Deliveries, DELIVERY_STATUSES } from './deliveries.js';
import { WebhookActions } from './webhook-actions.js';

export function WebhookPage(): ReactNode {
  const { webhookId = '' } = useParams();
  const { path, canEdit } = useApplication();
  const { page, choice } = useListParams();
  const query = useApplicationQuery(WebhookDetailsDocument, {
    ...page,
    id: webhookId,
    status: choice('status', DELIVERY_STATUSES),
  });
  return (
    <Loaded query={query}>
      {({ webhook }) =>
        webhook ? (
          <Page
            title="Webhook"
            description="Postern posts events to this endpoint, and retries those that fail. It is like a log stream in Auth0."
            parent={{ to: `${path}/webhooks`, label: 'Webhooks' }}
            actions={canEdit && <WebhookActions webhook={webhook} />}
          >
            <Paper p="lg">
              <Facts
                columns={3}
                facts={{
                  Endpoint: webhook.url,
                  Events: webhook.events.includes(ALL_EVENTS) ? 'All' : webhook.events.join(', '),
                  Status: <WebhookStatus webhook={webhook} />,
                  Description: webhook.description,
                }}
              />
            </Paper>
            <PreviousSecretNote expiresAt={webhook.previousSecretExpiresAt} />
            <Deliveries deliveries={webhook.deliveries} />
          </Page>
        ) : (
          <NotFound what="webhook" />
        )
      }
    </Loaded>
  );
}
