import { Button, Group, Text } from '@mantine/core';
import { Blocks, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ProvidersDocument } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { Filters, SearchFilter } from '../../lists/filters.js';
import { useListParams } from '../../lists/list-params.js';
import { Pager } from '../../lists/pager.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { OnOrOff } from '../../ui/status.js';
import { countOf } from '../../ui/words.js';
import { TestVerdict } from '../provider/test-report.js';
import { DomainBadges } from './domain-badges.js';

const SHOWN_DOMAINS = 2;

function summaryOf(domains: string[]): string {
  const more = domains.length - SHOWN_DOMAINS;
  return domains.slice(0, SHOWN_DOMAINS).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function ProvidersPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const { page, filter } = useListParams();
  const query = useApplicationQuery(ProvidersDocument, { ...page, search: filter('search') });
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
      <Filters>
        <SearchFilter name="search" label="Search by name, slug or email domain" />
      </Filters>
      <Loaded query={query}>
        {({ providerConfigPage: { nodes, pageInfo } }) => (
          <>
            <DataTable
              rows={nodes}
              columns={[
                {
                  title: 'Provider',
                  cell: ({ id, provider, displayName, slug, emailDomains }) => (
                    <Identity
                      picture={<ProviderLogo provider={provider} />}
                      name={displayName ?? provider.name}
                      detail={emailDomains.length > 0 ? `${slug} · ${summaryOf(emailDomains)}` : slug}
                      to={`${path}/providers/${id}`}
                    />
                  ),
                },
                {
                  title: 'Status',
                  cell: (config) => (
                    <Group gap={4}>
                      <OnOrOff isOn={config.isEnabled} />
                      <DomainBadges config={config} />
                    </Group>
                  ),
                },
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
                  Nobody can sign in until you add a provider.
                </EmptyState>
              }
            />
            <Pager pageInfo={pageInfo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
