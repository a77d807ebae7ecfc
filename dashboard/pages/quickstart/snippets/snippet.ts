import type { ClientType, ExtraGrant } from '../../../generated/graphql.js';

export const SCOPE = 'openid profile email';

export interface ClientValues {
  clientId: string;
  apiUrl: string;
  gateUrl: string;
  isConfidential: boolean;
  /** The URLs of the resources that it may call as itself. */
  resourceUrls: string[];
}

/** Where a snippet's program answers. */
export interface Site {
  redirectUri: string;
  postLogoutUri: string;
  port: string;
}

export type SnippetValues = ClientValues & Site;

interface SnippetOf<Values> {
  name: string;
  /** What it is for, and which library it uses. */
  summary: string;
  /** What to do with the files. Backticks mark code. */
  steps: (values: Values) => string[];
  /** The code, by file name. */
  files: (values: Values) => Record<string, string>;
  /** Set if only one type of client will do. */
  needs?: { type: ClientType; because: string };
}

/** How to get tokens with a grant type that needs no redirect URI. */
export interface GrantSnippet extends SnippetOf<ClientValues> {
  grant: ExtraGrant;
}

/** How to sign in and out through the browser, with one framework. */
export interface RedirectSnippet extends SnippetOf<SnippetValues> {
  /** The redirect URI to suggest to a client that has none that fits. */
  usualRedirectUri: string;
  /** Whether it can answer at this redirect URI of the client's. */
  fits: (redirectUri: string) => boolean;
  /** Where users return after signing out: a path that it insists on, any page, or nowhere as they never leave. */
  afterSignOut: `/${string}` | 'anywhere' | 'stays';
}

export type Snippet = GrantSnippet | RedirectSnippet;

/** A string literal. For the ASCII of URLs and ids, JavaScript's is also Python's and C#'s. */
export const quote: (text: string) => string = JSON.stringify;

export const NO_SECRETS: Snippet['needs'] = {
  type: 'PUBLIC',
  because: 'Code in a browser cannot keep a client secret.',
};

/** Libraries put a redirect URI together from its origin and path, and Postern compares it as text. */
export function isOriginAndPath(uri: string): boolean {
  const { origin, pathname } = new URL(uri);
  return uri === origin + pathname;
}

/** Whether a router would take its path literally, and the snippet has no other use for it. */
export function isPlainRoute(uri: string): boolean {
  const pathname = pathOf(uri);
  return isOriginAndPath(uri) && /^(\/[\w.~-]+)+\/?$/.test(pathname) && !/^\/log(in|out)\/?$/.test(pathname);
}

export function pathOf(uri: string): string {
  return new URL(uri).pathname;
}

/** The steps that set the environment. `own` is the variable from which the framework makes its cookies' key. */
export function secretsToSet({ isConfidential }: ClientValues, own?: string): string[] {
  const clientSecret =
    'Set the environment variable `POSTERN_CLIENT_SECRET` to the client secret. Postern shows it only once, so rotate it in the client’s settings if you no longer have it.';
  return [
    ...(isConfidential ? [clientSecret] : []),
    ...(own ? [`Set the environment variable \`${own}\` to a long random string.`] : []),
  ];
}
