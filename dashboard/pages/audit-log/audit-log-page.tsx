import { Text } from '@mantine/core';
import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { AuditLogDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { ChoiceFilter, Filters, SearchFilter } from '../../lists/filters.js';
import { useListParams } from '../../lists/list-params.js';
import { Pager } from '../../lists/pager.js';
import { useApplication, useApplicationQuery, useSession } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { actorOf, EventDetailsButton } from './event-details.js';
import { EventSummary } from './event-summary.js';
import { SettleAccountButton } from './settle-account.js';

export function AuditLogPage(): ReactNode {
  const types = Object.fromEntries(useSession().server.eventTypes.map((type) => [type, type]));
  const { page, filter, choice } = useListParams();
  const clientId = filter('client');
  const clients = Object.fromEntries(useApplication().clients.map(({ id, name }) => [id, name]));
  // A link can also name an outside client, or one that was deleted.
  const clientChoices = clientId ? { ...clients, [clientId]: clients[clientId] ?? clientId } : clients;
  const query = useApplicationQuery(AuditLogDocument, {
    ...page,
    type: choice('type', types),
    reference: filter('reference'),
    userId: filter('user'),
    clientId,
  });
  return (
    <Page title="Audit log" description="Every login and every change, newest first.">
      <Filters>
        <SearchFilter name="reference" label="Reference of a failed login" />
        <SearchFilter name="user" label="User ID" />
        <ChoiceFilter name="type" label="Any event" choices={types} />
        <ChoiceFilter name="client" label="Any client" choices={clientChoices} />
      </Filters>
      <Loaded query={query}>
        {({ events }) => (
          <>
            <DataTable
              rows={events.nodes}
              columns={[
                { title: 'Event', cell: (event) => <EventSummary event={event} /> },
                { title: 'By', secondary: true, cell: (event) => <Text truncate>{actorOf(event)}</Text> },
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
