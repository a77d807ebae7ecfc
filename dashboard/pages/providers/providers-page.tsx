import { Button, Text } from '@mantine/core';
import { Blocks, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ProvidersDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { OnOrOff } from '../../ui/status.js';
import { countOf } from '../../ui/words.js';
import { TestVerdict } from '../provider/test-report.js';

export function ProvidersPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const query = useApplicationQuery(ProvidersDocument, {});
  return (
    <Page
      title="Providers"
      description="A provider is a service where users sign in, such as Google or Okta. Auth0 calls it a connection, and Keycloak an identity provider."
      actions={
        canEdit && (
          <Button component={Link} to="new" leftSection={<Plus />}>
            Add provider
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {({ providerConfigs }) => (
          <DataTable
            rows={providerConfigs}
            columns={[
              {
                title: 'Provider',
                cell: ({ id, provider, displayName, slug }) => (
                  <Identity
                    picture={<ProviderLogo provider={provider} />}
                    name={displayName ?? provider.name}
                    detail={slug}
                    to={`${path}/providers/${id}`}
                  />
                ),
              },
              { title: 'Status', cell: ({ isEnabled }) => <OnOrOff isOn={isEnabled} /> },
              {
                title: 'Last test',
                secondary: true,
                cell: ({ lastTest }) => <TestVerdict test={lastTest} />,
              },
              {
                title: 'In use',
                secondary: true,
                cell: ({ connectionCount }) => (
                  <Text c="dimmed">{countOf(connectionCount, 'connection')}</Text>
                ),
              },
            ]}
            empty={
              <EmptyState icon={Blocks} title="No providers yet">
                Nobody can sign in until there is one.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Page>
  );
}
