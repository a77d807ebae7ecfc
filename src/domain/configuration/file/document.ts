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
  message: 'Must have 32 to 512 ASCII characters, with no spaces. Make one with: openssl rand -hex 32',
});

/** Standard Webhooks libraries decode a secret as Base64. */
const signingSecret = secret({
  pattern: /^(whsec_)?([A-Za-z0-9+/]{4}){8,128}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/,
  message:
    'Must be at least 32 characters of Base64, with or without "whsec_" before them. Make one with: openssl rand -base64 32',
});

const CHOSEN =
  'At least 32 characters. If it is left out, the stored one stays, and a new object gets a generated one.';

export const PROVIDER = record(
  {
    providerId: [text, ABOUT_PROVIDER.providerId],
    slug: [text, `${ABOUT_PROVIDER.slug} It identifies this entry, and defaults to \`providerId\`.`],
    configurationMode: [choice({ BYOA: 'byoa' }), 'Whose registration is used. There is one mode.'],
    displayName: [optionalText, ABOUT_PROVIDER.displayName],
    clientId: [text, ABOUT_PROVIDER.clientId],
    clientSecret: [
      secret(),
      'The client secret that the provider issued. If it is left out, the stored one stays.',
    ],
    settings: [providerSettings, `${ABOUT_PROVIDER.settings} Null clears one.`],
    scopes: [nullable(texts), `${ABOUT_PROVIDER.scopes} Null means the provider’s defaults.`],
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
    resource: [text, 'The URL of a resource of the client’s application.'],
    resourceId: [uuid, 'The id of that resource, in place of its URL.'],
    scopes: [texts, ABOUT_ACCESS.scopes],
  },
  ['scopes'],
);

export const CLIENT = record(
  {
    id: [
      uuid,
      'Its OAuth `client_id`: a UUID of your choice. The application’s id names the default client.',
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
    url: [text, `${ABOUT_RESOURCE.url} It identifies this entry, unless \`id\` does.`],
    id: [
      uuid,
      'A UUID of your choice, which the resource sends with its secret. With it, the URL can be changed.',
    ],
    name: [text, ABOUT_RESOURCE.name],
    secret: [chosenSecret, `The secret for introspection and token exchange. ${CHOSEN}`],
    scopes: [list(RESOURCE_SCOPE), ABOUT_RESOURCE.scopes],
    allowOutsideClients: [flag, ABOUT_RESOURCE.allowOutsideClients],
    providers: [texts, ABOUT_RESOURCE.providers],
  },
  ['url'],
);

export const WEBHOOK = record(
  {
    url: [text, `${ABOUT_WEBHOOK.url} It identifies this entry.`],
    description: [optionalText, ABOUT_WEBHOOK.description],
    events: [texts, ABOUT_WEBHOOK.events],
    isEnabled: [flag, ABOUT_WEBHOOK.isEnabled],
    secret: [signingSecret, `The secret that signs its requests, in Base64. ${CHOSEN}`],
  },
  ['url'],
);

export const LOGIN_HOOK = record({
  url: [text, ABOUT_HOOK.url],
  timeoutMs: [integer, ABOUT_HOOK.timeoutMs],
  allowOnFailure: [flag, ABOUT_HOOK.allowOnFailure],
  secret: [signingSecret, `The secret that signs its requests, in Base64. ${CHOSEN}`],
});

export const API_KEY = record(
  {
    name: [text, 'What the key is for. It identifies this entry.'],
    scopes: [list(choice(ApiKeyScope)), 'What the key may do.'],
    secret: [chosenSecret, `The key itself. ${CHOSEN}`],
  },
  ['name'],
);

export const APPLICATION = record(
  {
    id: [
      uuid,
      'A UUID of your choice. It is part of every callback URL, and is the default client’s `client_id`.',
    ],
    name: [text, ABOUT.name],
    description: [optionalText, ABOUT.description],
    environment: [choice(Environment), ABOUT.environment],
    redirectUris: [texts, ABOUT.redirectUris],
    clientType: [choice(ClientType), ABOUT.clientType],
    clientSecret: [chosenSecret, `The default client’s secret, if it is confidential. ${CHOSEN}`],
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
    brandColor: [optionalText, `${ABOUT.brandColor} Put it in quotes.`],
    termsUrl: [optionalText, ABOUT.termsUrl],
    privacyUrl: [optionalText, ABOUT.privacyUrl],
    supportUrl: [optionalText, ABOUT.supportUrl],
    providerOrder: [texts, ABOUT.providerOrder],
    owners: [texts, 'The email addresses of the admins who own it.'],
    providers: [list(PROVIDER), 'The providers that its users sign in with, matched by slug.'],
    clients: [list(CLIENT), 'Its clients, matched by id.'],
    resources: [list(RESOURCE), 'Its APIs and MCP servers, matched by URL.'],
    webhooks: [list(WEBHOOK), 'Its webhooks, matched by URL.'],
    loginHook: [nullable(LOGIN_HOOK), 'Its login hook. With pruning, null removes it.'],
    apiKeys: [list(API_KEY), 'Its API keys, matched by name. Only an owner can list them.'],
  },
  ['id'],
);

export const DOCUMENT = record(
  {
    $schema: [text, 'Where an editor finds this schema. Postern ignores it.'],
    version: [version, 'The version of the file format.'],
    applications: [
      list(APPLICATION),
      'The applications to create or update. No other application is touched.',
    ],
  },
  ['version', 'applications'],
);

export const JSON_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Postern configuration',
  description: 'The settings of applications, for `postern config plan` and `postern config apply`.',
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
        `A file can have at most ${MAX_APPLICATIONS} applications and ${MAX_OBJECTS} objects. Split it.`,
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
