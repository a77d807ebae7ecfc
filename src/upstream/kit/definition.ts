// The shape of a catalog entry: data, with a few hooks for providers that leave the standards.
import type {
  ConfigField,
  FailureCause,
  ProviderCategory,
  ProviderClient,
  ProviderSettings,
  ProviderCredentials,
} from '../contract.js';
import type { JsonObject } from './json.js';
import type { Metadata } from './metadata.js';
import type { ProviderError } from './provider-failure.js';

/** `basic` escapes id and secret first, as RFC 6749 §2.3.1 asks. `plain_basic` does not. */
export type ClientAuth = 'body' | 'basic' | 'plain_basic';

/** One request to a provider. It is a GET unless it has a body. */
export interface Call {
  url: string;
  method?: 'GET' | 'POST' | 'DELETE';
  headers?: Record<string, string>;
  query?: Record<string, string>;
  form?: Record<string, string>;
  json?: JsonObject;
  bearer?: string;
  /** Adds the client's credentials. */
  auth?: ClientAuth;
}

/** In each address, `{name}` stands for the setting of that name. */
export interface Endpoints {
  issuer?: string;
  authorization: string;
  token: string;
  userinfo?: string;
  revocation?: string;
  jwks?: string;
}

export interface Discovery {
  /** The issuer. */
  discover: string;
  /** Where its document is, if not at the standard path under it. */
  document?: string;
  /** The document may name this issuer instead. */
  otherIssuer?: string;
}

export type ServerLocation = Endpoints | Discovery;

export interface Setting
  extends
    Pick<ConfigField, 'name' | 'label' | 'description'>,
    Partial<Pick<ConfigField, 'kind' | 'required' | 'secret' | 'namesHost'>> {
  defaultValue?: string;
  placeholder?: string;
  choices?: string[];
  /** Completes "Must be …". */
  expected: string;
  /** The clean form of a pasted value (or of one item of a list), or undefined if it has none. */
  normalize(pasted: string): string | undefined;
}

/**
 * Where a value stands in a profile: a dotted path, several paths joined by spaces ("first last"),
 * or a list of those, of which the first with a value counts.
 */
type ProfilePath = string | string[];
export type ProfileField = ProfilePath | ((profile: JsonObject, settings: ProviderSettings) => unknown);

export interface ProfileRequest {
  url: string;
  accessToken: string;
  client: ProviderClient;
  tokenAnswer: JsonObject;
  fetch: (call: Call) => Promise<JsonObject>;
  /** Gives undefined if the provider refuses. An outage still fails the login. */
  fetchIfAllowed: (call: Call) => Promise<unknown>;
}

/** For display only. */
export interface UnsignedName {
  name?: string;
  givenName?: string;
  familyName?: string;
}

export interface ProfileRule {
  /** With `userinfo_if_it_answers`, the ID token may be enough, and may even come without an access token. */
  source: 'id_token' | 'userinfo' | 'userinfo_if_it_answers';
  /** Under OpenID Connect, fields that are left out are read from the standard claims. */
  subject?: ProfileField;
  email?: ProfileField;
  name?: ProfileField;
  givenName?: ProfileField;
  familyName?: ProfileField;
  handle?: ProfileField;
  avatar?: ProfileField;
  /** A claim that lists addresses, for claims without `email`. */
  emailList?: string;
  /** Replaces the GET of `userinfo` with a bearer token. */
  load?(request: ProfileRequest): Promise<JsonObject>;
  /** Reads a name that the provider sends only in the callback. */
  nameInCallback?(callback: URLSearchParams): UnsignedName;
}

/** When an address counts as verified. */
export type EmailTrust =
  | { rule: 'flags'; flags: string[] }
  | { rule: 'implied' }
  | { rule: 'never'; because: string }
  | { rule: 'no_email' };

/** How to ask for a refresh token. */
export interface RefreshRequest {
  scope?: string;
  parameters?: Record<string, string>;
  /** Sent with every login, because they cost the person no further consent. */
  freeParameters?: Record<string, string>;
  /** The provider issues one only after its consent screen. */
  needsConsent?: boolean;
}

interface RevocationRequest {
  url: string;
  token: string;
  hint: string;
  subject: string;
  client: ProviderClient;
}

export interface RevocationRule {
  /** The token that the provider takes. `either` prefers the refresh token; with `both`, each ends only itself. */
  token: 'either' | 'both' | 'access' | 'refresh';
  /** Success with an access token proves that the refresh token has ended too. */
  endsGrant?: boolean;
  /** Replaces the RFC 7009 request. */
  call?(request: RevocationRequest): Call;
  /** Replaces it with several. Throws a ProviderFailure unless the token has ended. */
  perform?(request: RevocationRequest, send: (call: Call) => Promise<unknown>): Promise<void>;
}

export interface GroupRequest {
  wanted: string[];
  settings: ProviderSettings;
  /** Verified. A later check has them only if its refresh brought an ID token. */
  claims: JsonObject | undefined;
  isLogin: boolean;
  /** Gives undefined where there is no such endpoint, or no access token. */
  userinfo: () => Promise<JsonObject | undefined>;
  /** Adds the person's access token. */
  send: (call: Call) => Promise<{ body: unknown; headers: Partial<Record<string, string>> }>;
}

export interface Memberships {
  names: string[];
  /** For the test login: why a group that the person is in may be missing here. */
  caveat?: string;
}

export interface GroupRule {
  /** Completes "A group is …". */
  format: string;
  /** The clean form of a pasted name, or undefined if it has none. */
  normalize(pasted: string): string | undefined;
  /** Then clean names are in lower case. */
  ignoresCase?: boolean;
  /** They may be in the ID token, so each later check begins with a refresh. */
  readsIdToken?: boolean;
  scopes?(wanted: string[], metadata?: Metadata): string[];
  /** Why its groups cannot be believed under these settings. */
  objection?(settings: ProviderSettings): string | undefined;
  read(request: GroupRequest): Promise<Memberships>;
}

/** What an export says about an account at a provider. */
export interface ImportedAccount {
  /** As the export spells it. Empty if it has none. */
  id: string;
  /** Only an export of ours has it. */
  issuer: string | null;
  email: string | null;
}

/** How other systems' exports differ from what a login gives. */
export interface ImportRule {
  /** Where the profile has further ids that they keep in place of our subject. Nobody can choose such an id. */
  otherIds?: ProfileField[];
  /** An export's id as the profile spells it. */
  cleanId?(id: string, settings: ProviderSettings): string;
  /** Recognises a clean id that no login gives, such as a username. */
  isForeignId?(id: string): boolean;
  /** Whether the settings would let this account sign in. Undefined if the export does not show it. */
  admits?(account: ImportedAccount, settings: ProviderSettings): boolean | undefined;
  /** Stands in for the issuer, which exports lack, until the first login. */
  unknownIssuer?: string;
  /** Whether this id is given out for one registration only. */
  isAppScoped?(id: string): boolean;
  /** They call an address verified in cases where a login may not. */
  overstatesEmail?: boolean;
}

export const APP_SCOPED_IDS: ImportRule = { isAppScoped: () => true };

type BySettings<Value> = Value | ((settings: ProviderSettings) => Value);

export interface ProviderDefinition {
  id: string;
  name: string;
  category: ProviderCategory;
  description: string;
  /** Other names that people search the marketplace for. */
  keywords?: string[];
  /** `color` is the tile's. `icon` is a simple-icons slug, `cib:NAME` or, in colour, `logos:NAME`. Without one the tile shows an initial. */
  logo: { color: string; icon?: string };
  consoleUrl?: string;
  setupSteps: string[];
  settings?: Setting[];
  /** `no_secret`: `makeSecret` stands in for it. `none`: there is nothing to register. */
  credentials?: 'optional_secret' | 'no_secret' | 'none';

  protocol: 'oidc' | 'oauth2';
  server: ServerLocation | ((settings: ProviderSettings, sandboxUrl: string | undefined) => ServerLocation);
  scopes: string[];
  /** Added to every login. Under OpenID Connect the default is `openid`. */
  requiredScopes?: string[];
  scopeSeparator?: ',';
  /** `undefined` leaves the choice to the discovery document. */
  clientAuth: BySettings<ClientAuth | undefined>;
  pkce: BySettings<boolean>;
  /** The challenge is sent, but nothing shows that the provider checks it. */
  pkceIsUnproven?: boolean;
  /** The `prompt` values that the provider understands, where discovery does not say. */
  prompts?: string[];
  /** It refuses a `prompt` that is a list. */
  takesOnePrompt?: boolean | ((metadata?: Metadata) => boolean);
  loginHintParameter?: string;
  authorizationParameters?: BySettings<Record<string, string>>;
  profile: ProfileRule;
  emailTrust: EmailTrust | ((settings: ProviderSettings, metadata?: Metadata) => EmailTrust);
  /** Why `trustEmail` would let strangers speak for a company's email domains, if it would. */
  objectionToTrust?: (settings: ProviderSettings) => string | undefined;
  refresh?: 'unasked' | RefreshRequest;
  revocation?: RevocationRule;
  /**
   * Phone apps may bring its ID tokens, so `settings` must hold `nativeSettings`. Their codes are redeemed, and the
   * tokens refreshed and revoked, under the ID token's audience or under the configuration's client id.
   */
  native?: { redeemsAs: 'audience' | 'client' };
  groups?: GroupRule;
  imports?: ImportRule;

  // Oddities.
  /** The provider's names for `client_id` and `client_secret`. */
  credentialNames?: { id: string; secret: string };
  authorizationFragment?: string;
  /** Its redirect has a fragment, which browsers carry on through later redirects. */
  leavesFragment?: boolean;
  /** Seconds after which to refresh, where tokens expire but the provider does not say when. */
  assumedLifetime?: number;
  omitsNonce?: boolean;
  /** ID tokens may be HS256, keyed by the client secret. */
  signsWithSecret?: boolean;
  /** A cancelled login comes back with neither a code nor an error. */
  cancelsSilently?: boolean;
  grantedScopesInCallback?: boolean;
  /** The code exchange must repeat `state`. */
  repeatsState?: boolean;
  /** A callback parameter that the code exchange and every refresh must repeat. */
  deviceParameter?: string;
  /** For a provider that wants callers to name themselves in its own way. */
  userAgent?(client: ProviderClient): string;
  makeSecret?(credentials: ProviderCredentials, now: Date): Promise<string>;
  /** Reshapes the standard request to the token endpoint. */
  tokenCall?(call: Call & { form: Record<string, string> }, client: ProviderClient): Call;
  /** Swaps a short-lived access token for a long-lived one, where there are no refresh tokens. */
  longLivedTokenCall?(url: string, accessToken: string): Call;
  /** The usual spelling of a scope that has two. */
  shortScope?(scope: string): string;
  /** Recognises the issuer, where it has more than one spelling. */
  isIssuer?(issuer: string): boolean;
  /** Where subjects are unique, if the issuer does not say. Changing it orphans every identity. */
  namespace?(settings: ProviderSettings, profile: JsonObject): string;
  /** Throws a ProviderFailure to turn a person away. Under OpenID Connect it sees only signed claims. */
  admit?(claims: JsonObject, settings: ProviderSettings): void;
  /** Reads the provider's own error codes, which it is given in lower case. */
  diagnose?(error: ProviderError, client: ProviderClient): FailureCause | undefined;
  /** Recognises "this grant has ended" in the refusal of a refresh, where it is not `invalid_grant`. */
  isDeadGrant?(error: ProviderError): boolean;
}

export function bySettings<Value>(value: BySettings<Value>, settings: ProviderSettings): Value {
  return typeof value === 'function' ? (value as (settings: ProviderSettings) => Value)(settings) : value;
}
