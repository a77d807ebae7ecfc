import type { ConfigField, ProviderListing } from '../contract.js';
import type { ProviderDefinition, Setting } from './definition.js';

const PLAIN_FIELD = {
  kind: 'text',
  required: false,
  secret: false,
  namesHost: false,
  defaultValue: null,
  placeholder: null,
  choices: null,
} as const;

function credentialFields({ name, category, credentials }: ProviderDefinition): ConfigField[] {
  if (credentials === 'none') return [];
  const clientId: ConfigField = {
    ...PLAIN_FIELD,
    name: 'client_id',
    label: 'Client ID',
    description: `The public identifier of your app at ${category === 'generic' ? 'the provider' : name}.`,
    location: 'credentials',
    required: true,
  };
  const clientSecret: ConfigField = {
    ...clientId,
    name: 'client_secret',
    label: 'Client secret',
    description: 'The secret is stored encrypted. You cannot view it after saving.',
    required: credentials !== 'optional_secret',
    secret: true,
  };
  return credentials === 'no_secret' ? [clientId] : [clientId, clientSecret];
}

function settingField(setting: Setting): ConfigField {
  const { name, label, description, kind, required, secret, namesHost, defaultValue, placeholder, choices } =
    {
      ...PLAIN_FIELD,
      ...setting,
    };
  return {
    name,
    label,
    description,
    kind,
    location: 'settings',
    required: required && defaultValue === null,
    secret,
    namesHost,
    defaultValue,
    placeholder,
    choices,
  };
}

export function toListing(provider: ProviderDefinition): ProviderListing {
  const { id, name, category, description, scopes, setupSteps } = provider;
  return {
    id,
    name,
    category,
    description,
    keywords: provider.keywords ?? [],
    scopes,
    configFields: [...credentialFields(provider), ...(provider.settings ?? []).map(settingField)],
    consoleUrl: provider.consoleUrl ?? null,
    setupSteps,
    supportsRefresh: provider.refresh !== undefined,
    supportsRevocation: provider.revocation !== undefined,
    supportsNativeTokens: provider.native !== undefined,
    groupFormat: provider.groups?.format ?? null,
  };
}
