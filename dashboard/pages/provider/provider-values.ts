// Between the form, whose fields the catalog decides, and the API's input.
import { domainsOf, linesOf, wordsOf } from '../../forms/lists.js';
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
  [setting: `settings.${string}`]: string;
  displayName: string;
  scopes: string;
  optionalScopes: string;
  groups: string;
  emailDomains: string;
  isListed: boolean;
  isRequiredForDomains: boolean;
  autoProvision: boolean;
  keepTokensFresh: boolean;
  trustEmail: 'catalog' | 'true' | 'false';
}

/** Where a field lives, both in the form and in the API's mistakes. */
export function pathOf({
  name,
  location,
}: ConfigFieldFragment): 'clientId' | 'clientSecret' | `settings.${string}` {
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
    ...Object.fromEntries(
      settingFields(provider).map((field) => [pathOf(field), asText(config?.settings[field.name])]),
    ),
    displayName: config?.displayName ?? '',
    scopes: (config ?? provider).scopes.join(' '),
    optionalScopes: config?.optionalScopes.join(' ') ?? '',
    groups: config?.groups.join('\n') ?? '',
    emailDomains: config?.emailDomains.join('\n') ?? '',
    isListed: config?.isListed ?? true,
    isRequiredForDomains: config?.isRequiredForDomains ?? false,
    autoProvision: config?.autoProvision ?? true,
    keepTokensFresh: config?.keepTokensFresh ?? false,
    trustEmail: config?.trustEmail == null ? 'catalog' : `${config.trustEmail}`,
  };
}

/** For the fields that are given. An empty secret is left out, which keeps the stored one. Any other empty setting is cleared. */
export function inputOf(
  provider: ProviderSetupFragment,
  values: Partial<ProviderValues>,
): UpdateProviderInput {
  const { slug, clientId, clientSecret, displayName, scopes, optionalScopes, groups, trustEmail } = values;
  const settings = settingFields(provider)
    .filter((field) => pathOf(field) in values)
    .map((field): [string, unknown] => [
      field.name,
      values[pathOf(field)] || (field.secret ? undefined : null),
    ]);
  const read = <Value>(text: string | undefined, reader: (text: string) => Value): Value | undefined =>
    text === undefined ? undefined : reader(text);
  return {
    slug,
    clientId,
    clientSecret: clientSecret || undefined,
    settings: settings.length > 0 ? Object.fromEntries(settings) : undefined,
    displayName,
    scopes: read(scopes, (text) => (text.trim() ? wordsOf(text) : null)),
    optionalScopes: read(optionalScopes, wordsOf),
    groups: read(groups, linesOf),
    trustEmail: read(trustEmail, (choice) => (choice === 'catalog' ? null : choice === 'true')),
    emailDomains: read(values.emailDomains, domainsOf),
    isListed: values.isListed,
    isRequiredForDomains: values.isRequiredForDomains,
    autoProvision: values.autoProvision,
    keepTokensFresh: values.keepTokensFresh,
  };
}
