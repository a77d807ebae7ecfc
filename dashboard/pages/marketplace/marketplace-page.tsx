import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  MarketplaceDocument,
  type MarketplaceQuery,
  type ProviderCategory,
} from '../../generated/graphql.js';
import { NoMatches } from '../../lists/data-table.js';
import { ChoiceFilter, Filters, SearchFilter } from '../../lists/filters.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { CardGrid, LinkCard } from '../../ui/link-card.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Status } from '../../ui/status.js';

const CATEGORIES: Record<ProviderCategory, string> = {
  SOCIAL: 'Social',
  DEVELOPER: 'Developer',
  ENTERPRISE: 'Enterprise',
  PRODUCTIVITY: 'Productivity',
  MEDIA: 'Media',
  GAMING: 'Gaming',
  COMMERCE: 'Commerce',
  GENERIC: 'Generic',
};

function Entries({ marketplace, providerConfigs }: NonNullable<MarketplaceQuery['application']>): ReactNode {
  const { path } = useApplication();
  if (marketplace.length === 0) return <NoMatches />;
  return (
    <CardGrid>
      {marketplace.map((entry) => {
        const onlyConfig =
          !entry.allowsSeveral && providerConfigs.find(({ providerId }) => providerId === entry.id);
        return (
          <LinkCard key={entry.id} to={`${path}/providers/${onlyConfig ? onlyConfig.id : `new/${entry.id}`}`}>
            <Group wrap="nowrap">
              <Identity
                picture={<ProviderLogo provider={entry} size={36} />}
                name={entry.name}
                detail={CATEGORIES[entry.category]}
              />
              {entry.isConfigured && <Status tone="good">Added</Status>}
            </Group>
            <Text size="xs" c="dimmed">
              {entry.description}
            </Text>
          </LinkCard>
        );
      })}
    </CardGrid>
  );
}

export function MarketplacePage(): ReactNode {
  const { path } = useApplication();
  const { filter, choice } = useListParams();
  const query = useApplicationQuery(MarketplaceDocument, {
    search: filter('search'),
    category: choice('category', CATEGORIES),
  });
  return (
    <Page
      title="Add a provider"
      description="Choose where your users sign in. Auth0 calls this creating a connection. If your provider is not listed, choose OpenID Connect or OAuth 2."
      parent={{ to: `${path}/providers`, label: 'Providers' }}
    >
      <Filters>
        <SearchFilter name="search" label="Search providers" />
        <ChoiceFilter name="category" label="Any category" choices={CATEGORIES} />
      </Filters>
      <Loaded query={query}>{(application) => <Entries {...application} />}</Loaded>
    </Page>
  );
}
