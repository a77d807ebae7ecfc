// What the gate and the API see of providers. Values that travel between the two have a schema.
import { z } from 'zod';

export const PROVIDER_CATEGORIES = [
  'social',
  'developer',
  'enterprise',
  'productivity',
  'media',
  'gaming',
  'commerce',
  'generic',
] as const;
export type ProviderCategory = (typeof PROVIDER_CATEGORIES)[number];

/** One input of a provider's set-up form. */
export interface ConfigField {
  /** `client_id`, `client_secret`, or a key of `settings`. */
  name: string;
  label: string;
  description: string;
  kind: 'text' | 'url' | 'list' | 'multiline';
  location: 'credentials' | 'settings';
  required: boolean;
  /** Write-only, and sealed at rest. */
  secret: boolean;
  /** Decides where credentials are sent, or whose subjects are believed. */
  namesHost: boolean;
  defaultValue: string | null;
  placeholder: string | null;
  /** The only values that it can have, if they are few. */
  choices: string[] | null;
}

/** A catalog entry, as the marketplace shows it. */
export interface ProviderListing {
  id: string;
  name: string;
  category: ProviderCategory;
  description: string;
  keywords: string[];
  scopes: string[];
  configFields: ConfigField[];
  consoleUrl: string | null;
  setupSteps: string[];
  supportsRefresh: boolean;
  supportsRevocation: boolean;
  supportsNativeTokens: boolean;
  /** How a group is written. Null if it has none. */
  groupFormat: string | null;
}

export const providerSettingsSchema = z.record(z.string(), z.union([z.string(), z.array(z.string())]));
export type ProviderSettings = z.infer<typeof providerSettingsSchema>;

/** An application's registration at a provider, as it is stored. Only the API holds one. */
export interface ProviderCredentials {
  providerId: string;
  clientId: string;
  settings: ProviderSettings;
  /** `client_secret` and every secret setting, by field name. */
  secrets: Record<string, string>;
}

/** What one exchange with a provider needs. It never holds a private key, so the gate may see it. */
export const providerClientSchema = z.object({
  providerId: z.string(),
  clientId: z.string(),
  clientSecret: z.string(),
  settings: providerSettingsSchema,
});
export type ProviderClient = z.infer<typeof providerClientSchema>;

/** One login at a provider: the same values start it and finish it. */
export const upstreamLoginSchema = z.object({
  client: providerClientSchema,
  /** What reports call the provider, in place of the catalog's name. */
  displayName: z.string().optional(),
  callbackUrl: z.string(),
  scopes: z.array(z.string()),
  state: z.string(),
  nonce: z.string(),
  codeVerifier: z.string(),
  loginHint: z.string().optional(),
  prompt: z.string().optional(),
  maxAge: z.number().optional(),
  acrValues: z.string().optional(),
  uiLocales: z.string().optional(),
  /** Ask for a refresh token, where the provider must be asked. */
  offline: z.boolean(),
  /** The admin's override of the catalog's rule for verified addresses. */
  trustEmail: z.boolean().nullable(),
  /** If there are any, an email outside them is never verified. */
  emailDomains: z.array(z.string()),
  /** The groups to look for. */
  groups: z.array(z.string()).optional(),
  /** An admin's test login, whose report may name the person's other groups. */
  isTest: z.boolean().optional(),
});
export type UpstreamLogin = z.infer<typeof upstreamLoginSchema>;

export const identitySchema = z.object({
  /** With the provider's id, the namespace in which `subject` is unique. */
  issuer: z.string().min(1),
  subject: z.string().min(1).max(512),
  email: z.string().nullable(),
  emailVerified: z.boolean(),
  /** One sentence on why the address does or does not count as verified. */
  emailVerifiedReason: z.string(),
  name: z.string().nullable(),
  avatarUrl: z.string().nullable(),
  /** When the person authenticated at the provider, in seconds since 1970. */
  authTime: z.number().int().nullable(),
  givenName: z.string().optional(),
  familyName: z.string().optional(),
  /** Their user name at the provider, which can change and pass to someone else. */
  handle: z.string().optional(),
  /** Of the groups that were looked for, those that they are in. */
  groups: z.array(z.string()).optional(),
  /** What else an import may have stored it as. */
  aliases: z.array(z.object({ issuer: z.string(), subject: z.string() })).optional(),
});
export type Identity = z.infer<typeof identitySchema>;

export const providerTokensSchema = z.object({
  /** Null where an ID token came alone, as from Azure AD B2C. */
  accessToken: z.string().nullable(),
  refreshToken: z.string().nullable(),
  tokenType: z.string(),
  /** Seconds from now; null where the provider does not say. */
  expiresIn: z.number().nullable(),
  /** As granted, or as asked for where the provider does not say. */
  scopes: z.array(z.string()),
});
export type ProviderTokens = z.infer<typeof providerTokensSchema>;

export const STEP_NAMES = [
  'discovery',
  'keys',
  'credentials',
  'redirect',
  'callback',
  'token_exchange',
  'id_token',
  'profile',
  'groups',
] as const;
export type StepName = (typeof STEP_NAMES)[number];

export const STEP_STATUSES = ['passed', 'failed', 'skipped', 'inconclusive'] as const;
export type StepStatus = (typeof STEP_STATUSES)[number];

export const stepSchema = z.object({
  name: z.enum(STEP_NAMES),
  status: z.enum(STEP_STATUSES),
  detail: z.string(),
});
export type Step = z.infer<typeof stepSchema>;

export const FAILURE_CAUSES = [
  'cancelled',
  'restricted',
  'wrong_credentials',
  'secret_id_for_value',
  'unregistered_callback',
  'missing_scope',
  'wrong_tenant',
  'clock_skew',
  'provider_unreachable',
  'provider_refused',
  'invalid_answer',
] as const;
export type FailureCause = (typeof FAILURE_CAUSES)[number];

/** Why a call to a provider failed. Every text is for admins, bounded, and free of secrets. */
export const failureSchema = z.object({
  step: z.enum(STEP_NAMES),
  cause: z.enum(FAILURE_CAUSES),
  message: z.string(),
  /** The provider's own code and words. */
  providerError: z.string().nullable(),
  /** The likely mend. */
  advice: z.string(),
});
export type Failure = z.infer<typeof failureSchema>;

export const failedLoginSchema = z.object({
  ok: z.literal(false),
  steps: z.array(stepSchema),
  failure: failureSchema,
});
export type FailedLogin = z.infer<typeof failedLoginSchema>;

export const loginResultSchema = z.discriminatedUnion('ok', [
  z.object({
    ok: z.literal(true),
    steps: z.array(stepSchema),
    identity: identitySchema,
    tokens: providerTokensSchema,
  }),
  failedLoginSchema,
]);
export type LoginResult = z.infer<typeof loginResultSchema>;

export type LoginStart = { ok: true; url: string } | FailedLogin;

/** An ID token that a phone app brings, and what came with it. */
export interface NativeLogin extends Pick<UpstreamLogin, 'client' | 'trustEmail' | 'emailDomains'> {
  idToken: string;
  /** The raw value. */
  nonce: string | undefined;
  name: string | undefined;
}

export interface VerifiedNativeToken {
  ok: true;
  identity: Identity;
  /** The client id under which a code that came with it is redeemed. */
  redeemingClientId: string;
  /** The same however the token is spelt. */
  fingerprint: string;
  usableUntil: Date;
}

export interface NativeRefusal {
  ok: false;
  /** For the log and the event, such as `nonce_unhashed`. */
  reason: string;
  failure: Failure;
}

export type NativeResult = VerifiedNativeToken | NativeRefusal;
export type Redemption = { ok: true; tokens: ProviderTokens } | NativeRefusal;

/** The tokens of a connection, as a refresh or a revocation needs them. */
export interface HeldGrant {
  subject: string;
  accessToken: string | null;
  refreshToken: string | null;
  scopes: string[];
}

export type RefreshResult =
  // The ID token is not verified yet.
  | { outcome: 'refreshed'; tokens: ProviderTokens; idToken?: string }
  // dead: the grant is gone for good. refused: any other refusal. unavailable: an outage.
  | { outcome: 'dead' | 'refused' | 'unavailable'; reason: string };

export type RevocationResult =
  | { outcome: 'confirmed' | 'unsupported' }
  // isTokenUnknown: it is dead, or else another client's.
  | { outcome: 'refused' | 'unavailable'; reason: string; isTokenUnknown?: true };

/** unknown: the provider offers no way to ask. */
export type ProbeResult = 'accepted' | 'rejected' | 'unknown' | 'unavailable';

export interface GroupQuestion {
  wanted: string[];
  grant: HeldGrant;
  /** From the refresh that has just been made. */
  idToken?: string;
}

export type GroupAnswer =
  | { outcome: 'answered'; groups: string[] }
  // refused: the provider will not tell this token. unavailable: an outage.
  | { outcome: 'refused' | 'unavailable'; reason: string };

export interface CheckResult {
  status: 'passed' | 'failed' | 'inconclusive';
  steps: Step[];
  failure: Failure | null;
}

/** A mistake in a set-up form. `field` is `clientId`, `clientSecret` or `settings.<name>`. */
export interface FieldMistake {
  field: string;
  message: string;
}

/** Every exchange with a provider. Whatever a provider does comes back as a value, never as an exception. */
export interface Upstream {
  startLogin(login: UpstreamLogin): Promise<LoginStart>;
  finishLogin(login: UpstreamLogin, callback: URLSearchParams): Promise<LoginResult>;
  verifyNativeToken(login: NativeLogin): Promise<NativeResult>;
  redeemNativeCode(
    client: ProviderClient,
    given: { code: string; subject: string; scopes: string[] },
  ): Promise<Redemption>;
  refresh(client: ProviderClient, grant: HeldGrant): Promise<RefreshResult>;
  revoke(client: ProviderClient, grant: HeldGrant): Promise<RevocationResult>;
  probe(client: ProviderClient, grant: HeldGrant): Promise<ProbeResult>;
  readGroups(client: ProviderClient, question: GroupQuestion): Promise<GroupAnswer>;
  check(client: ProviderClient, callbackUrl: string, displayName?: string): Promise<CheckResult>;
}
