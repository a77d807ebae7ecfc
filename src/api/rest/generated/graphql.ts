/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** Something that users can do for themselves, on the account page and through `/graphql/account`. */
export type AccountFeature =
  /** Users see, link and unlink their accounts at providers. */
  | 'CONNECTIONS'
  /** Users delete their own account. */
  | 'DELETION'
  /** Users see and end their sessions, and disconnect the third-party apps that they authorized. */
  | 'SESSIONS';

/** What happens when a new identity brings the verified address of an existing user. */
export type AccountLinking =
  /** The login is refused with `ACCOUNT_EXISTS`. The user can sign in as before and link it. */
  | 'MANUAL'
  /** It is linked to that user. */
  | 'VERIFIED_EMAIL';

/** What an API key may do. No scope implies another. */
export type ApiKeyScope =
  /** Change providers, settings and webhooks, and merge users. This is enough to become any user. */
  | 'CONFIGURE'
  /** Get users’ tokens for their providers. */
  | 'PROVIDER_TOKENS'
  /** Read the application and everything in it but its keys and invitations. */
  | 'READ'
  /** Revoke and unlink connections, end sessions, and disable, enable and delete users. */
  | 'WRITE';

/** Whether a client can keep a secret. */
export type ClientType =
  /** It runs on a server, and sends its secret or a signed assertion with every token request. */
  | 'CONFIDENTIAL'
  /** It runs in a browser or on a device, and has no secret. */
  | 'PUBLIC';

/** How a value is typed in. */
export type ConfigFieldKind =
  /** Several values. */
  | 'LIST'
  /** Several lines. */
  | 'MULTILINE'
  /** One line. */
  | 'TEXT'
  /** An address. */
  | 'URL';

/** Where a value goes in `ConfigureProviderInput`. */
export type ConfigFieldLocation =
  /** In `clientId` or `clientSecret`. */
  | 'CREDENTIALS'
  /** Under its name in `settings`. */
  | 'SETTINGS';

/** Whose registration at the provider is used. */
export type ConfigurationMode =
  /** Bring your own application: the registration is yours. */
  | 'BYOA';

/** A new configuration of a provider. */
export type ConfigureProviderInput = {
  /** Whether a first login creates a user. At first, true. */
  autoProvision?: boolean | null | undefined;
  /** The client id that the provider issued. */
  clientId?: string | null | undefined;
  /** The client secret that the provider issued. It is sealed, and never shown. */
  clientSecret?: string | null | undefined;
  /** Whose registration is used. There is one mode. */
  configurationMode?: ConfigurationMode | null | undefined;
  /** The name on the sign-in button, if not the provider’s own. */
  displayName?: string | null | undefined;
  /** The email domains that belong to this provider, in Punycode. If there are any, an email from it counts as verified only inside them, and a `login_hint` inside them leads to it. Subdomains are listed one by one. Unicode is accepted too. 100 at most. */
  emailDomains?: Array<string> | null | undefined;
  /** The groups to look for, written as `Provider.groupFormat` says. Logins then ask for the scopes and the refresh token that this needs. */
  groups?: Array<string> | null | undefined;
  /** Whether users can sign in with it. Test logins work either way. At first, true. */
  isEnabled?: boolean | null | undefined;
  /** Whether the sign-in page has a button for it. At first, true. */
  isListed?: boolean | null | undefined;
  /** Whether users with an email in its `emailDomains` can sign in only with this provider. At first, false. */
  isRequiredForDomains?: boolean | null | undefined;
  /** Whether to ask for refresh tokens, and use them before the access tokens expire. At first, false. */
  keepTokensFresh?: boolean | null | undefined;
  /** Further scopes that a login may ask for with `provider_scope`. */
  optionalScopes?: Array<string> | null | undefined;
  /** The id of the marketplace entry, such as `google`. */
  providerId: string | number;
  /** The scopes asked of the provider at every login. Null means the catalog’s. Spaces and commas separate too. */
  scopes?: Array<string> | null | undefined;
  /** The provider’s own settings, as its `configFields` list them. Secret ones are write-only. A key set to null is cleared. */
  settings?: Record<string, unknown> | null | undefined;
  /** Its name in addresses and in the `provider` parameter. It never changes. Only providers with `allowsSeveral` can have one of their own. */
  slug?: string | null | undefined;
  /** Counts this provider’s addresses as verified (true) or not (false). Null follows the catalog’s rule. */
  trustEmail?: boolean | null | undefined;
};

/** Whether a connection’s tokens can be used. */
export type ConnectionStatus =
  /** They can. */
  | 'ACTIVE'
  /** The provider no longer accepts them. The next login mends that. */
  | 'FAILED'
  /** They were erased. The next login revives the connection. */
  | 'REVOKED';

/** A new API key. */
export type CreateApiKeyInput = {
  /** What it is for. */
  name: string;
  /** What it may do. */
  scopes: Array<ApiKeyScope>;
};

/** A new application. */
export type CreateApplicationInput = {
  /** How long an access token lasts, in seconds. At first 15 minutes; a day at most. */
  accessTokenTtl?: number | null | undefined;
  /** What users can do for themselves. While this is empty, the account page and the account API are off. At first, empty. */
  accountFeatures?: Array<AccountFeature> | null | undefined;
  /** Whether identities with the same verified address become one user. At first, VERIFIED_EMAIL. */
  accountLinking?: AccountLinking | null | undefined;
  /** Who may sign in: verified addresses, `@example.com` domains and `slug:name` groups. A user must fit one entry. Empty admits everyone. 1000 entries at most. Saving it ends the sessions of those who do not fit. */
  allowlist?: Array<string> | null | undefined;
  /** The colour of the sign-in pages, as `#rrggbb`. */
  brandColor?: string | null | undefined;
  /** Added to every user’s access tokens, ID tokens and userinfo, keys as they are. A user’s own win. 4096 bytes of JSON at most. */
  claims?: Record<string, unknown> | null | undefined;
  /** Whether the default client has a secret. At first, PUBLIC. */
  clientType?: ClientType | null | undefined;
  /** A note for admins. */
  description?: string | null | undefined;
  /** What it is used for. At first, DEVELOPMENT. */
  environment?: Environment | null | undefined;
  /** An https address of the logo on the sign-in pages. */
  logoUrl?: string | null | undefined;
  /** Shown to users on the sign-in pages. */
  name: string;
  /** An https address of its privacy policy, linked beside the terms. */
  privacyUrl?: string | null | undefined;
  /** Where the default client’s logins may return. They match as `Client.redirectUris` says. 100 at most. */
  redirectUris?: Array<string> | null | undefined;
  /** For how many seconds a replaced refresh token still returns its successor. 0 is strict. At first 10; 60 at most. */
  refreshGrace?: number | null | undefined;
  /** How long a session lasts since its last refresh, in seconds. At first, 7 days. */
  refreshTokenTtl?: number | null | undefined;
  /** Whether every login of the default client needs PKCE. At first, false. */
  requirePkce?: boolean | null | undefined;
  /** How long a session lasts at most, in seconds. At first, 90 days. */
  sessionMaxAge?: number | null | undefined;
  /** Whether one login in a browser serves all of its clients, and one logout signs out of them all. At first, false. */
  singleSignOn?: boolean | null | undefined;
  /** For how many seconds after a login at the provider a browser is signed in without another. `sessionMaxAge` limits it too. At first 7 days; a year at most. */
  singleSignOnMaxAge?: number | null | undefined;
  /** An https or `mailto:` address at which users get help, linked from error pages. */
  supportUrl?: string | null | undefined;
  /** An https address of its terms, linked from the pages on which users decide to sign in. */
  termsUrl?: string | null | undefined;
};

/** What an application is used for. */
export type Environment =
  /** Work in progress. */
  | 'DEVELOPMENT'
  /** Real users. Logins that return to a loopback address need PKCE, and no redirect URI may have a `*`. */
  | 'PRODUCTION'
  /** A rehearsal of production. */
  | 'STAGING';

/** Kinds of provider. */
export type ProviderCategory =
  /** Payments, shops and accounting. */
  | 'COMMERCE'
  /** Code hosts and developer platforms. */
  | 'DEVELOPER'
  /** Identity providers that an organisation runs or rents. */
  | 'ENTERPRISE'
  /** Game platforms. */
  | 'GAMING'
  /** Any provider that speaks the standard. */
  | 'GENERIC'
  /** Music, video and creative services. */
  | 'MEDIA'
  /** Tools for work. */
  | 'PRODUCTIVITY'
  /** Consumer accounts and social networks. */
  | 'SOCIAL';

/** Whether the provider was told of a revocation. */
export type RevocationStatus =
  /** It confirmed. */
  | 'CONFIRMED'
  /** It refused, or could not be reached. The user can still remove the grant there. */
  | 'FAILED'
  /** Not yet. Postern keeps trying for up to a day. */
  | 'PENDING'
  /** It offers no way to revoke a token. */
  | 'UNSUPPORTED';

/** What an admin may do in one application. */
export type Role =
  /** Also manage users, connections, providers, webhooks and settings. */
  | 'ADMIN'
  /** Also manage members and API keys, and delete the application. */
  | 'OWNER'
  /** Read. */
  | 'VIEWER';

/** Changes to an application. What is left out stays. */
export type UpdateApplicationInput = {
  /** How long an access token lasts, in seconds. At first 15 minutes; a day at most. */
  accessTokenTtl?: number | null | undefined;
  /** What users can do for themselves. While this is empty, the account page and the account API are off. At first, empty. */
  accountFeatures?: Array<AccountFeature> | null | undefined;
  /** Whether identities with the same verified address become one user. At first, VERIFIED_EMAIL. */
  accountLinking?: AccountLinking | null | undefined;
  /** Who may sign in: verified addresses, `@example.com` domains and `slug:name` groups. A user must fit one entry. Empty admits everyone. 1000 entries at most. Saving it ends the sessions of those who do not fit. */
  allowlist?: Array<string> | null | undefined;
  /** The colour of the sign-in pages, as `#rrggbb`. */
  brandColor?: string | null | undefined;
  /** Added to every user’s access tokens, ID tokens and userinfo, keys as they are. A user’s own win. 4096 bytes of JSON at most. */
  claims?: Record<string, unknown> | null | undefined;
  /** Whether the default client has a secret. At first, PUBLIC. */
  clientType?: ClientType | null | undefined;
  /** A note for admins. */
  description?: string | null | undefined;
  /** What it is used for. At first, DEVELOPMENT. */
  environment?: Environment | null | undefined;
  /** An https address of the logo on the sign-in pages. */
  logoUrl?: string | null | undefined;
  /** Shown to users on the sign-in pages. */
  name?: string | null | undefined;
  /** An https address of its privacy policy, linked beside the terms. */
  privacyUrl?: string | null | undefined;
  /** Slugs of configurations, in the order of their buttons. The others follow, oldest first. */
  providerOrder?: Array<string> | null | undefined;
  /** Where the default client’s logins may return. They match as `Client.redirectUris` says. 100 at most. */
  redirectUris?: Array<string> | null | undefined;
  /** For how many seconds a replaced refresh token still returns its successor. 0 is strict. At first 10; 60 at most. */
  refreshGrace?: number | null | undefined;
  /** How long a session lasts since its last refresh, in seconds. At first, 7 days. */
  refreshTokenTtl?: number | null | undefined;
  /** Whether every login of the default client needs PKCE. At first, false. */
  requirePkce?: boolean | null | undefined;
  /** How long a session lasts at most, in seconds. At first, 90 days. */
  sessionMaxAge?: number | null | undefined;
  /** Whether one login in a browser serves all of its clients, and one logout signs out of them all. At first, false. */
  singleSignOn?: boolean | null | undefined;
  /** For how many seconds after a login at the provider a browser is signed in without another. `sessionMaxAge` limits it too. At first 7 days; a year at most. */
  singleSignOnMaxAge?: number | null | undefined;
  /** An https or `mailto:` address at which users get help, linked from error pages. */
  supportUrl?: string | null | undefined;
  /** An https address of its terms, linked from the pages on which users decide to sign in. */
  termsUrl?: string | null | undefined;
};

/** Changes to a configuration. What is left out stays, the secret and single settings too. */
export type UpdateProviderInput = {
  /** Whether a first login creates a user. At first, true. */
  autoProvision?: boolean | null | undefined;
  /** The client id that the provider issued. */
  clientId?: string | null | undefined;
  /** The client secret that the provider issued. It is sealed, and never shown. */
  clientSecret?: string | null | undefined;
  /** The name on the sign-in button, if not the provider’s own. */
  displayName?: string | null | undefined;
  /** The email domains that belong to this provider, in Punycode. If there are any, an email from it counts as verified only inside them, and a `login_hint` inside them leads to it. Subdomains are listed one by one. Unicode is accepted too. 100 at most. */
  emailDomains?: Array<string> | null | undefined;
  /** The groups to look for, written as `Provider.groupFormat` says. Logins then ask for the scopes and the refresh token that this needs. */
  groups?: Array<string> | null | undefined;
  /** Whether users can sign in with it. Test logins work either way. At first, true. */
  isEnabled?: boolean | null | undefined;
  /** Whether the sign-in page has a button for it. At first, true. */
  isListed?: boolean | null | undefined;
  /** Whether users with an email in its `emailDomains` can sign in only with this provider. At first, false. */
  isRequiredForDomains?: boolean | null | undefined;
  /** Whether to ask for refresh tokens, and use them before the access tokens expire. At first, false. */
  keepTokensFresh?: boolean | null | undefined;
  /** Further scopes that a login may ask for with `provider_scope`. */
  optionalScopes?: Array<string> | null | undefined;
  /** The scopes asked of the provider at every login. Null means the catalog’s. Spaces and commas separate too. */
  scopes?: Array<string> | null | undefined;
  /** The provider’s own settings, as its `configFields` list them. Secret ones are write-only. A key set to null is cleared. */
  settings?: Record<string, unknown> | null | undefined;
  /** Its name in addresses and in the `provider` parameter. It never changes. Only providers with `allowsSeveral` can have one of their own. */
  slug?: string | null | undefined;
  /** Counts this provider’s addresses as verified (true) or not (false). Null follows the catalog’s rule. */
  trustEmail?: boolean | null | undefined;
};

/** Why a mutation changed nothing. */
export type UserErrorCode =
  /** It clashes with what is stored. */
  | 'CONFLICT'
  /** The connection has no usable token until its user signs in again. */
  | 'CONNECTION_UNUSABLE'
  /** The caller’s role or scopes do not allow it. */
  | 'FORBIDDEN'
  /** The object does not exist, or is someone else’s. */
  | 'NOT_FOUND'
  /** The provider gave no token this time. Try again later. */
  | 'PROVIDER_UNAVAILABLE'
  /** It was tried too often. Wait, and try again. */
  | 'RATE_LIMITED'
  /** A value is not acceptable. `field` says which. */
  | 'VALIDATION_FAILED';

export type ApplicationFieldsFragment = { id: string, name: string, description: string | null, environment: Environment, redirectUris: Array<string>, clientType: ClientType, requirePkce: boolean, accountLinking: AccountLinking, allowlist: Array<string>, claims: Record<string, unknown>, accessTokenTtl: number, refreshTokenTtl: number, sessionMaxAge: number, refreshGrace: number, singleSignOn: boolean, singleSignOnMaxAge: number, accountFeatures: Array<AccountFeature>, accountUrl: string, logoUrl: string | null, brandColor: string | null, termsUrl: string | null, privacyUrl: string | null, supportUrl: string | null, providerOrder: Array<string>, role: Role | null, createdAt: string, updatedAt: string };

export type ApiKeyFieldsFragment = { id: string, name: string, scopes: Array<ApiKeyScope>, prefix: string, lastUsedAt: string | null, createdAt: string };

export type ProviderFieldsFragment = { identifier: string, name: string, logoUrl: string };

export type ProviderConfigFieldsFragment = { id: string, providerId: string, configurationMode: ConfigurationMode, slug: string, displayName: string | null, clientId: string, scopes: Array<string>, optionalScopes: Array<string>, groups: Array<string>, settings: Record<string, unknown>, autoProvision: boolean, trustEmail: boolean | null, emailDomains: Array<string>, isListed: boolean, isRequiredForDomains: boolean, keepTokensFresh: boolean, isEnabled: boolean, callbackUrl: string, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string } };

export type ConnectionFieldsFragment = { id: string, userId: string, providerUserId: string, groups: Array<string>, status: ConnectionStatus, tokenType: string | null, scopes: Array<string>, expiresAt: string | null, failedRefreshCount: number, revokedAt: string | null, revocationStatus: RevocationStatus | null, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string }, providerUserInfo: { email: string | null, name: string | null, avatar: string | null } };

export type ErrorsFragment = { code: UserErrorCode, message: string, field: string | null };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { id: string, email: string, name: string | null, createdAt: string } | null };

export type ApplicationsQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ApplicationsQuery = { applications: { nodes: Array<{ id: string, name: string, description: string | null, environment: Environment, redirectUris: Array<string>, clientType: ClientType, requirePkce: boolean, accountLinking: AccountLinking, allowlist: Array<string>, claims: Record<string, unknown>, accessTokenTtl: number, refreshTokenTtl: number, sessionMaxAge: number, refreshGrace: number, singleSignOn: boolean, singleSignOnMaxAge: number, accountFeatures: Array<AccountFeature>, accountUrl: string, logoUrl: string | null, brandColor: string | null, termsUrl: string | null, privacyUrl: string | null, supportUrl: string | null, providerOrder: Array<string>, role: Role | null, createdAt: string, updatedAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ApplicationQueryVariables = Exact<{
  applicationId: string | number;
}>;


export type ApplicationQuery = { application: { id: string, name: string, description: string | null, environment: Environment, redirectUris: Array<string>, clientType: ClientType, requirePkce: boolean, accountLinking: AccountLinking, allowlist: Array<string>, claims: Record<string, unknown>, accessTokenTtl: number, refreshTokenTtl: number, sessionMaxAge: number, refreshGrace: number, singleSignOn: boolean, singleSignOnMaxAge: number, accountFeatures: Array<AccountFeature>, accountUrl: string, logoUrl: string | null, brandColor: string | null, termsUrl: string | null, privacyUrl: string | null, supportUrl: string | null, providerOrder: Array<string>, role: Role | null, createdAt: string, updatedAt: string } | null };

export type CreateApplicationMutationVariables = Exact<{
  input: CreateApplicationInput;
}>;


export type CreateApplicationMutation = { payload: { clientSecret: string | null, application: { id: string, name: string, description: string | null, environment: Environment, redirectUris: Array<string>, clientType: ClientType, requirePkce: boolean, accountLinking: AccountLinking, allowlist: Array<string>, claims: Record<string, unknown>, accessTokenTtl: number, refreshTokenTtl: number, sessionMaxAge: number, refreshGrace: number, singleSignOn: boolean, singleSignOnMaxAge: number, accountFeatures: Array<AccountFeature>, accountUrl: string, logoUrl: string | null, brandColor: string | null, termsUrl: string | null, privacyUrl: string | null, supportUrl: string | null, providerOrder: Array<string>, role: Role | null, createdAt: string, updatedAt: string } | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type UpdateApplicationMutationVariables = Exact<{
  applicationId: string | number;
  input: UpdateApplicationInput;
}>;


export type UpdateApplicationMutation = { payload: { clientSecret: string | null, application: { id: string, name: string, description: string | null, environment: Environment, redirectUris: Array<string>, clientType: ClientType, requirePkce: boolean, accountLinking: AccountLinking, allowlist: Array<string>, claims: Record<string, unknown>, accessTokenTtl: number, refreshTokenTtl: number, sessionMaxAge: number, refreshGrace: number, singleSignOn: boolean, singleSignOnMaxAge: number, accountFeatures: Array<AccountFeature>, accountUrl: string, logoUrl: string | null, brandColor: string | null, termsUrl: string | null, privacyUrl: string | null, supportUrl: string | null, providerOrder: Array<string>, role: Role | null, createdAt: string, updatedAt: string } | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type DeleteApplicationMutationVariables = Exact<{
  applicationId: string | number;
}>;


export type DeleteApplicationMutation = { payload: { errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type ApiKeysQueryVariables = Exact<{
  applicationId: string | number;
}>;


export type ApiKeysQuery = { application: { apiKeys: Array<{ id: string, name: string, scopes: Array<ApiKeyScope>, prefix: string, lastUsedAt: string | null, createdAt: string }> } | null };

export type CreateApiKeyMutationVariables = Exact<{
  applicationId: string | number;
  input: CreateApiKeyInput;
}>;


export type CreateApiKeyMutation = { payload: { key: string | null, apiKey: { id: string, name: string, scopes: Array<ApiKeyScope>, prefix: string, lastUsedAt: string | null, createdAt: string } | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type DeleteApiKeyMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteApiKeyMutation = { payload: { errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type MarketplaceQueryVariables = Exact<{
  applicationId: string | number;
  search?: string | null | undefined;
}>;


export type MarketplaceQuery = { application: { marketplace: Array<{ id: string, identifier: string, name: string, category: ProviderCategory, description: string, logoUrl: string, scopes: Array<string>, consoleUrl: string | null, setupSteps: Array<string>, groupFormat: string | null, isConfigured: boolean, configFields: Array<{ name: string, label: string, description: string, kind: ConfigFieldKind, location: ConfigFieldLocation, required: boolean, secret: boolean, defaultValue: string | null, placeholder: string | null }> }> } | null };

export type ProviderConfigsQueryVariables = Exact<{
  applicationId: string | number;
}>;


export type ProviderConfigsQuery = { application: { providerConfigs: Array<{ id: string, providerId: string, configurationMode: ConfigurationMode, slug: string, displayName: string | null, clientId: string, scopes: Array<string>, optionalScopes: Array<string>, groups: Array<string>, settings: Record<string, unknown>, autoProvision: boolean, trustEmail: boolean | null, emailDomains: Array<string>, isListed: boolean, isRequiredForDomains: boolean, keepTokensFresh: boolean, isEnabled: boolean, callbackUrl: string, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string } }> } | null };

export type CallbackUrlQueryVariables = Exact<{
  applicationId: string | number;
  providerId: string | number;
  slug?: string | null | undefined;
}>;


export type CallbackUrlQuery = { application: { callbackUrl: string } | null };

export type ConfigureProviderMutationVariables = Exact<{
  applicationId: string | number;
  input: ConfigureProviderInput;
}>;


export type ConfigureProviderMutation = { payload: { providerConfig: { id: string, providerId: string, configurationMode: ConfigurationMode, slug: string, displayName: string | null, clientId: string, scopes: Array<string>, optionalScopes: Array<string>, groups: Array<string>, settings: Record<string, unknown>, autoProvision: boolean, trustEmail: boolean | null, emailDomains: Array<string>, isListed: boolean, isRequiredForDomains: boolean, keepTokensFresh: boolean, isEnabled: boolean, callbackUrl: string, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string } } | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type UpdateProviderMutationVariables = Exact<{
  id: string | number;
  input: UpdateProviderInput;
}>;


export type UpdateProviderMutation = { payload: { providerConfig: { id: string, providerId: string, configurationMode: ConfigurationMode, slug: string, displayName: string | null, clientId: string, scopes: Array<string>, optionalScopes: Array<string>, groups: Array<string>, settings: Record<string, unknown>, autoProvision: boolean, trustEmail: boolean | null, emailDomains: Array<string>, isListed: boolean, isRequiredForDomains: boolean, keepTokensFresh: boolean, isEnabled: boolean, callbackUrl: string, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string } } | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type DeleteProviderMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteProviderMutation = { payload: { errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type CreateTestLoginUrlMutationVariables = Exact<{
  id: string | number;
}>;


export type CreateTestLoginUrlMutation = { payload: { url: string | null, expiresAt: string | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export type ConnectionsQueryVariables = Exact<{
  applicationId: string | number;
  first: number;
  offset: number;
  status?: ConnectionStatus | null | undefined;
  provider?: string | null | undefined;
  userId?: string | number | null | undefined;
}>;


export type ConnectionsQuery = { application: { connections: { totalCount: number, nodes: Array<{ id: string, userId: string, providerUserId: string, groups: Array<string>, status: ConnectionStatus, tokenType: string | null, scopes: Array<string>, expiresAt: string | null, failedRefreshCount: number, revokedAt: string | null, revocationStatus: RevocationStatus | null, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string }, providerUserInfo: { email: string | null, name: string | null, avatar: string | null } }> } } | null };

export type RevokeConnectionMutationVariables = Exact<{
  id: string | number;
}>;


export type RevokeConnectionMutation = { payload: { connection: { id: string, userId: string, providerUserId: string, groups: Array<string>, status: ConnectionStatus, tokenType: string | null, scopes: Array<string>, expiresAt: string | null, failedRefreshCount: number, revokedAt: string | null, revocationStatus: RevocationStatus | null, createdAt: string, updatedAt: string, provider: { identifier: string, name: string, logoUrl: string }, providerUserInfo: { email: string | null, name: string | null, avatar: string | null } } | null, errors: Array<{ code: UserErrorCode, message: string, field: string | null }> } };

export const ApplicationFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApplicationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Application"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"environment"}},{"kind":"Field","name":{"kind":"Name","value":"redirectUris"}},{"kind":"Field","name":{"kind":"Name","value":"clientType"}},{"kind":"Field","name":{"kind":"Name","value":"requirePkce"}},{"kind":"Field","name":{"kind":"Name","value":"accountLinking"}},{"kind":"Field","name":{"kind":"Name","value":"allowlist"}},{"kind":"Field","name":{"kind":"Name","value":"claims"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"refreshTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"sessionMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"refreshGrace"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOn"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOnMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"accountFeatures"}},{"kind":"Field","name":{"kind":"Name","value":"accountUrl"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}},{"kind":"Field","name":{"kind":"Name","value":"brandColor"}},{"kind":"Field","name":{"kind":"Name","value":"termsUrl"}},{"kind":"Field","name":{"kind":"Name","value":"privacyUrl"}},{"kind":"Field","name":{"kind":"Name","value":"supportUrl"}},{"kind":"Field","name":{"kind":"Name","value":"providerOrder"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}}]} as unknown as DocumentNode<ApplicationFieldsFragment, unknown>;
export const ApiKeyFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApiKeyFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"prefix"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<ApiKeyFieldsFragment, unknown>;
export const ProviderFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}}]} as unknown as DocumentNode<ProviderFieldsFragment, unknown>;
export const ProviderConfigFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderConfigFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ProviderConfig"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"providerId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"configurationMode"}},{"kind":"Field","name":{"kind":"Name","value":"slug"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"clientId"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"optionalScopes"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"settings"}},{"kind":"Field","name":{"kind":"Name","value":"autoProvision"}},{"kind":"Field","name":{"kind":"Name","value":"trustEmail"}},{"kind":"Field","name":{"kind":"Name","value":"emailDomains"}},{"kind":"Field","name":{"kind":"Name","value":"isListed"}},{"kind":"Field","name":{"kind":"Name","value":"isRequiredForDomains"}},{"kind":"Field","name":{"kind":"Name","value":"keepTokensFresh"}},{"kind":"Field","name":{"kind":"Name","value":"isEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"callbackUrl"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}}]} as unknown as DocumentNode<ProviderConfigFieldsFragment, unknown>;
export const ConnectionFieldsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ConnectionFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Connection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"providerUserId"}},{"kind":"Field","name":{"kind":"Name","value":"providerUserInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"tokenType"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"failedRefreshCount"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revocationStatus"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}}]} as unknown as DocumentNode<ConnectionFieldsFragment, unknown>;
export const ErrorsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<ErrorsFragment, unknown>;
export const ViewerDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"viewer"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]}}]} as unknown as DocumentNode<ViewerQuery, ViewerQueryVariables>;
export const ApplicationsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Applications"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"applications"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"100"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ApplicationFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApplicationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Application"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"environment"}},{"kind":"Field","name":{"kind":"Name","value":"redirectUris"}},{"kind":"Field","name":{"kind":"Name","value":"clientType"}},{"kind":"Field","name":{"kind":"Name","value":"requirePkce"}},{"kind":"Field","name":{"kind":"Name","value":"accountLinking"}},{"kind":"Field","name":{"kind":"Name","value":"allowlist"}},{"kind":"Field","name":{"kind":"Name","value":"claims"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"refreshTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"sessionMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"refreshGrace"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOn"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOnMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"accountFeatures"}},{"kind":"Field","name":{"kind":"Name","value":"accountUrl"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}},{"kind":"Field","name":{"kind":"Name","value":"brandColor"}},{"kind":"Field","name":{"kind":"Name","value":"termsUrl"}},{"kind":"Field","name":{"kind":"Name","value":"privacyUrl"}},{"kind":"Field","name":{"kind":"Name","value":"supportUrl"}},{"kind":"Field","name":{"kind":"Name","value":"providerOrder"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}}]} as unknown as DocumentNode<ApplicationsQuery, ApplicationsQueryVariables>;
export const ApplicationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Application"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ApplicationFields"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApplicationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Application"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"environment"}},{"kind":"Field","name":{"kind":"Name","value":"redirectUris"}},{"kind":"Field","name":{"kind":"Name","value":"clientType"}},{"kind":"Field","name":{"kind":"Name","value":"requirePkce"}},{"kind":"Field","name":{"kind":"Name","value":"accountLinking"}},{"kind":"Field","name":{"kind":"Name","value":"allowlist"}},{"kind":"Field","name":{"kind":"Name","value":"claims"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"refreshTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"sessionMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"refreshGrace"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOn"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOnMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"accountFeatures"}},{"kind":"Field","name":{"kind":"Name","value":"accountUrl"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}},{"kind":"Field","name":{"kind":"Name","value":"brandColor"}},{"kind":"Field","name":{"kind":"Name","value":"termsUrl"}},{"kind":"Field","name":{"kind":"Name","value":"privacyUrl"}},{"kind":"Field","name":{"kind":"Name","value":"supportUrl"}},{"kind":"Field","name":{"kind":"Name","value":"providerOrder"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}}]} as unknown as DocumentNode<ApplicationQuery, ApplicationQueryVariables>;
export const CreateApplicationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateApplication"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateApplicationInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"createApplication"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ApplicationFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clientSecret"}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApplicationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Application"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"environment"}},{"kind":"Field","name":{"kind":"Name","value":"redirectUris"}},{"kind":"Field","name":{"kind":"Name","value":"clientType"}},{"kind":"Field","name":{"kind":"Name","value":"requirePkce"}},{"kind":"Field","name":{"kind":"Name","value":"accountLinking"}},{"kind":"Field","name":{"kind":"Name","value":"allowlist"}},{"kind":"Field","name":{"kind":"Name","value":"claims"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"refreshTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"sessionMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"refreshGrace"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOn"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOnMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"accountFeatures"}},{"kind":"Field","name":{"kind":"Name","value":"accountUrl"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}},{"kind":"Field","name":{"kind":"Name","value":"brandColor"}},{"kind":"Field","name":{"kind":"Name","value":"termsUrl"}},{"kind":"Field","name":{"kind":"Name","value":"privacyUrl"}},{"kind":"Field","name":{"kind":"Name","value":"supportUrl"}},{"kind":"Field","name":{"kind":"Name","value":"providerOrder"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreateApplicationMutation, CreateApplicationMutationVariables>;
export const UpdateApplicationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateApplication"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateApplicationInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"updateApplication"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ApplicationFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"clientSecret"}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApplicationFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Application"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"environment"}},{"kind":"Field","name":{"kind":"Name","value":"redirectUris"}},{"kind":"Field","name":{"kind":"Name","value":"clientType"}},{"kind":"Field","name":{"kind":"Name","value":"requirePkce"}},{"kind":"Field","name":{"kind":"Name","value":"accountLinking"}},{"kind":"Field","name":{"kind":"Name","value":"allowlist"}},{"kind":"Field","name":{"kind":"Name","value":"claims"}},{"kind":"Field","name":{"kind":"Name","value":"accessTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"refreshTokenTtl"}},{"kind":"Field","name":{"kind":"Name","value":"sessionMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"refreshGrace"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOn"}},{"kind":"Field","name":{"kind":"Name","value":"singleSignOnMaxAge"}},{"kind":"Field","name":{"kind":"Name","value":"accountFeatures"}},{"kind":"Field","name":{"kind":"Name","value":"accountUrl"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}},{"kind":"Field","name":{"kind":"Name","value":"brandColor"}},{"kind":"Field","name":{"kind":"Name","value":"termsUrl"}},{"kind":"Field","name":{"kind":"Name","value":"privacyUrl"}},{"kind":"Field","name":{"kind":"Name","value":"supportUrl"}},{"kind":"Field","name":{"kind":"Name","value":"providerOrder"}},{"kind":"Field","name":{"kind":"Name","value":"role"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<UpdateApplicationMutation, UpdateApplicationMutationVariables>;
export const DeleteApplicationDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteApplication"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"deleteApplication"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<DeleteApplicationMutation, DeleteApplicationMutationVariables>;
export const ApiKeysDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ApiKeys"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"apiKeys"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ApiKeyFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApiKeyFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"prefix"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}}]} as unknown as DocumentNode<ApiKeysQuery, ApiKeysQueryVariables>;
export const CreateApiKeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateApiKey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CreateApiKeyInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"createApiKey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"applicationId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"apiKey"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ApiKeyFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"key"}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ApiKeyFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ApiKey"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"prefix"}},{"kind":"Field","name":{"kind":"Name","value":"lastUsedAt"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreateApiKeyMutation, CreateApiKeyMutationVariables>;
export const DeleteApiKeyDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteApiKey"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"deleteApiKey"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<DeleteApiKeyMutation, DeleteApiKeyMutationVariables>;
export const MarketplaceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Marketplace"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"marketplace"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"category"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"consoleUrl"}},{"kind":"Field","name":{"kind":"Name","value":"setupSteps"}},{"kind":"Field","name":{"kind":"Name","value":"groupFormat"}},{"kind":"Field","name":{"kind":"Name","value":"isConfigured"}},{"kind":"Field","name":{"kind":"Name","value":"configFields"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"label"}},{"kind":"Field","name":{"kind":"Name","value":"description"}},{"kind":"Field","name":{"kind":"Name","value":"kind"}},{"kind":"Field","name":{"kind":"Name","value":"location"}},{"kind":"Field","name":{"kind":"Name","value":"required"}},{"kind":"Field","name":{"kind":"Name","value":"secret"}},{"kind":"Field","name":{"kind":"Name","value":"defaultValue"}},{"kind":"Field","name":{"kind":"Name","value":"placeholder"}}]}}]}}]}}]}}]} as unknown as DocumentNode<MarketplaceQuery, MarketplaceQueryVariables>;
export const ProviderConfigsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"ProviderConfigs"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"providerConfigs"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderConfigFields"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderConfigFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ProviderConfig"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"providerId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"configurationMode"}},{"kind":"Field","name":{"kind":"Name","value":"slug"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"clientId"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"optionalScopes"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"settings"}},{"kind":"Field","name":{"kind":"Name","value":"autoProvision"}},{"kind":"Field","name":{"kind":"Name","value":"trustEmail"}},{"kind":"Field","name":{"kind":"Name","value":"emailDomains"}},{"kind":"Field","name":{"kind":"Name","value":"isListed"}},{"kind":"Field","name":{"kind":"Name","value":"isRequiredForDomains"}},{"kind":"Field","name":{"kind":"Name","value":"keepTokensFresh"}},{"kind":"Field","name":{"kind":"Name","value":"isEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"callbackUrl"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}}]} as unknown as DocumentNode<ProviderConfigsQuery, ProviderConfigsQueryVariables>;
export const CallbackUrlDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"CallbackUrl"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"providerId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"slug"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"callbackUrl"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"providerId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"providerId"}}},{"kind":"Argument","name":{"kind":"Name","value":"slug"},"value":{"kind":"Variable","name":{"kind":"Name","value":"slug"}}}]}]}}]}}]} as unknown as DocumentNode<CallbackUrlQuery, CallbackUrlQueryVariables>;
export const ConfigureProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ConfigureProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ConfigureProviderInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"configureProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"applicationId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"providerConfig"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderConfigFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderConfigFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ProviderConfig"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"providerId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"configurationMode"}},{"kind":"Field","name":{"kind":"Name","value":"slug"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"clientId"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"optionalScopes"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"settings"}},{"kind":"Field","name":{"kind":"Name","value":"autoProvision"}},{"kind":"Field","name":{"kind":"Name","value":"trustEmail"}},{"kind":"Field","name":{"kind":"Name","value":"emailDomains"}},{"kind":"Field","name":{"kind":"Name","value":"isListed"}},{"kind":"Field","name":{"kind":"Name","value":"isRequiredForDomains"}},{"kind":"Field","name":{"kind":"Name","value":"keepTokensFresh"}},{"kind":"Field","name":{"kind":"Name","value":"isEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"callbackUrl"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<ConfigureProviderMutation, ConfigureProviderMutationVariables>;
export const UpdateProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"UpdateProviderInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"updateProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}},{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"providerConfig"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderConfigFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderConfigFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"ProviderConfig"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"providerId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"configurationMode"}},{"kind":"Field","name":{"kind":"Name","value":"slug"}},{"kind":"Field","name":{"kind":"Name","value":"displayName"}},{"kind":"Field","name":{"kind":"Name","value":"clientId"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"optionalScopes"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"settings"}},{"kind":"Field","name":{"kind":"Name","value":"autoProvision"}},{"kind":"Field","name":{"kind":"Name","value":"trustEmail"}},{"kind":"Field","name":{"kind":"Name","value":"emailDomains"}},{"kind":"Field","name":{"kind":"Name","value":"isListed"}},{"kind":"Field","name":{"kind":"Name","value":"isRequiredForDomains"}},{"kind":"Field","name":{"kind":"Name","value":"keepTokensFresh"}},{"kind":"Field","name":{"kind":"Name","value":"isEnabled"}},{"kind":"Field","name":{"kind":"Name","value":"callbackUrl"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<UpdateProviderMutation, UpdateProviderMutationVariables>;
export const DeleteProviderDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteProvider"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"deleteProvider"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<DeleteProviderMutation, DeleteProviderMutationVariables>;
export const CreateTestLoginUrlDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CreateTestLoginUrl"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"createTestLoginUrl"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"providerConfigId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<CreateTestLoginUrlMutation, CreateTestLoginUrlMutationVariables>;
export const ConnectionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Connections"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"offset"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"status"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ConnectionStatus"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"provider"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"userId"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"application"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"applicationId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"connections"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"offset"},"value":{"kind":"Variable","name":{"kind":"Name","value":"offset"}}},{"kind":"Argument","name":{"kind":"Name","value":"status"},"value":{"kind":"Variable","name":{"kind":"Name","value":"status"}}},{"kind":"Argument","name":{"kind":"Name","value":"provider"},"value":{"kind":"Variable","name":{"kind":"Name","value":"provider"}}},{"kind":"Argument","name":{"kind":"Name","value":"userId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"userId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ConnectionFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ConnectionFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Connection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"providerUserId"}},{"kind":"Field","name":{"kind":"Name","value":"providerUserInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"tokenType"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"failedRefreshCount"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revocationStatus"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}}]} as unknown as DocumentNode<ConnectionsQuery, ConnectionsQueryVariables>;
export const RevokeConnectionDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RevokeConnection"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"payload"},"name":{"kind":"Name","value":"revokeConnection"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"connection"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ConnectionFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"errors"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Errors"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ProviderFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Provider"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"identifier"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"logoUrl"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"ConnectionFields"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Connection"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"userId"}},{"kind":"Field","name":{"kind":"Name","value":"provider"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"ProviderFields"}}]}},{"kind":"Field","name":{"kind":"Name","value":"providerUserId"}},{"kind":"Field","name":{"kind":"Name","value":"providerUserInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"email"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"avatar"}}]}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"tokenType"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"expiresAt"}},{"kind":"Field","name":{"kind":"Name","value":"failedRefreshCount"}},{"kind":"Field","name":{"kind":"Name","value":"revokedAt"}},{"kind":"Field","name":{"kind":"Name","value":"revocationStatus"}},{"kind":"Field","name":{"kind":"Name","value":"createdAt"}},{"kind":"Field","name":{"kind":"Name","value":"updatedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Errors"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"UserError"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"code"}},{"kind":"Field","name":{"kind":"Name","value":"message"}},{"kind":"Field","name":{"kind":"Name","value":"field"}}]}}]} as unknown as DocumentNode<RevokeConnectionMutation, RevokeConnectionMutationVariables>;