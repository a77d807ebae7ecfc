import type { ConnectionProviderFragment } from '../generated/graphql.js';

/** An application can have several providers of one type, which only their display names or slugs tell apart. */
export function providerNameOf({ provider, providerConfig: config }: ConnectionProviderFragment): string {
  if (config?.displayName) return config.displayName;
  return config && config.slug !== provider.id ? `${provider.name} (${config.slug})` : provider.name;
}

/** The same, for a configuration itself. */
export function configNameOf(
  config: NonNullable<ConnectionProviderFragment['providerConfig']> &
    Pick<ConnectionProviderFragment, 'provider'>,
): string {
  return providerNameOf({ provider: config.provider, providerConfig: config });
}
