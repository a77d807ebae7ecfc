import { Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { WebhookDetailsDocument } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { OnOrOff } from '../../ui/status.js';
import { ALL_EVENTS } from '../webhooks/webhook-form.js';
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
            description={webhook.description}
            parent={{ to: `${path}/webhooks`, label: 'Webhooks' }}
            actions={canEdit && <WebhookActions webhook={webhook} />}
          >
            <Paper p="lg">
              <Facts
                columns={3}
                facts={{
                  Endpoint: webhook.url,
                  Events: webhook.events.includes(ALL_EVENTS) ? 'All' : webhook.events.join(', '),
                  Status: <OnOrOff isOn={webhook.isEnabled} />,
                }}
              />
            </Paper>
            <Deliveries deliveries={webhook.deliveries} />
          </Page>
        ) : (
          <NotFound what="webhook" />
        )
      }
    </Loaded>
  );
}
