import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { usePolling } from '../../api/polling.js';
import type { WebhookSummaryFragment } from '../../generated/graphql.js';
import { OnOrOff, Status } from '../../ui/status.js';
import { Time, useNow } from '../../ui/time.js';

const SOON_MS = 60_000;

/** An attempt to deliver is no event, so the page polls around the times of the next ones. Null means now. */
export function useDeliveryUpdates(nextAttempts: (string | null)[] = []): void {
  const soon = useNow() + SOON_MS;
  usePolling(nextAttempts.some((moment) => moment === null || Date.parse(moment) < soon));
}

export function NextAttempt({ at }: { at: string | null }): ReactNode {
  return (
    at && (
      <Text size="xs" c="dimmed">
        Next attempt <Time isDue>{at}</Time>
      </Text>
    )
  );
}

export function WebhookStatus({ webhook }: { webhook: WebhookSummaryFragment }): ReactNode {
  const { isEnabled, lastError, nextAttemptAt } = webhook;
  if (!isEnabled || !lastError) return <OnOrOff isOn={isEnabled} />;
  return (
    <>
      <Status tone="bad">Failing</Status>
      <Text size="xs" c="dimmed">
        {lastError}
      </Text>
      <NextAttempt at={nextAttemptAt} />
    </>
  );
}
