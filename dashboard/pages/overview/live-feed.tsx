import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSubscription } from 'urql';
import {
  LiveEventsDocument,
  type EventEntryFragment,
  type LiveEventsSubscription,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { EventSummary } from '../audit-log/event-summary.js';

const LENGTH = 8;

function prepend(events: EventEntryFragment[] = [], arrival: LiveEventsSubscription): EventEntryFragment[] {
  return [arrival.events, ...events].slice(0, LENGTH);
}

export function LiveFeed({ earlier }: { earlier: EventEntryFragment[] }): ReactNode {
  const { id, isLive } = useApplication();
  const [{ data: arrived = [] }] = useSubscription(
    { query: LiveEventsDocument, variables: { applicationId: id }, pause: !isLive },
    prepend,
  );
  // An event can be in both lists. Ids sort by time.
  const byId = new Map([...arrived, ...earlier].map((event) => [event.id, event]));
  const events = [...byId.values()].sort((a, b) => b.id.localeCompare(a.id)).slice(0, LENGTH);
  return (
    <Panel title="Activity" actions={isLive && <Status tone="good">Live</Status>}>
      {events.length === 0 && <Text c="dimmed">Nothing has happened lately.</Text>}
      <Stack component="ol" gap="sm" p={0} m={0}>
        {events.map((event) => (
          <Group component="li" key={event.id} wrap="nowrap" fz="xs">
            <EventSummary event={event} />
            <Time>{event.createdAt}</Time>
          </Group>
        ))}
      </Stack>
    </Panel>
  );
}
