import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConnectionsDocument, type ConnectionStatus } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { ChoiceFilter, Filters, SearchFilter } from '../../lists/filters.js';
import { useListParams } from '../../lists/list-params.js';
import { Pager } from '../../lists/pager.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity, PersonIdentity, ProviderLogo } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { providerNameOf } from '../../ui/provider-name.js';
import { Time } from '../../ui/time.js';
import { ProviderFilter } from './provider-filter.js';
import { ConnectionState, RevokeButton, useRevocationOutcomes } from './revocation.js';

const STATUSES: Record<ConnectionStatus, string> = { ACTIVE: 'Active', FAILED: 'Failed', REVOKED: 'Revoked' };

export function ConnectionsPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const { page, filter, choice } = useListParams();
  const query = useApplicationQuery(ConnectionsDocument, {
    ...page,
    status: choice('status', STATUSES),
    provider: filter('provider'),
    search: filter('search'),
  });
  useRevocationOutcomes(query.data?.connections.nodes);
  return (
    <Page
      title="Connections"
      description="A connection is one user’s account at one provider. Auth0 calls it an identity. For what Auth0 calls connections, see Providers."
    >
      <Filters>
        <SearchFilter name="search" label="Search by name, email or ID" />
        <ProviderFilter />
        <ChoiceFilter name="status" label="Any status" choices={STATUSES} />
      </Filters>
      <Loaded query={query}>
        {({ connections }) => (
          <>
            <DataTable
              rows={connections.nodes}
              columns={[
                {
                  title: 'User',
                  cell: ({ user }) => <PersonIdentity person={user} to={`${path}/users/${user.id}`} />,
                },
                {
                  title: 'Provider',
                  cell: (connection) => (
                    <Identity
                      picture={<ProviderLogo provider={connection.provider} size={24} />}
                      name={providerNameOf(connection)}
                      detail={`User ID: ${connection.providerUserId}`}
                    />
                  ),
                },
                { title: 'Status', cell: (connection) => <ConnectionState connection={connection} /> },
                { title: 'Connected', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
              ]}
              actions={canEdit && ((connection) => <RevokeButton connection={connection} />)}
              empty={
                <EmptyState icon={Link2} title="No connections yet">
                  They appear here the moment someone signs in.
                </EmptyState>
              }
            />
            <Pager pageInfo={connections.pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
