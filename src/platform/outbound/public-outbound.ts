// The door for addresses that a stranger chose.
import { Resolver } from 'node:dns/promises';
import { isLoopbackHost, LOOPBACK_HOSTS } from '../private-hosts.js';
import type { Settings } from '../settings/settings.js';
import { OutboundError } from './failures.js';
import { createOutbound, type Outbound } from './outbound.js';

export const MAX_PUBLIC_DOCUMENT_BYTES = 8 * 1024;
const TIMEOUT_MS = 5000;
const MAX_AT_ONCE = 32;

export type PublicOutbound = Pick<Outbound, 'fetch' | 'close'>;

/** The system looks up two names at a time, so a stranger's slow ones would hold up those of providers. */
async function resolveByDns(hostname: string): Promise<string[]> {
  if (isLoopbackHost(hostname)) return ['127.0.0.1', '::1'];
  const resolver = new Resolver({ timeout: 2000, tries: 2 });
  const answers = await Promise.allSettled([resolver.resolve4(hostname), resolver.resolve6(hostname)]);
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
}

export function createPublicOutbound({
  isDev,
  proxies,
}: Pick<Settings, 'isDev' | 'proxies'>): PublicOutbound {
  const outbound = createOutbound({
    allowedPrivateHosts: isDev ? LOOPBACK_HOSTS : [],
    proxies,
    timeoutMs: TIMEOUT_MS,
    maxResponseSize: MAX_PUBLIC_DOCUMENT_BYTES,
    resolve: resolveByDns,
    mustResolve: true,
  });
  let underWay = 0;
  return {
    // A stranger's hosts must not use up our sockets, neither by stalling nor by keeping them alive.
    async fetch(url, init = {}) {
      if (underWay >= MAX_AT_ONCE) throw new OutboundError('blocked', 'Too many downloads are in progress.');
      underWay++;
      try {
        return await outbound.fetch(url, { ...init, headers: { ...init.headers, connection: 'close' } });
      } finally {
        underWay--;
      }
    },
    close: outbound.close,
  };
}
