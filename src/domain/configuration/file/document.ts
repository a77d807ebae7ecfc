// The fields of a configuration file. They have the names of the GraphQL inputs.
import type { JSONWebKeySet } from 'jose';
import { ApiKeyScope } from '../../../model/admins/api-key.js';
import {
  ABOUT,
  AccountFeature,
  AccountLinking,
  Environment,
  type CustomClaims,
} from '../../../model/applications/application.js';
import { ClientType, ExtraGrant } from '../../../model/applications/client-row.js';
import { ABOUT_CLIENT } from '../../../model/applications/client.js';
import { ABOUT as ABOUT_HOOK } from '../../../model/applications/login-hook.js';
import { ABOUT as ABOUT_PROVIDER } from '../../../model/applications/provider-config.js';
import { ABOUT_ACCESS } from '../../../model/applications/resource-access.js';
import { ABOUT_RESOURCE } from '../../../model/applications/resource.js';
import { ABOUT as ABOUT_WEBHOOK } from '../../../model/events/webhook.js';
import { fileProblem } from './mistakes.js';
import { Reading } from './reading.js';
import {
  choice,
  flag,
  integer,
  jsonObject,
  list,
  nullable,
  providerSettings,
  record,
  secret,
  text,
  uuid,
  version,
  type ValueOf,
} from './shapes.js';
import { parseTree } from './syntax.js';
import { variableHider, type Variables } from './variables.js';

/** A file is one transaction, which holds up the logins of the applications that it changes. */
const MAX_APPLICATIONS = 100;
const MAX_OBJECTS = 2000;

const texts = list(text);
const optionalText = nullable(text);

const chosenSecret = secret({
  pattern: /^[!-~]{32,512}$/,
  message:
    'Must have 32 to 512 ASCII characters, with no spaces. Generate a secret with: openssl rand -hex 32',
});

/** Standard Webhooks libraries decode a secret as Base64. */
const signingSecret = secret({
  pattern: /^(whsec_)?([A-Za-z0-9+/]{4}){8,128}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/,
  message:
    'Must be at least 32 characters of Base64, with an optional "whsec_" prefix. Generate a secret with: openssl rand -base64 32',
});

const CHOSEN =
  'It must have at least 32 characters. If you omit it, Postern keeps the stored secret, or generates a secret for a new object.';

export const PROVIDER = record(
  {
    providerId: [text, ABOUT_PROVIDER.providerId],
    slug: [
      text,
      `${ABOUT_PROVIDER.slug} Postern matches this entry to an existing provider configuration by its slug. Defaults to \`providerId\`.`,
    ],
    configurationMode: [
      choice({ BYOA: 'byoa' }),
      'The only mode is `BYOA` (bring your own app), which uses your own app registration at the provider.',
    ],
    displayName: [optionalText, ABOUT_PROVIDER.displayName],
    clientId: [text, ABOUT_PROVIDER.clientId],
    clientSecret: [
      secret(),
      'The client secret that the provider issued. If you omit it, Postern keeps the stored secret.',
    ],
    settings: [providerSettings, `${ABOUT_PROVIDER.settings} To clear a setting, set it to null.`],
    scopes: [
      nullable(texts),
      `${ABOUT_PROVIDER.scopes} Set this field to null to use the provider’s default scopes.`,
    ],
    optionalScopes: [texts, ABOUT_PROVIDER.optionalScopes],
    groups: [texts, ABOUT_PROVIDER.groups],
    autoProvision: [flag, ABOUT_PROVIDER.autoProvision],
    trustEmail: [nullable(flag), ABOUT_PROVIDER.trustEmail],
    keepTokensFresh: [flag, ABOUT_PROVIDER.keepTokensFresh],
    isEnabled: [flag, ABOUT_PROVIDER.isEnabled],
    emailDomains: [texts, ABOUT_PROVIDER.emailDomains],
    isListed: [flag, ABOUT_PROVIDER.isListed],
    isRequiredForDomains: [flag, ABOUT_PROVIDER.isRequiredForDomains],
  },
  ['providerId'],
);

const RESOURCE_ACCESS = record(
  {
    resource: [text, 'The URL of a resource in the same application as the client.'],
    resourceId: [uuid, 'The ID of the resource, as an alternative to its URL in `resource`.'],
    scopes: [texts, ABOUT_ACCESS.scopes],
  },
  ['scopes'],
);

export const CLIENT = record(
  {
    id: [
      uuid,
      'The OAuth `client_id`, which is a UUID that you choose. To configure the default client, use the application’s ID.',
    ],
    name: [text, ABOUT_CLIENT.name],
    type: [choice(ClientType), ABOUT_CLIENT.type],
    secret: [chosenSecret, `A confidential client’s secret. ${CHOSEN}`],
    redirectUris: [texts, ABOUT_CLIENT.redirectUris],
    postLogoutRedirectUris: [texts, ABOUT_CLIENT.postLogoutRedirectUris],
    backchannelLogoutUri: [optionalText, ABOUT_CLIENT.backchannelLogoutUri],
    requirePkce: [flag, ABOUT_CLIENT.requirePkce],
    idTokenOnRefresh: [flag, ABOUT_CLIENT.idTokenOnRefresh],
    grants: [list(choice(ExtraGrant)), ABOUT_CLIENT.grants],
    resourceAccess: [list(RESOURCE_ACCESS), ABOUT_CLIENT.resourceAccess],
    jwks: [nullable(jsonObject<JSONWebKeySet>()), ABOUT_CLIENT.jwks],
    jwksUri: [optionalText, ABOUT_CLIENT.jwksUri],
  },
  ['id'],
);

const RESOURCE_SCOPE = record(
  { name: [text, ABOUT_RESOURCE.scopeName], description: [optionalText, ABOUT_RESOURCE.scopeDescription] },
  ['name'],
);

export const RESOURCE = record(
  {
    url: [
      text,
      `${ABOUT_RESOURCE.url} Postern matches this entry to an existing resource by its URL, unless you set \`id\`.`,
    ],
    id: [
      uuid,
      'The resource’s ID, which is a UUID that you choose. The resource authenticates with ' +
        'this ID and its secret. If you set the ID, you can change the URL later.',
    ],
    name: [text, ABOUT_RESOURCE.name],
    secret: [
      chosenSecret,
      `The secret that the resource uses for token introspection and token exchange. ${CHOSEN}`,
    ],
    scopes: [list(RESOURCE_SCOPE), ABOUT_RESOURCE.scopes],
    allowOutsideClients: [flag, ABOUT_RESOURCE.allowOutsideClients],
    providers: [texts, ABOUT_RESOURCE.providers],
  },
  ['url'],
);

export const WEBHOOK = record(
  {
    url: [text, `${ABOUT_WEBHOOK.url} Postern matches this entry to an existing webhook by its URL.`],
    description: [optionalText, ABOUT_WEBHOOK.description],
    events: [texts, ABOUT_WEBHOOK.events],
    isEnabled: [flag, ABOUT_WEBHOOK.isEnabled],
    secret: [signingSecret, `The secret that Postern signs webhook requests with, in Base64. ${CHOSEN}`],
  },
  ['url'],
);

export const LOGIN_HOOK = record({
  url: [text, ABOUT_HOOK.url],
  timeoutMs: [integer, ABOUT_HOOK.timeoutMs],
  allowOnFailure: [flag, ABOUT_HOOK.allowOnFailure],
  secret: [signingSecret, `The secret that Postern signs login hook requests with, in Base64. ${CHOSEN}`],
});

export const API_KEY = record(
  {
    name: [
      text,
      'A name that describes what the API key is for. Postern matches this entry to an existing API key by its name.',
    ],
    scopes: [list(choice(ApiKeyScope)), 'The API key’s scopes, which determine what the key may do.'],
    secret: [chosenSecret, `The secret value of the API key. ${CHOSEN}`],
  },
  ['name'],
);

export const APPLICATION = record(
  {
    id: [
      uuid,
      'The application’s ID, which is a UUID that you choose. It is part of every ' +
        'callback URL, and is also the default client’s `client_id`.',
    ],
    name: [text, ABOUT.name],
    description: [optionalText, ABOUT.description],
    environment: [choice(Environment), ABOUT.environment],
    redirectUris: [texts, ABOUT.redirectUris],
    clientType: [choice(ClientType), ABOUT.clientType],
    clientSecret: [chosenSecret, `The default client’s secret, if that client is confidential. ${CHOSEN}`],
    requirePkce: [flag, ABOUT.requirePkce],
    accountLinking: [choice(AccountLinking), ABOUT.accountLinking],
    allowlist: [texts, ABOUT.allowlist],
    claims: [nullable(jsonObject<CustomClaims>()), ABOUT.claims],
    accessTokenTtl: [integer, ABOUT.accessTokenTtl],
    refreshTokenTtl: [integer, ABOUT.refreshTokenTtl],
    sessionMaxAge: [integer, ABOUT.sessionMaxAge],
    refreshGrace: [integer, ABOUT.refreshGrace],
    singleSignOn: [flag, ABOUT.singleSignOn],
    singleSignOnMaxAge: [integer, ABOUT.singleSignOnMaxAge],
    accountFeatures: [list(choice(AccountFeature)), ABOUT.accountFeatures],
    logoUrl: [optionalText, ABOUT.logoUrl],
    brandColor: [
      optionalText,
      `${ABOUT.brandColor} Put the value in quotes, because \`#\` starts a comment in YAML.`,
    ],
    termsUrl: [optionalText, ABOUT.termsUrl],
    privacyUrl: [optionalText, ABOUT.privacyUrl],
    supportUrl: [optionalText, ABOUT.supportUrl],
    providerOrder: [texts, ABOUT.providerOrder],
    owners: [texts, 'The email addresses of the admins who own the application.'],
    providers: [
      list(PROVIDER),
      'The providers that users sign in with. Entries are matched to existing provider configurations by slug.',
    ],
    clients: [list(CLIENT), 'The application’s clients. Entries are matched to existing clients by ID.'],
    resources: [
      list(RESOURCE),
      'The application’s resources (APIs and MCP servers). Entries are matched ' +
        'to existing resources by URL, or by ID if they have an `id`.',
    ],
    webhooks: [list(WEBHOOK), 'The application’s webhooks. Entries are matched to existing webhooks by URL.'],
    loginHook: [
      nullable(LOGIN_HOOK),
      'The application’s login hook. To remove the login hook, set this field to null and apply the file with pruning.',
    ],
    apiKeys: [
      list(API_KEY),
      'The application’s API keys. Entries are matched to existing keys by ' +
        'name. Only an owner can apply a file that includes this field.',
    ],
  },
  ['id'],
);

export const DOCUMENT = record(
  {
    $schema: [text, 'The location of this JSON Schema, for editors. Postern ignores this field.'],
    version: [version, 'The version of the file format.'],
    applications: [
      list(APPLICATION),
      'The applications to create or update. Postern does not change applications that are not listed.',
    ],
  },
  ['version', 'applications'],
);

export const JSON_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Postern configuration',
  description:
    'A configuration file that describes Postern applications, for `postern config plan` and `postern config apply`.',
  ...DOCUMENT.schema,
};

export type ApplicationEntry = ValueOf<typeof APPLICATION>;
export type ProviderEntry = ValueOf<typeof PROVIDER>;
export type ClientEntry = ValueOf<typeof CLIENT>;
export type ResourceEntry = ValueOf<typeof RESOURCE>;
export type WebhookEntry = ValueOf<typeof WEBHOOK>;
export type ApiKeyEntry = ValueOf<typeof API_KEY>;

export interface ConfigurationFile {
  applications: ApplicationEntry[];
  /** The line of that value or, if the file lacks it, of the nearest object around it. */
  lineOf: (path: string) => number;
  hideVariables: (text: string) => string;
}

function checkApplications(applications: ApplicationEntry[], lineOf: ConfigurationFile['lineOf']): void {
  const ids = new Set<string>();
  let objects = 0;
  for (const [index, entry] of applications.entries()) {
    const path = `applications.${index}`;
    const refusal = (message: string): Error => fileProblem([{ path, line: lineOf(path), message }]);
    if (ids.has(entry.id)) throw refusal('An earlier entry has the same id.');
    ids.add(entry.id);
    const { owners, providers, clients, resources, webhooks, apiKeys } = entry;
    objects += [owners, providers, clients, resources, webhooks, apiKeys].reduce(
      (sum, held) => sum + (held?.length ?? 0),
      1,
    );
    if (ids.size > MAX_APPLICATIONS || objects > MAX_OBJECTS)
      throw refusal(
        `A file can have at most ${MAX_APPLICATIONS} applications and ${MAX_OBJECTS} objects. Split it into several files.`,
      );
  }
}

export function readConfiguration(source: string, variables: Variables): ConfigurationFile {
  const [tree, reading] = [parseTree(source), new Reading(variables)];
  const document = reading.at('', tree.line, () => DOCUMENT.read(tree, '', reading));
  const lineOf = (path: string): number =>
    reading.lines.get(path) ?? lineOf(path.split('.').slice(0, -1).join('.'));
  reading.finish();
  checkApplications(document.applications, lineOf);
  return {
    applications: document.applications,
    lineOf,
    hideVariables: variableHider(reading.variablesInText),
  };
}
