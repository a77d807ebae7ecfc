import { Text } from '@mantine/core';
import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { AuditLogDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useListParams } from '../../lists/list-params.js';
import { Pager } from '../../lists/pager.js';
import { useApplicationQuery, useSession } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { actorOf, EventDetailsButton } from './event-details.js';
import { EventFilters } from './event-filters.js';
import { EventSummary } from './event-summary.js';
import { SettleAccountButton } from './settle-account.js';

/** In the admin's time zone. A year that is still being typed, such as 0020, filters nothing. */
function midnightOf(date = '', daysLater = 0): string | undefined {
  const moment = new Date(`${date}T00:00`);
  moment.setDate(moment.getDate() + daysLater);
  return moment.getFullYear() > 1970 && moment.getFullYear() < 9000 ? moment.toISOString() : undefined;
}

export function AuditLogPage(): ReactNode {
  const types = Object.fromEntries(useSession().server.eventTypes.map((type) => [type, type]));
  const { page, filter, choice } = useListParams();
  const query = useApplicationQuery(AuditLogDocument, {
    ...page,
    type: choice('type', types),
    reference: filter('reference'),
    userSearch: filter('user'),
    clientId: filter('client'),
    actorId: filter('actor'),
    since: midnightOf(filter('from')),
    until: midnightOf(filter('to'), 1),
  });
  return (
    <Page
      title="Audit log"
      description="This lists every login and every change, newest first. Auth0 calls it Logs, and Keycloak calls it Events."
    >
      <EventFilters types={types} />
      <Loaded query={query}>
        {({ events }) => (
          <>
            <DataTable
              rows={events.nodes}
              columns={[
                { title: 'Event', cell: (event) => <EventSummary event={event} /> },
                { title: 'Actor', secondary: true, cell: (event) => <Text truncate>{actorOf(event)}</Text> },
                { title: 'When', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
              ]}
              actions={(event) => (
                <>
                  <SettleAccountButton event={event} />
                  <EventDetailsButton event={event} />
                </>
              )}
              empty={
                <EmptyState icon={ScrollText} title="No events">
                  Nothing has happened lately.
                </EmptyState>
              }
            />
            <Pager pageInfo={events.pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
