import type { ReactNode } from 'react';
import { ActorsDocument } from '../../generated/graphql.js';
import { ChoiceFilter, DateFilter, Filters, SearchFilter } from '../../lists/filters.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';

/** A link can name something that no list has, such as an outside client or a former member. */
function including(id: string | undefined, choices: string[][]): Record<string, string> {
  return { ...(id && { [id]: id }), ...Object.fromEntries(choices) } as Record<string, string>;
}

export function EventFilters({ types }: { types: Record<string, string> }): ReactNode {
  const { clients, isOwner } = useApplication();
  const { filter } = useListParams();
  const { members = [], apiKeys = [] } = useApplicationQuery(ActorsDocument, { isOwner }).data ?? {};
  const actors = [
    ...members.map(({ admin }) => [admin.id, admin.email]),
    ...apiKeys.map(({ id, name }) => [id, `API key “${name}”`]),
  ];
  return (
    <Filters>
      <SearchFilter name="user" label="User’s name, email or ID" />
      <SearchFilter name="reference" label="Reference from an error page" />
      <ChoiceFilter name="type" label="Any event" choices={types} />
      <ChoiceFilter
        name="client"
        label="Any client"
        choices={including(
          filter('client'),
          clients.map(({ id, name }) => [id, name]),
        )}
      />
      <ChoiceFilter name="actor" label="Any actor" choices={including(filter('actor'), actors)} />
      <DateFilter name="from" label="From" />
      <DateFilter name="to" label="To" />
    </Filters>
  );
}
