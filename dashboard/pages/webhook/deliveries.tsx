import { Text } from '@mantine/core';
import { Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import {
  RedeliverWebhookDocument,
  type DeliveriesFragment,
  type DeliveryStatus,
} from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { ChoiceFilter } from '../../lists/filters.js';
import { Pager } from '../../lists/pager.js';
import { useApplication } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Section } from '../../ui/page.js';
import { Status, type Tone } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { countOf } from '../../ui/words.js';
import { EventDetailsButton } from '../audit-log/event-details.js';
import { EventSummary } from '../audit-log/event-summary.js';
import { NextAttempt, useDeliveryUpdates } from '../webhooks/webhook-status.js';

export const DELIVERY_STATUSES: Record<DeliveryStatus, string> = {
  DELIVERED: 'Delivered',
  PENDING: 'Pending or retrying',
  FAILED: 'Failed',
  SUPERSEDED: 'Redelivered',
};
const TONE: Record<DeliveryStatus, Tone> = {
  DELIVERED: 'good',
  PENDING: 'unsure',
  FAILED: 'bad',
  SUPERSEDED: 'neutral',
};

function answerOf({ attempts, responseStatus, error }: DeliveriesFragment['nodes'][number]): string {
  const answer = error ?? (responseStatus && `HTTP ${responseStatus}`);
  return [answer, countOf(attempts, 'attempt')].filter(Boolean).join(' · ');
}

function DeliveryState({ status, attempts, nextAttemptAt }: DeliveriesFragment['nodes'][number]): ReactNode {
  if (status !== 'PENDING') return <Status tone={TONE[status]}>{DELIVERY_STATUSES[status]}</Status>;
  if (attempts === 0) return <Status tone={TONE[status]}>Pending</Status>;
  return (
    <>
      <Status tone="bad">Retrying</Status>
      <NextAttempt at={nextAttemptAt} />
    </>
  );
}

export function Deliveries({
  deliveries: { nodes, pageInfo },
}: {
  deliveries: DeliveriesFragment;
}): ReactNode {
  const { canEdit } = useApplication();
  useDeliveryUpdates(
    nodes.filter(({ status }) => status === 'PENDING').map(({ nextAttemptAt }) => nextAttemptAt),
  );
  return (
    <Section
      title="Deliveries"
      actions={<ChoiceFilter name="status" label="Any status" choices={DELIVERY_STATUSES} />}
    >
      <DataTable
        rows={nodes}
        columns={[
          { title: 'Event', cell: ({ event }) => <EventSummary event={event} /> },
          {
            title: 'Status',
            cell: (delivery) => <DeliveryState {...delivery} />,
          },
          {
            title: 'Response',
            cell: (delivery) => (
              <Text size="xs" c="dimmed">
                {answerOf(delivery)}
              </Text>
            ),
          },
          { title: 'When', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
        ]}
        actions={({ id, event }) => (
          <>
            <EventDetailsButton event={event} />
            {canEdit && (
              <ActionButton
                size="xs"
                action={() => mutate(RedeliverWebhookDocument, { deliveryId: id })}
                done="Queued for redelivery."
              >
                Redeliver
              </ActionButton>
            )}
          </>
        )}
        empty={
          <EmptyState icon={Send} title="No deliveries yet">
            The next matching event will be listed here.
          </EmptyState>
        }
      />
      <Pager pageInfo={pageInfo} />
    </Section>
  );
}
