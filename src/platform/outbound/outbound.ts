import { lookup } from 'node:dns/promises';
import { promisify } from 'node:util';
import { brotliDecompress, unzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import type { Proxies } from '../settings/proxies.js';
import { explain, OutboundError, timedOut } from './failures.js';
import { createGuard, PrivateAddressError, privateHostRefusal, type Resolver } from './guard.js';
import { goesDirect } from './no-proxy.js';
import { directRoute, forwardingRoute, tunnelRoute, type Message, type Route } from './routes.js';

interface OutboundInit {
  method?: string;
  headers?: Record<string, string>;
  body?: string | URLSearchParams | Uint8Array | null;
  signal?: AbortSignal | null;
}

export interface OutboundAnswer {
  status: number;
  /** By their names in lower case. */
  headers: Partial<Record<string, string>>;
  text: string;
}

/** A redirect is returned instead of followed. */
export type OutboundFetch = (url: string, init?: OutboundInit) => Promise<OutboundAnswer>;

/** The one door for HTTP to providers and webhooks. */
export interface Outbound {
  fetch: OutboundFetch;
  /** Resolves as soon as the answer's headers have come, whatever then becomes of the body. */
  send: (url: string, init?: OutboundInit) => Promise<Omit<OutboundAnswer, 'text'>>;
  /** Why `fetch` would refuse this URL, as far as can be told without DNS. */
  refusal: (url: string) => string | null;
  close: () => Promise<void>;
}

interface OutboundOptions {
  allowedPrivateHosts: string[];
  proxies?: Proxies;
  timeoutMs?: number;
  maxResponseSize?: number;
  resolve?: Resolver;
  /** Refuses a name that has no address here, which is otherwise left to the proxy. */
  mustResolve?: boolean;
}

const MAX_BODY_BYTES = 1024 * 1024;
const DISCARD_MS = 1000;
const utf8 = new TextDecoder();
const DECODERS = new Map([
  ['gzip', promisify(unzip)],
  ['deflate', promisify(unzip)],
  ['br', promisify(brotliDecompress)],
]);

export function createOutbound(options: OutboundOptions): Outbound {
  const { allowedPrivateHosts, proxies, timeoutMs = 10_000, resolve = resolveWithSystem } = options;
  const guard = createGuard(allowedPrivateHosts, sharingLookups(resolve), { ...options, timeoutMs });
  const { refusal } = guard;
  const limits = { timeoutMs, maxResponseSize: options.maxResponseSize ?? MAX_BODY_BYTES };
  const direct = directRoute(guard, limits);
  const proxied = {
    http: proxies?.http && forwardingRoute(proxies.http, limits),
    https: proxies?.https && tunnelRoute(proxies.https, guard, limits),
  };

  function routeTo(url: URL): Route {
    const scheme = url.protocol === 'https:' ? 'https' : 'http';
    const [proxy, route] = [proxies?.[scheme], proxied[scheme]];
    return proxy && route && !goesDirect(url, proxy, proxies?.except ?? []) ? route : direct;
  }

  async function request<Result>(
    address: string,
    init: OutboundInit,
    read: (answer: Dispatcher.ResponseData) => Result | Promise<Result>,
  ): Promise<Result> {
    const refused = refusal(address);
    if (refused !== null) throw new OutboundError('blocked', refused);
    const url = new URL(address);
    const route = routeTo(url);
    const party = route.describe(url.host);
    const explained = (error: unknown): OutboundError =>
      error instanceof PrivateAddressError
        ? new OutboundError('blocked', privateHostRefusal(url.host))
        : explain(error, party);
    const deadline = new AbortController();
    const expire = (): void => deadline.abort();
    const timer = setTimeout(expire, timeoutMs);
    init.signal?.addEventListener('abort', expire);
    try {
      if (init.signal?.aborted) throw timedOut(party);
      return await new Promise<Result>((succeed, fail) => {
        // undici notices an abort only once it is connected, and DNS or a handshake may hang before that.
        deadline.signal.addEventListener('abort', () => fail(timedOut(party)));
        route
          .request(url, toMessage(init, deadline.signal))
          .then(read)
          .then(succeed, (error) => fail(explained(error)));
      });
    } finally {
      clearTimeout(timer);
      init.signal?.removeEventListener('abort', expire);
    }
  }

  return {
    fetch: (url, init = {}) => request(url, init, toAnswer),
    send: (url, init = {}) => request(url, init, withoutBody),
    refusal,
    async close() {
      await Promise.all([direct.close(), proxied.http?.close(), proxied.https?.close()]);
    },
  };
}

async function resolveWithSystem(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/** The system looks up only a few names at a time, so one whose DNS hangs must not take every turn. */
function sharingLookups(resolve: Resolver): Resolver {
  const underWay = new Map<string, Promise<string[]>>();
  return (hostname) => {
    const addresses = underWay.get(hostname) ?? resolve(hostname).finally(() => underWay.delete(hostname));
    underWay.set(hostname, addresses);
    return addresses;
  };
}

function toMessage({ method = 'GET', headers = {}, body }: OutboundInit, signal: AbortSignal): Message {
  const merged: Record<string, string> = { 'user-agent': 'Postern' };
  const isForm = body instanceof URLSearchParams;
  if (isForm) merged['content-type'] = 'application/x-www-form-urlencoded';
  for (const [name, value] of Object.entries(headers)) merged[name.toLowerCase()] = value;
  return { method: method.toUpperCase(), headers: merged, body: isForm ? body.toString() : body, signal };
}

/** A short body is read away, so that its connection can be used again. Any other loses the connection. */
function withoutBody(answer: Dispatcher.ResponseData): Omit<OutboundAnswer, 'text'> {
  answer.body.dump({ limit: MAX_BODY_BYTES, signal: AbortSignal.timeout(DISCARD_MS) }).catch(() => undefined);
  return { status: answer.statusCode, headers: headersOf(answer) };
}

function headersOf({ headers }: Dispatcher.ResponseData): OutboundAnswer['headers'] {
  return Object.fromEntries(
    Object.entries(headers).map(([name, values = []]) => [name, [values].flat().join(', ')]),
  );
}

async function toAnswer(answer: Dispatcher.ResponseData): Promise<OutboundAnswer> {
  let body = await answer.body.bytes();
  if (answer.statusCode > 599) throw new RangeError('HTTP has no such status.');
  const headers = headersOf(answer);
  // Compression is never asked for, but some servers apply it anyway.
  const decode = DECODERS.get(headers['content-encoding']?.toLowerCase() ?? '');
  if (decode && body.length > 0) body = await decode(body, { maxOutputLength: MAX_BODY_BYTES });
  return { status: answer.statusCode, headers, text: utf8.decode(body) };
}
