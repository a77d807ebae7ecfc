import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ClientSummaryFragment } from '../../generated/graphql.js';
import { Time } from '../../ui/time.js';

export const LAST_TOKEN = 'Last machine-to-machine token';

export function isOrWasMachine({ grants, lastTokenAt }: ClientSummaryFragment): boolean {
  return lastTokenAt !== null || grants.includes('CLIENT_CREDENTIALS');
}

/** When the client last used the client credentials grant. */
export function LastToken({ client: { lastTokenAt } }: { client: ClientSummaryFragment }): ReactNode {
  return lastTokenAt ? <Time>{lastTokenAt}</Time> : <Text c="dimmed">Never</Text>;
}
