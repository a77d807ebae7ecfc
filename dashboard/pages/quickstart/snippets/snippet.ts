import type { ClientType } from '../../../generated/graphql.js';

export const SCOPE = 'openid profile email';

export interface Addresses {
  redirectUri: string;
  postLogoutUri: string;
}

export interface SnippetValues extends Addresses {
  clientId: string;
  apiUrl: string;
  gateUrl: string;
  isConfidential: boolean;
}

/** How to sign in and out with one framework. */
export interface Snippet {
  name: string;
  /** What to do besides copying the files. Backticks mark code. */
  setUp: (values: SnippetValues) => string;
  /** The code, by file name. */
  files: (values: SnippetValues) => Record<string, string>;
  /** Set if only one type of client will do. */
  needs?: { type: ClientType; because: string };
  /** The redirect URI to suggest to a client that has none that fits. */
  usualRedirectUri: string;
  /** Whether it can answer at this address of the client's. */
  fits: (redirectUri: string) => boolean;
  /** Where users return after signing out: a path that it insists on, any page, or nowhere as they never leave. */
  afterSignOut: `/${string}` | 'anywhere' | 'stays';
}

/** A string literal. For the ASCII of addresses and ids, JavaScript's is also Python's and C#'s. */
export const quote: (text: string) => string = JSON.stringify;

export const NO_SECRETS: Snippet['needs'] = { type: 'PUBLIC', because: 'A browser cannot keep a secret.' };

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

/** An address on https is behind a proxy, which leaves the port to the program. */
export function portOf(uri: string, usual: number): string {
  return new URL(uri).port || String(usual);
}

/** The sentence about the environment. `own` is the variable from which the framework makes its cookies' key. */
export function secretsToSet({ isConfidential }: SnippetValues, own?: string): string {
  const settings = [
    isConfidential && '`POSTERN_CLIENT_SECRET` to this client’s secret',
    own && `\`${own}\` to a long random string`,
  ].filter(Boolean);
  return settings.length > 0 ? ` Set ${settings.join(', and ')}.` : '';
}
