// Between the form, whose fields the catalog decides, and the API's input.
import { linesOf, wordsOf } from '../../forms/lists.js';
import type {
  ConfigFieldFragment,
  ProviderConfigFragment,
  ProviderSetupFragment,
  UpdateProviderInput,
} from '../../generated/graphql.js';

export interface ProviderValues {
  slug: string;
  clientId: string;
  clientSecret: string;
  settings: Record<string, string>;
  displayName: string;
  scopes: string;
  optionalScopes: string;
  groups: string;
  autoProvision: boolean;
  keepTokensFresh: boolean;
  trustEmail: 'catalog' | 'true' | 'false';
}

/** Where a field lives, both in the form and in the API's mistakes. */
export function pathOf({ name, location }: ConfigFieldFragment): string {
  if (location === 'SETTINGS') return `settings.${name}`;
  return name === 'client_id' ? 'clientId' : 'clientSecret';
}

function settingFields({ configFields }: ProviderSetupFragment): ConfigFieldFragment[] {
  return configFields.filter(({ location }) => location === 'SETTINGS');
}

function asText(setting: unknown): string {
  if (Array.isArray(setting)) return setting.join(', ');
  return typeof setting === 'string' ? setting : '';
}

export function valuesOf(provider: ProviderSetupFragment, config?: ProviderConfigFragment): ProviderValues {
  return {
    slug: config?.slug ?? '',
    clientId: config?.clientId ?? '',
    clientSecret: '',
    settings: Object.fromEntries(
      settingFields(provider).map(({ name }) => [name, asText(config?.settings[name])]),
    ),
    displayName: config?.displayName ?? '',
    scopes: (config ?? provider).scopes.join(' '),
    optionalScopes: config?.optionalScopes.join(' ') ?? '',
    groups: config?.groups.join('\n') ?? '',
    autoProvision: config?.autoProvision ?? true,
    keepTokensFresh: config?.keepTokensFresh ?? false,
    trustEmail: config?.trustEmail == null ? 'catalog' : `${config.trustEmail}`,
  };
}

/** An empty secret is left out, which keeps the stored one. Any other empty setting is cleared. */
export function inputOf(provider: ProviderSetupFragment, values: ProviderValues): UpdateProviderInput {
  const settings = settingFields(provider).map(({ name, secret }): [string, unknown] => [
    name,
    values.settings[name] || (secret ? undefined : null),
  ]);
  return {
    ...values,
    clientSecret: values.clientSecret || undefined,
    settings: Object.fromEntries(settings),
    scopes: values.scopes.trim() ? wordsOf(values.scopes) : null,
    optionalScopes: wordsOf(values.optionalScopes),
    groups: linesOf(values.groups),
    trustEmail: values.trustEmail === 'catalog' ? null : values.trustEmail === 'true',
  };
}
