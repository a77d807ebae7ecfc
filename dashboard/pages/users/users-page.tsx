import { Anchor, Button, Group, Text, VisuallyHidden } from '@mantine/core';
import { Upload, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { UsersDocument, type ConnectionProviderFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { ChoiceFilter, Filters, SearchFilter, SortChoice } from '../../lists/filters.js';
import { SORT, useListParams } from '../../lists/list-params.js';
import { Pager } from '../../lists/pager.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { PersonIdentity, ProviderLogo } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { providerNameOf } from '../../ui/provider-name.js';
import { Time } from '../../ui/time.js';
import { LastLogin } from '../user/last-login.js';
import { UserStatus } from '../user/user-status.js';
import { ExportMenu } from './export-menu.js';
import { ORDER_LABELS, USER_ORDERS } from './user-orders.js';

const STATUSES = { active: 'Active', disabled: 'Disabled' };

function Logos({ connections }: { connections: ({ id: string } & ConnectionProviderFragment)[] }): ReactNode {
  if (connections.length === 0) return <Text c="dimmed">None</Text>;
  return (
    <Group gap={4}>
      {connections.map(({ id, provider }) => (
        <ProviderLogo key={id} provider={provider} size={24} />
      ))}
      <VisuallyHidden>{connections.map(providerNameOf).join(', ')}</VisuallyHidden>
    </Group>
  );
}

export function UsersPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const { page, filter, choice } = useListParams();
  const status = choice('status', STATUSES);
  const sort = choice(SORT, USER_ORDERS);
  const query = useApplicationQuery(UsersDocument, {
    ...page,
    search: filter('search'),
    disabled: status && status === 'disabled',
    orderBy: sort && USER_ORDERS[sort],
  });
  const importPath = `${path}/users/import`;
  const actions = (
    <>
      {canEdit && (
        <Button component={Link} to={importPath} variant="default" leftSection={<Upload />}>
          Import
        </Button>
      )}
      <ExportMenu />
    </>
  );
  return (
    <Page
      title="Users"
      description="These users have signed in to this application, or were imported into it."
      actions={actions}
    >
      <Filters>
        <SearchFilter name="search" label="Search by name, email or ID" />
        <ChoiceFilter name="status" label="Any status" choices={STATUSES} />
        <SortChoice choices={ORDER_LABELS} />
      </Filters>
      <Loaded query={query}>
        {({ users }) => (
          <>
            <DataTable
              rows={users.nodes}
              columns={[
                {
                  title: 'User',
                  sorts: [
                    { key: 'name', label: 'Name' },
                    { key: 'email', label: 'Email' },
                  ],
                  cell: (user) => <PersonIdentity person={user} to={`${path}/users/${user.id}`} />,
                },
                {
                  title: 'Providers',
                  secondary: true,
                  cell: ({ connections }) => <Logos connections={connections} />,
                },
                { title: 'Status', cell: (user) => <UserStatus user={user} /> },
                {
                  title: 'Last login',
                  sorts: [{ key: 'last-login', label: 'Last login', startsDescending: true }],
                  secondary: true,
                  cell: (user) => <LastLogin user={user} />,
                },
                {
                  title: 'Signed up',
                  sorts: [{ key: 'signed-up', label: 'Signed up', startsDescending: true }],
                  secondary: true,
                  cell: ({ createdAt }) => <Time>{createdAt}</Time>,
                },
              ]}
              empty={
                <EmptyState icon={Users} title="No users yet">
                  They appear here at their first login.
                  {canEdit && (
                    <>
                      {' '}
                      If you have users elsewhere,{' '}
                      <Anchor component={Link} to={importPath} underline="always">
                        import them
                      </Anchor>
                      .
                    </>
                  )}
                </EmptyState>
              }
            />
            <Pager pageInfo={users.pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
