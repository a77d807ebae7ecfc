// Which of a client's addresses a snippet uses, and which it suggests where none will do.
import type { ClientSummaryFragment } from '../../generated/graphql.js';
import type { Addresses, Snippet } from './snippets/snippet.js';

/** Not an app's own scheme, nor a pattern. */
function isWebAddress(uri: string): boolean {
  return /^https?:[^*]+$/.test(uri) && URL.canParse(uri);
}

export function fittingRedirectUris(snippet: Snippet, client: ClientSummaryFragment): string[] {
  return client.redirectUris.filter((uri) => isWebAddress(uri) && snippet.fits(uri));
}

/** The framework's usual path, on the client's own site if that will do. */
function suggestedRedirectUri({ usualRedirectUri, fits }: Snippet, client: ClientSummaryFragment): string {
  const { pathname } = new URL(usualRedirectUri);
  const onOwnSites = client.redirectUris.filter(isWebAddress).map((site) => new URL(pathname, site).href);
  return onOwnSites.find(fits) ?? usualRedirectUri;
}

export function addressesFor(snippet: Snippet, client: ClientSummaryFragment, wanted?: string): Addresses {
  const fitting = fittingRedirectUris(snippet, client);
  const redirectUri =
    fitting.find((uri) => uri === wanted) ?? fitting[0] ?? suggestedRedirectUri(snippet, client);
  const { origin } = new URL(redirectUri);
  if (snippet.afterSignOut.startsWith('/'))
    return { redirectUri, postLogoutUri: origin + snippet.afterSignOut };
  const onSameSite = client.postLogoutRedirectUris.find(
    (uri) => uri === origin || uri.startsWith(`${origin}/`),
  );
  return { redirectUri, postLogoutUri: onSameSite ?? `${origin}/` };
}
