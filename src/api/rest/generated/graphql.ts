/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** A self-service feature that users get on the account page and through `/graphql/account`. */
export type AccountFeature =
  /** Users can view, link and unlink their accounts at providers. */
  | 'CONNECTIONS'
  /** Users can delete their own account. */
  | 'DELETION'
  /** Users can view and end their sessions, and disconnect the third-party apps that they authorized. */
  | 'SESSIONS';

/** What happens when someone signs in with a new identity that has the verified email address of an existing user. */
export type AccountLinking =
  /** Postern denies the login with `ACCOUNT_EXISTS`. The user can sign in with an existing identity and then link the new identity. */
  | 'MANUAL'
  /** Postern links the new identity to the existing user automatically. */
  | 'VERIFIED_EMAIL';

/** A permission that an API key can have. No scope includes another scope. */
export type ApiKeyScope =
  /** Change providers, settings and webhooks, and merge users. A key with this scope can gain access to any user’s account. */
  | 'CONFIGURE'
  /** Get users’ provider tokens, to call providers’ APIs on their behalf. */
  | 'PROVIDER_TOKENS'
  /** Read the application and everything in it, except its API keys and invitations. */
  | 'READ'
  /** Revoke and unlink connections, end sessions, and disable, enable and delete users. */
  | 'WRITE';

/** The OAuth client type, which says whether a client can keep a secret. */
export type ClientType =
  /** A client that runs on a server. It sends its secret or a signed assertion with every token request. */
  | 'CONFIDENTIAL'
  /** A client that runs in a browser or on a device, and has no secret. */
  | 'PUBLIC';

/** The kind of input that a set-up form field takes. */
export type ConfigFieldKind =
  /** A list of values. */
  | 'LIST'
  /** Multiple lines of text. */
  | 'MULTILINE'
  /** A single line of text. */
  | 'TEXT'
  /** A URL. */
  | 'URL';

/** Where to send a set-up form field’s value in `ConfigureProviderInput`. */
export type ConfigFieldLocation =
  /** Send the value in `clientId` or `clientSecret`. */
  | 'CREDENTIALS'
  /** Send the value in `settings`, with the field’s name as the key. */
  | 'SETTINGS';

/** Who owns the OAuth app that is registered at the provider. */
export type ConfigurationMode =
  /** Bring your own application. You register your own OAuth app at the provider. */
  | 'BYOA';

/** The settings of a new provider configuration. */
export type ConfigureProviderInput = {
  /** Whether a first login with this provider creates a new user. If false, new users cannot sign up with this provider. The default for a new provider configuration is true. */
  autoProvision?: boolean | null | undefined;
  /** The client ID that the provider issued. */
  clientId?: string | null | undefined;
  /** The client secret that the provider issued. It is encrypted at rest and never returned. */
  clientSecret?: string | null | undefined;
  /** Who owns the OAuth app that is registered at the provider. BYOA is the only mode. */
  configurationMode?: ConfigurationMode | null | undefined;
  /** The name on the sign-in button. If it is not set, the button shows the provider’s name. */
  displayName?: string | null | undefined;
  /** The email domains that belong to this provider, in Punycode. If any are set, an email address from the provider can be verified only if it is in one of these domains. A `login_hint` in one of these domains sends the user to this provider. List each subdomain separately. You can also send domains in Unicode. The limit is 100 domains. */
  emailDomains?: Array<string> | null | undefined;
  /** The provider groups whose membership Postern checks, in the format that `Provider.groupFormat` describes. If groups are set, logins also request the scopes and the refresh token that the check needs. */
  groups?: Array<string> | null | undefined;
  /** Whether users can sign in with this provider configuration. Test logins work even if it is disabled. The default for a new provider configuration is true. */
  isEnabled?: boolean | null | undefined;
  /** Whether the sign-in page shows a button for this provider configuration. The default for a new provider configuration is true. */
  isListed?: boolean | null | undefined;
  /** Whether users with an email address in one of the `emailDomains` must sign in with this provider. The default for a new provider configuration is false. */
  isRequiredForDomains?: boolean | null | undefined;
  /** Whether Postern requests refresh tokens from the provider, and refreshes access tokens before they expire. The default for a new provider configuration is false. */
  keepTokensFresh?: boolean | null | undefined;
  /** Additional provider scopes that a login can request with the `provider_scope` parameter. */
  optionalScopes?: Array<string> | null | undefined;
  /** The provider’s ID in the marketplace, such as `google`. */
  providerId: string | number;
  /** The scopes that Postern requests from the provider at every login. Send null to use the provider’s default scopes. An entry can contain several scopes, separated by spaces or commas. */
  scopes?: Array<string> | null | undefined;
  /** The provider-specific settings, which the provider’s `configFields` describe. Secret settings are write-only. Set a key to null to clear that setting. */
  settings?: Record<string, unknown> | null | undefined;
  /** The provider configuration’s name in URLs and in the `provider` parameter. The slug cannot be changed. You can choose a custom slug only if the provider’s `allowsSeveral` is true. */
  slug?: string | null | undefined;
  /** Whether to treat email addresses from this provider as verified (true) or unverified (false). If null, Postern uses its built-in rule for the provider. */
  trustEmail?: boolean | null | undefined;
};

/** The status of a connection, which says whether its provider tokens can be used. */
export type ConnectionStatus =
  /** The connection’s provider tokens can be used. */
  | 'ACTIVE'
  /** The provider no longer accepts the connection’s tokens. The user’s next login fixes this. */
  | 'FAILED'
  /** The connection’s provider tokens were erased. The user’s next login reactivates the connection. */
  | 'REVOKED';

/** The settings of a new API key. */
export type CreateApiKeyInput = {
  /** A name that says what the API key is for. */
  name: string;
  /** The permissions that the API key has. */
  scopes: Array<ApiKeyScope>;
};

/** The settings of the new application. */
export type CreateApplicationInput = {
  /** The lifetime of an access token, in seconds. The default for a new application is 15 minutes. The maximum is 1 day. */
  accessTokenTtl?: number | null | undefined;
  /** The self-service account features that users have. If the list is empty, the account page and the account API are turned off. A new application has none by default. */
  accountFeatures?: Array<AccountFeature> | null | undefined;
  /** What happens when someone signs in with a new identity that has the verified email address of an existing user. The default for a new application is VERIFIED_EMAIL. */
  accountLinking?: AccountLinking | null | undefined;
  /** The users who are allowed to sign in. Each entry is a verified email address, a domain (`@example.com`) or a group (`slug:name`). A user must match at least one entry. An empty list allows everyone. The limit is 1000 entries. Saving the allowlist ends the sessions of users who match no entry. */
  allowlist?: Array<string> | null | undefined;
  /** The brand colour of the sign-in pages, as `#rrggbb`. */
  brandColor?: string | null | undefined;
  /** Custom claims that are added to every user’s access tokens, ID tokens and userinfo response. Claim names are used exactly as written. A user’s own custom claim overrides a claim with the same name. The limit is 4096 bytes of JSON. */
  claims?: Record<string, unknown> | null | undefined;
  /** The default client’s type. A confidential client has a secret, and a public client does not. The default for a new application is PUBLIC. */
  clientType?: ClientType | null | undefined;
  /** A note about the application, for admins. */
  description?: string | null | undefined;
  /** The kind of environment that the application is used in. The default for a new application is DEVELOPMENT. */
  environment?: Environment | null | undefined;
  /** The HTTPS URL of the logo on the sign-in pages. */
  logoUrl?: string | null | undefined;
  /** The application’s name, which users see on the sign-in pages. */
  name: string;
  /** The HTTPS URL of the application’s privacy policy. The link appears next to the terms of service. */
  privacyUrl?: string | null | undefined;
  /** The default client’s allowed redirect URIs. `Client.redirectUris` describes how they are matched. The limit is 100 URIs. */
  redirectUris?: Array<string> | null | undefined;
  /** The grace period for refresh token rotation, in seconds. During this period, a refresh token that was just replaced still returns the same new token. 0 turns the grace period off. The default for a new application is 10. The maximum is 60. */
  refreshGrace?: number | null | undefined;
  /** The idle timeout of a session, in seconds. A session expires if it is not refreshed for this long. The default for a new application is 7 days. */
  refreshTokenTtl?: number | null | undefined;
  /** Whether every login to the default client must use PKCE. The default for a new application is false. */
  requirePkce?: boolean | null | undefined;
  /** The maximum lifetime of a session, in seconds, however often it is refreshed. The default for a new application is 90 days. */
  sessionMaxAge?: number | null | undefined;
  /** Whether single sign-on (SSO) is enabled. If true, one login in a browser works for all of the application’s clients, and one logout signs the user out of all of them. The default for a new application is false. */
  singleSignOn?: boolean | null | undefined;
  /** The lifetime of a browser session (the single sign-on session), in seconds since the last login at the provider. `sessionMaxAge` also limits this lifetime. The default for a new application is 7 days. The maximum is 1 year. */
  singleSignOnMaxAge?: number | null | undefined;
  /** The HTTPS or `mailto:` URL where users can get help. Error pages link to it. */
  supportUrl?: string | null | undefined;
  /** The HTTPS URL of the application’s terms of service. The pages where users choose to sign in link to it. */
  termsUrl?: string | null | undefined;
};

/** The kind of environment that an application is used in. */
export type Environment =
  /** An application that is under development. */
  | 'DEVELOPMENT'
  /** An application with real users. Logins that redirect to a loopback host require PKCE, and redirect URIs cannot contain a `*` wildcard. */
  | 'PRODUCTION'
  /** An application for testing before production. */
  | 'STAGING';

/** The category of a provider in the marketplace. */
export type ProviderCategory =
  /** Payments, shops and accounting. */
  | 'COMMERCE'
  /** Code hosts and developer platforms. */
  | 'DEVELOPER'
  /** Identity providers that an organisation runs or rents. */
  | 'ENTERPRISE'
  /** Game platforms. */
  | 'GAMING'
  /** Generic entries for any provider that implements the standard protocol. */
  | 'GENERIC'
  /** Music, video and creative services. */
  | 'MEDIA'
  /** Productivity and workplace tools. */
  | 'PRODUCTIVITY'
  /** Consumer accounts and social networks. */
  | 'SOCIAL';

/** The status of Postern’s request to revoke a connection’s tokens at the provider. */
export type RevocationStatus =
  /** The provider confirmed the revocation. */
  | 'CONFIRMED'
  /** The provider rejected the request or could not be reached. The user can still remove the grant in their account at the provider. */
  | 'FAILED'
  /** The provider has not confirmed the revocation yet. Postern keeps trying for up to 1 day. */
  | 'PENDING'
  /** The provider does not support token revocation. */
  | 'UNSUPPORTED';

/** An admin’s role in one application, which determines the admin’s permissions. */
export type Role =
  /** Can view the application and manage its users, connections, providers, webhooks and settings. Has the `read`, `write` and `configure` permissions. */
  | 'ADMIN'
  /** Can do everything that the admin role can. Can also manage members and API keys, and delete the application. */
  | 'OWNER'
  /** Can view the application. Has the `read` permission. */
  | 'VIEWER';

/** Changes to an application. Omitted fields keep their values. */
export type UpdateApplicationInput = {
  /** The lifetime of an access token, in seconds. The default for a new application is 15 minutes. The maximum is 1 day. */
  accessTokenTtl?: number | null | undefined;
  /** The self-service account features that users have. If the list is empty, the account page and the account API are turned off. A new application has none by default. */
  accountFeatures?: Array<AccountFeature> | null | undefined;
  /** What happens when someone signs in with a new identity that has the verified email address of an existing user. The default for a new application is VERIFIED_EMAIL. */
  accountLinking?: AccountLinking | null | undefined;
  /** The users who are allowed to sign in. Each entry is a verified email address, a domain (`@example.com`) or a group (`slug:name`). A user must match at least one entry. An empty list allows everyone. The limit is 1000 entries. Saving the allowlist ends the sessions of users who match no entry. */
  allowlist?: Array<string> | null | undefined;
  /** The brand colour of the sign-in pages, as `#rrggbb`. */
  brandColor?: string | null | undefined;
  /** Custom claims that are added to every user’s access tokens, ID tokens and userinfo response. Claim names are used exactly as written. A user’s own custom claim overrides a claim with the same name. The limit is 4096 bytes of JSON. */
  claims?: Record<string, unknown> | null | undefined;
  /** The default client’s type. A confidential client has a secret, and a public client does not. The default for a new application is PUBLIC. */
  clientType?: ClientType | null | undefined;
  /** A note about the application, for admins. */
  description?: string | null | undefined;
  /** The kind of environment that the application is used in. The default for a new application is DEVELOPMENT. */
  environment?: Environment | null | undefined;
  /** The HTTPS URL of the logo on the sign-in pages. */
  logoUrl?: string | null | undefined;
  /** The application’s name, which users see on the sign-in pages. */
  name?: string | null | undefined;
  /** The HTTPS URL of the application’s privacy policy. The link appears next to the terms of service. */
  privacyUrl?: string | null | undefined;
  /** The order of the sign-in buttons, as a list of provider configuration slugs. Configurations that are not in the list come last, oldest first. */
  providerOrder?: Array<string> | null | undefined;
  /** The default client’s allowed redirect URIs. `Client.redirectUris` describes how they are matched. The limit is 100 URIs. */
  redirectUris?: Array<string> | null | undefined;
  /** The grace period for refresh token rotation, in seconds. During this period, a refresh token that was just replaced still returns the same new token. 0 turns the grace period off. The default for a new application is 10. The maximum is 60. */
  refreshGrace?: number | null | undefined;
  /** The idle timeout of a session, in seconds. A session expires if it is not refreshed for this long. The default for a new application is 7 days. */
  refreshTokenTtl?: number | null | undefined;
  /** Whether every login to the default client must use PKCE. The default for a new application is false. */
  requirePkce?: boolean | null | undefined;
  /** The maximum lifetime of a session, in seconds, however often it is refreshed. The default for a new application is 90 days. */
  sessionMaxAge?: number | null | undefined;
  /** Whether single sign-on (SSO) is enabled. If true, one login in a browser works for all of the application’s clients, and one logout signs the user out of all of them. The default for a new application is false. */
  singleSignOn?: boolean | null | undefined;
  /** The lifetime of a browser session (the single sign-on session), in seconds since the last login at the provider. `sessionMaxAge` also limits this lifetime. The default for a new application is 7 days. The maximum is 1 year. */
  singleSignOnMaxAge?: number | null | undefined;
  /** The HTTPS or `mailto:` URL where users can get help. Error pages link to it. */
  supportUrl?: string | null | undefined;
  /** The HTTPS URL of the application’s terms of service. The pages where users choose to sign in link to it. */
  termsUrl?: string | null | undefined;
};

/** Changes to a provider configuration. Omitted fields keep their values, including the client secret and individual keys of `settings`. */
export type UpdateProviderInput = {
  /** Whether a first login with this provider creates a new user. If false, new users cannot sign up with this provider. The default for a new provider configuration is true. */
  autoProvision?: boolean | null | undefined;
  /** The client ID that the provider issued. */
  clientId?: string | null | undefined;
  /** The client secret that the provider issued. It is encrypted at rest and never returned. */
  clientSecret?: string | null | undefined;
  /** The name on the sign-in button. If it is not set, the button shows the provider’s name. */
  displayName?: string | null | undefined;
  /** The email domains that belong to this provider, in Punycode. If any are set, an email address from the provider can be verified only if it is in one of these domains. A `login_hint` in one of these domains sends the user to this provider. List each subdomain separately. You can also send domains in Unicode. The limit is 100 domains. */
  emailDomains?: Array<string> | null | undefined;
  /** The provider groups whose membership Postern checks, in the format that `Provider.groupFormat` describes. If groups are set, logins also request the scopes and the refresh token that the check needs. */
  groups?: Array<string> | null | undefined;
  /** Whether users can sign in with this provider configuration. Test logins work even if it is disabled. The default for a new provider configuration is true. */
  isEnabled?: boolean | null | undefined;
  /** Whether the sign-in page shows a button for this provider configuration. The default for a new provider configuration is true. */
  isListed?: boolean | null | undefined;
  /** Whether users with an email address in one of the `emailDomains` must sign in with this provider. The default for a new provider configuration is false. */
  isRequiredForDomains?: boolean | null | undefined;
  /** Whether Postern requests refresh tokens from the provider, and refreshes access tokens before they expire. The default for a new provider configuration is false. */
  keepTokensFresh?: boolean | null | undefined;
  /** Additional provider scopes that a login can request with the `provider_scope` parameter. */
  optionalScopes?: Array<string> | null | undefined;
  /** The scopes that Postern requests from the provider at every login. Send null to use the provider’s default scopes. An entry can contain several scopes, separated by spaces or commas. */
  scopes?: Array<string> | null | undefined;
  /** The provider-specific settings, which the provider’s `configFields` describe. Secret settings are write-only. Set a key to null to clear that setting. */
  settings?: Record<string, unknown> | null | undefined;
  /** The provider configuration’s name in URLs and in the `provider` parameter. The slug cannot be changed. You can choose a custom slug only if the provider’s `allowsSeveral` is true. */
  slug?: string | null | undefined;
  /** Whether to treat email addresses from this provider as verified (true) or unverified (false). If null, Postern uses its built-in rule for the provider. */
  trustEmail?: boolean | null | undefined;
};

/** The reason that a mutation failed. */
export type UserErrorCode =
  /** The operation conflicts with existing data. */
  | 'CONFLICT'
  /** The connection has no usable provider token. The user must sign in again. */
  | 'CONNECTION_UNUSABLE'
  /** The caller’s role or API key scopes do not allow the operation. */
  | 'FORBIDDEN'
  /** The object does not exist, or the caller has no access to its application. */
  | 'NOT_FOUND'
  /** A request to the provider failed. Try again later. */
  | 'PROVIDER_UNAVAILABLE'
  /** There were too many attempts. Wait, then try again. */
  | 'RATE_LIMITED'
  /** An input value is invalid. `field` names the input. */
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