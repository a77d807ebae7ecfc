import type { Ledger } from './ledger.js';

export interface Person {
  subject: string;
  email?: string | null;
  emailVerified?: boolean;
  name?: string | null;
  avatarUrl?: string | null;
  /** At GitHub, Discord and Microsoft, as a configuration writes them. Change the list, and they have left. */
  groups?: string[];
  /** Added to the ID token and the profile, such as Google's `hd` or Microsoft's `tid`. */
  claims?: Record<string, unknown>;
}

export interface ApprovalOptions {
  /** The life of this grant's access tokens in seconds; null for no `expires_in`. */
  expiresIn?: number | null;
  /** Granted in place of those asked for. */
  scopes?: string[];
  /** Overrides the provider's own rule on whether one comes. */
  refreshToken?: boolean;
  /** Overrides claims of the ID token alone. */
  idToken?: Record<string, unknown>;
  /** Signs the ID token with a key that is not the provider's, with the client secret, or not at all. */
  signature?: 'foreign_key' | 'client_secret' | 'none';
}

export interface FakeClient {
  clientId: string;
  clientSecret?: string;
  /** If left out, any is accepted. */
  redirectUri?: string;
  /** For Apple, which takes a JWT signed with this key. `key` is either half, as PEM. */
  signingKey?: { teamId: string; keyId: string; key: string };
}

export interface FakeRequest {
  method: string;
  /** As the real provider would see it. */
  url: string;
  host: string;
  path: string;
  headers: Record<string, string | undefined>;
  query: Record<string, string>;
  form: Record<string, string>;
  json: Record<string, string>;
  body: string;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** Text goes out as it is, anything else as JSON. */
  body?: unknown;
}

export interface Grant {
  fake: FakeProvider;
  client: FakeClient;
  person: Person;
  options: ApprovalOptions;
  /** The authorization request. */
  asked: Record<string, string>;
  authorizationPath: string;
  scopes: string[];
  isFirstConsent: boolean;
  ended: boolean;
}

export type Serve = (ledger: Ledger, fake: FakeProvider, request: FakeRequest) => Answer | Promise<Answer>;

export type Fault = 'client' | 'code' | 'redirect_uri' | 'refresh_token' | 'access_token' | 'request';

/** `basic` is unescaped after decoding, as RFC 6749 has it; `plain_basic` is compared as it comes. */
export type Credentials = 'body' | 'query' | 'basic' | 'plain_basic' | 'client_id' | 'bearer' | 'none';

/** How one provider behaves, written from its documentation and never from the catalog. */
export interface FakeProvider {
  id: string;
  issuer?: string;
  /** Serves a discovery document under its issuer, with these fields besides the usual ones. */
  discovery?: true | Record<string, unknown>;
  /** `*` stands for one path segment. */
  endpoints: {
    authorization: string;
    token: string;
    refresh?: string;
    userinfo?: string;
    revocation?: string;
    jwks?: string;
  };
  scopeSeparator?: ',';
  credentials: Credentials[];
  credentialNames?: { id: string; secret: string };
  tokenRequest?: 'json' | 'query';
  pkce: 'required' | 'supported' | 'unknown' | 'refused';
  /** Parameters without which the authorization request fails. */
  requires?: Record<string, string>;
  unknownScopes?: string[];
  /** Refuses a `prompt` that is a list. */
  takesOnePrompt?: boolean;
  /** Requests to its API without such a user agent are blocked. */
  userAgent?: RegExp;
  cancel?: Record<string, string>;
  callback?(grant: Grant): Record<string, string>;
  /** Seconds; null where the answer has no `expires_in`. An hour if left out. */
  lifetime?: number | null;
  refresh?: {
    /** Always, if left out. */
    when?(grant: Grant): boolean;
    /** Seconds; without end if left out. */
    lifetime?(grant: Grant): number;
    /** `rotating` ends the old token, `additional` leaves it valid, and `none` sends no new one. */
    rotation: 'rotating' | 'additional' | 'none';
  };
  acceptsTokenRequest?(parameters: Record<string, string>, grant: Grant, request: FakeRequest): boolean;
  tokenAnswer?(standard: Record<string, unknown>, grant: Grant, request: FakeRequest): unknown;
  error?(fault: Fault): Answer | undefined;
  algorithm?: 'ES256' | 'HS256';
  idToken?(person: Person, grant: Grant): Record<string, unknown>;
  /** Where the profile request carries the access token, if it is not a GET with a bearer token. */
  profileToken?(request: FakeRequest): string | false | undefined;
  profile?(person: Person, request: FakeRequest, grant: Grant): unknown;
  /** Endpoints that no other provider has, by URL. */
  ownEndpoints?: Record<string, Serve>;
  /** Answers `/emails` under the profile URL. */
  emails?(person: Person, grant: Grant): Answer;
  revocation?: {
    method?: 'DELETE';
    credentials: Credentials[];
    /** Where the token is, as `form.token`; `bearer` is the Authorization header. */
    token: `${'form' | 'json' | 'query'}.${string}` | 'bearer';
    takes: 'either' | 'access' | 'refresh';
    accepts?(request: FakeRequest, grant: Grant): boolean;
    answer?: Answer;
    /** The grant's other token lives on. */
    endsOneToken?: boolean;
    /** Replaces every other rule for the requests that it answers. */
    serveFirst?(ledger: Ledger, fake: FakeProvider, request: FakeRequest): Answer | undefined;
    /** The person's earlier tokens end too. */
    endsEveryLogin?: boolean;
    /** Refuses a token that is not live, where RFC 7009 would shrug. */
    unknownToken?: Answer;
  };

  /** What the contract test enters, and what it expects of a person with a confirmed address. */
  example: {
    settings?: Record<string, string>;
    scopes: string[];
    subject: string;
    email: 'verified_by_flag' | 'verified' | 'unverified' | 'absent';
    /** Null where the provider gives no name. */
    name?: null;
    /** Null where the provider gives no picture; a URL where it is built from an ID. */
    avatarUrl?: string | null;
  };
}
