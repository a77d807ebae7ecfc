// Which of a client's redirect URIs a snippet uses, and which it suggests where none will do.
import type { ClientSummaryFragment } from '../../generated/graphql.js';
import { isOnPosternsPort, onFreePort } from './ports.js';
import type { RedirectSnippet, Site } from './snippets/snippet.js';

/** Those at which a snippet could answer: not an app's own scheme, a pattern, or a port of Postern's. */
function webUris({ redirectUris }: ClientSummaryFragment, posternUrls: string[]): string[] {
  return redirectUris.filter(
    (uri) => /^https?:[^*]+$/.test(uri) && URL.canParse(uri) && !isOnPosternsPort(uri, posternUrls),
  );
}

export function fittingRedirectUris(
  snippet: RedirectSnippet,
  client: ClientSummaryFragment,
  posternUrls: string[],
): string[] {
  return webUris(client, posternUrls).filter(snippet.fits);
}

function postLogoutUriAt(origin: string, snippet: RedirectSnippet, client: ClientSummaryFragment): string {
  if (snippet.afterSignOut.startsWith('/')) return origin + snippet.afterSignOut;
  const onSameSite = client.postLogoutRedirectUris.find(
    (uri) => uri === origin || uri.startsWith(`${origin}/`),
  );
  return onSameSite ?? `${origin}/`;
}

export function siteFor(
  snippet: RedirectSnippet,
  client: ClientSummaryFragment,
  posternUrls: string[],
  wanted?: string,
): Site {
  const fitting = fittingRedirectUris(snippet, client, posternUrls);
  const usual = new URL(onFreePort(snippet.usualRedirectUri, posternUrls));
  const usualOnOwnSites = webUris(client, posternUrls).map((site) => new URL(usual.pathname, site).href);
  const redirectUri =
    fitting.find((uri) => uri === wanted) ?? fitting[0] ?? usualOnOwnSites.find(snippet.fits) ?? usual.href;
  const { origin, port } = new URL(redirectUri);
  // A URI without a port is behind a proxy, which leaves the port to the program.
  return { redirectUri, postLogoutUri: postLogoutUriAt(origin, snippet, client), port: port || usual.port };
}
