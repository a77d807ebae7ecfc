// The ways out. undici's ProxyAgent is not one: it cannot tell a proxy's failure from the host's, and for
// plain http it drops the size limit, or asks an https proxy for a tunnel to port 80.
import type { Socket } from 'node:net';
import { Agent, buildConnector, Pool, type Dispatcher } from 'undici';
import type { ProxyServer } from '../settings/proxies.js';
import { explain, OutboundError } from './failures.js';
import type { OutboundGuard } from './guard.js';

export interface Message {
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array | null;
  signal?: AbortSignal;
}

export interface Route {
  request: (url: URL, message: Message) => Promise<Dispatcher.ResponseData>;
  /** How an error names a host that is reached this way. */
  describe: (host: string) => string;
  close: () => Promise<unknown>;
}

interface Limits {
  timeoutMs: number;
  maxResponseSize: number;
}

/** These sign their own error pages, and leave the Server header of a host's answer as it is. */
const KNOWN_PROXIES = /^(squid|tinyproxy)\b/i;

export function directRoute(guard: OutboundGuard, { maxResponseSize }: Limits): Route {
  const agent = new Agent({ connect: guard.connect, maxResponseSize });
  return { request: requestWith(agent), describe: (host) => host, close: () => agent.destroy() };
}

/** For https: the proxy opens a tunnel, and sees only the host and port. */
export function tunnelRoute(proxy: ProxyServer, guard: OutboundGuard, limits: Limits): Route {
  const pool = poolTo(proxy, limits);
  const secure = buildConnector({ timeout: limits.timeoutMs });

  async function openTunnel(destination: buildConnector.Options): Promise<Socket> {
    await guard.checkName(destination);
    const host = destination.port ? `${destination.host}` : `${destination.host}:443`;
    const { statusCode, socket } = await pool
      .connect({ path: host, headers: headersFor(proxy, host) })
      .catch((error: unknown) => Promise.reject(failureOf(proxy, error)));
    if (statusCode >= 200 && statusCode < 300) return socket as Socket;
    socket.on('error', () => undefined).destroy();
    throw refusalBy(proxy, host, statusCode);
  }

  const agent = new Agent({
    maxResponseSize: limits.maxResponseSize,
    connect(destination, done) {
      openTunnel(destination)
        .then((httpSocket) => secure({ ...destination, httpSocket }, done))
        .catch((error: Error) => done(error, null));
    },
  });
  return {
    request: requestWith(agent),
    describe: through(proxy),
    close: () => Promise.all([agent.destroy(), pool.destroy()]),
  };
}

/**
 * For plain http: the proxy gets the request itself, since most open tunnels only to port 443.
 * There is no name to check, because only a host that is allowed to be private may use http.
 */
export function forwardingRoute(proxy: ProxyServer, limits: Limits): Route {
  const pool = poolTo(proxy, limits);
  return {
    async request(url, message) {
      const answer = await pool.request({
        ...message,
        path: url.origin + url.pathname + url.search,
        headers: { ...message.headers, ...headersFor(proxy, url.host) },
      });
      const { statusCode, headers, body } = answer;
      const isRefusal =
        statusCode === 407 || (statusCode >= 400 && KNOWN_PROXIES.test(String(headers.server)));
      if (!isRefusal) return answer;
      body.on('error', () => undefined).destroy();
      throw refusalBy(proxy, url.host, statusCode);
    },
    describe: through(proxy),
    close: () => pool.destroy(),
  };
}

function requestWith(agent: Agent): Route['request'] {
  return (url, message) => agent.request({ origin: url.origin, path: url.pathname + url.search, ...message });
}

/** The operator chose the proxy, so its address is not guarded. */
function poolTo(proxy: ProxyServer, { timeoutMs, maxResponseSize }: Limits): Pool {
  // Shorter than the request's own limit, so that a proxy that is down takes the blame.
  const connect = buildConnector({ timeout: timeoutMs / 2 });
  return new Pool(proxy.origin, {
    maxResponseSize,
    headersTimeout: timeoutMs,
    connect(destination, done) {
      // undici takes the name for TLS from the Host header, which here is not the proxy's.
      connect({ ...destination, servername: undefined }, (error, socket) => {
        if (error) done(failureOf(proxy, error), null);
        else done(null, socket);
      });
    },
  });
}

function headersFor({ authorization }: ProxyServer, host: string): Record<string, string> {
  return authorization ? { host, 'proxy-authorization': authorization } : { host };
}

function through({ setting }: ProxyServer): Route['describe'] {
  return (host) => `${host}, through the proxy in ${setting},`;
}

function failureOf({ setting }: ProxyServer, error: unknown): OutboundError {
  return new OutboundError('proxy', explain(error, `The proxy in ${setting}`).message);
}

function refusalBy({ setting }: ProxyServer, host: string, status: number): OutboundError {
  const what = [401, 407].includes(status)
    ? 'requires a valid username and password in its URL'
    : `${status < 500 ? 'refused to' : 'could not'} reach ${host}`;
  return new OutboundError('proxy', `The proxy in ${setting} ${what} (status ${status}).`);
}
