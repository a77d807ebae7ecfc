import { isPattern } from '../../applications/preview-patterns.js';
import { hasNativeScheme, isLoopback, isRegistered } from '../../applications/redirect-uris.js';

function siteOf(uri: string): string | undefined {
  if (!URL.canParse(uri)) return undefined;
  const { protocol, host } = new URL(uri);
  return protocol + host;
}

/** The registered URI that best stands in for `asked`, which only ever picks among them or fills in a pattern. */
export function nearestRegistered(registered: string[], asked = ''): string | undefined {
  if (isRegistered(registered.filter(isPattern), asked)) return asked;
  const exact = registered.filter((uri) => !isPattern(uri));
  return (
    exact.find((uri) => isRegistered([uri], asked)) ??
    exact.find((uri) => siteOf(uri) === siteOf(asked)) ??
    // Anyone can open a public site; the others need a program on the user's device.
    exact.find((uri) => !hasNativeScheme(uri) && !isLoopback(uri)) ??
    exact[0]
  );
}
