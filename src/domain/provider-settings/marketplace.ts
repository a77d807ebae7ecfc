import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Settings } from '../../platform/settings/settings.js';
import { findProvider, listProviders } from '../../upstream/catalog/index.js';
import type * as Catalog from '../../upstream/contract.js';
import { nameOnButton } from './buttons.js';

export interface ListedProvider extends Catalog.ProviderListing {
  identifier: string;
  logoUrl: string;
  allowsSeveral: boolean;
}

function toProvider(settings: Settings, listing: Catalog.ProviderListing): ListedProvider {
  return {
    identifier: listing.id,
    ...listing,
    logoUrl: `${settings.apiUrl}/logos/${listing.id}.svg`,
    allowsSeveral: listing.configFields.some(({ namesHost }) => namesHost),
  };
}

/** For a stored id. The catalog never drops an entry, so it is always there. */
export function providerOf(settings: Settings, providerId: string): ListedProvider {
  const listing = findProvider(providerId);
  if (!listing) throw new Error(`The stored provider ${providerId} is not in the provider catalog.`);
  return toProvider(settings, listing);
}

/** Anyone can be anyone at the sandbox, so it exists only under `postern dev`. */
export function isOffered(settings: Settings, providerId: string): boolean {
  return settings.isDev || providerId !== 'sandbox';
}

export function isUsable(settings: Settings, config: ProviderConfig, isTest = false): boolean {
  return !config.deletedAt && (config.isEnabled || isTest) && isOffered(settings, config.providerId);
}

export function buttonName(settings: Settings, config: ProviderConfig): string {
  return nameOnButton(config, providerOf(settings, config.providerId));
}

export function findOffered(settings: Settings, typedId: string): ListedProvider | undefined {
  const listing = findProvider(typedId);
  return listing && isOffered(settings, listing.id) ? toProvider(settings, listing) : undefined;
}

/** Most used first. */
export function searchMarketplace(
  settings: Settings,
  filters: { search?: string | null; category?: Catalog.ProviderCategory | null },
): ListedProvider[] {
  const words = (filters.search ?? '').toLowerCase().split(/\s+/);
  return listProviders()
    .filter(({ id, category }) => isOffered(settings, id) && category === (filters.category ?? category))
    .filter(({ id, name, category, description, keywords }) => {
      const haystack = `${id} ${name} ${category} ${description} ${keywords.join(' ')}`.toLowerCase();
      return words.every((word) => haystack.includes(word));
    })
    .map((listing) => toProvider(settings, listing));
}
