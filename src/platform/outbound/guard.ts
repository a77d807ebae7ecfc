import { isIP, type LookupFunction } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildConnector } from 'undici';
import { bareHost, isLoopbackHost, isPublicAddress, parseHostEntry } from '../private-hosts.js';

/** Gives every IP address of a host name. */
export type Resolver = (hostname: string) => Promise<string[]>;

export class PrivateAddressError extends Error {}

type Destination = Pick<URL, 'protocol' | 'hostname' | 'port'>;

export function privateHostRefusal(host: string): string {
  return `${host} is on a private IP address. To reach it, add it to POSTERN_ALLOW_PRIVATE_HOSTS.`;
}

export interface OutboundGuard {
  refusal: (url: string) => string | null;
  connect: buildConnector.connector;
  /** Before a proxy connects in our place: rejects a name that is private as far as this machine can see. */
  checkName: (destination: Destination) => Promise<void>;
}

/** Behind a proxy, DNS may never answer for an outside name. */
const LOOKUP_PATIENCE_MS = 1000;

/** Keeps requests whose URL an admin chose away from the network that Postern itself stands in. */
export function createGuard(
  allowedHosts: string[],
  resolve: Resolver,
  { timeoutMs: timeout, mustResolve }: { timeoutMs: number; mustResolve?: boolean },
): OutboundGuard {
  const allowed = allowedHosts.flatMap((entry) => parseHostEntry(entry) ?? []);
  const connectAnywhere = buildConnector({ timeout, lookup: lookupWith(resolve, () => true) });
  const connectToPublic = buildConnector({ timeout, lookup: lookupWith(resolve, isPublicAddress) });

  function isAllowed({ protocol, hostname, port }: Destination): boolean {
    const portNumber = Number(port || (protocol === 'https:' ? 443 : 80));
    return allowed.some(
      (entry) => bareHost(entry.hostname) === bareHost(hostname) && (entry.port ?? portNumber) === portNumber,
    );
  }

  return {
    refusal(text) {
      if (!URL.canParse(text)) return 'This is not a URL. It must begin with https://.';
      const url = new URL(text);
      if (url.protocol !== 'https:' && url.protocol !== 'http:') return 'The URL must begin with https://.';
      if (url.username || url.password) return 'The URL must not contain a username or password.';
      if (isAllowed(url)) return null;
      // An IP literal is never looked up, so this is its only check before the connection.
      const host = bareHost(url.hostname);
      if (isIP(host) ? !isPublicAddress(host) : isLoopbackHost(host)) return privateHostRefusal(url.host);
      if (url.protocol === 'http:') {
        return `${url.host} must be reached over https, unless it is in POSTERN_ALLOW_PRIVATE_HOSTS.`;
      }
      return null;
    },

    connect(destination, done) {
      if (isAllowed(destination)) connectAnywhere(destination, done);
      else connectToPublic(destination, done);
    },

    async checkName(destination) {
      if (isAllowed(destination) || isIP(destination.hostname)) return;
      const lookup = resolve(destination.hostname).catch(() => []);
      const addresses = await (mustResolve
        ? lookup
        : Promise.race([lookup, sleep(LOOKUP_PATIENCE_MS, [], { ref: false })]));
      if (mustResolve && addresses.length === 0) throw noAddress();
      if (!addresses.every(isPublicAddress)) throw new PrivateAddressError();
    },
  };
}

function noAddress(): Error {
  return Object.assign(new Error('No IP address'), { code: 'ENOTFOUND' });
}

/** The socket connects to the very addresses checked here, so a second DNS answer cannot slip in. */
function lookupWith(resolve: Resolver, accepts: (address: string) => boolean): LookupFunction {
  return (hostname, options, done) => {
    resolve(hostname).then(
      (addresses) => {
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        const [first] = found;
        if (!first) done(noAddress(), []);
        else if (!addresses.every(accepts)) done(new PrivateAddressError(), []);
        else if (options.all) done(null, found);
        else done(null, first.address, first.family);
      },
      (error: NodeJS.ErrnoException) => done(error, []),
    );
  };
}
