// Which server an identity is from. At another server, the same id is another person's.
import type { FileIdentity, Server } from './shape.js';

/** Where other systems' built-in providers sign people in, for those that have more than one server. */
const PUBLIC_HOSTS = new Map([
  ['github', 'github.com'],
  ['gitlab', 'gitlab.com'],
  ['paypal', 'paypal.com'],
  ['paypal-sandbox', 'sandbox.paypal.com'],
]);

/** Teams run servers of their own under these names, and each numbers its users from 1. */
const SELF_HOSTED = /^(github|gitlab|gitea|mastodon)$/i;

/** Of a URL, or of a host alone. */
export function hostOf(address: string): string | undefined {
  try {
    return new URL(address.includes('://') ? address : `https://${address}`).host || undefined;
  } catch {
    return undefined;
  }
}

/** One Keycloak server has an issuer for each realm, and every URL of a realm begins with it. */
export function realmIssuerOf(address: string): string | undefined {
  return /^(https?:\/\/[^?#]+?\/realms\/[^/?#]+)(\/?$|\/protocol\/)/.exec(address)?.[1];
}

function siteOf({ host }: Server): string {
  return host.replace(/^(www|api)\./, '');
}

/** By their issuers where both have one, since one host can serve several. */
export function isSameServer(one: Server, other: Server): boolean {
  if (!one.issuer || !other.issuer) return siteOf(one) === siteOf(other);
  return one.issuer.replace(/\/$/, '') === other.issuer.replace(/\/$/, '');
}

export function describeServer({ host, issuer }: Server): string {
  return issuer ?? host;
}

/** A provider that another system has built in, and calls `kind`. */
export function builtIn(kind: string): Pick<FileIdentity, 'kind' | 'server'> {
  const host = PUBLIC_HOSTS.get(kind);
  return { kind, server: host === undefined ? undefined : { host } };
}

/** A provider of which the file has only the name that an admin gave it. */
export function namedByAdmin(name: string): Pick<FileIdentity, 'kind'> {
  return { kind: SELF_HOSTED.test(name) ? null : undefined };
}
