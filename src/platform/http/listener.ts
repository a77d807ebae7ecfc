import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type Server,
  type ServerOptions,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { OperatorError } from '../errors/operator-error.js';
import { unavailable, type Problem } from '../errors/problem.js';
import type { Logger } from '../logging/logger.js';
import type { Metrics } from '../logging/metrics.js';
import {
  awaitTurn,
  CONNECTION_LIMITS,
  Places,
  refuseUnreadable,
  UpgradingOnlyToWebSocket,
} from './connections.js';
import { adoptRequestId, pathOf, requestIdOf } from './request.js';
import { sendProblem } from './respond.js';

const SHUTDOWN_GRACE_MS = 25_000;
const PROBES = ['/healthz', '/readyz', '/metrics'];

/** Express notes the matched route on the request; a handler outside Express does the same. */
export type RoutedRequest = IncomingMessage & { route?: { path: string } };

export interface Service {
  name: string;
  handle: (request: RoutedRequest, response: ServerResponse) => void;
  /** Words a refusal made before `handle` is reached. */
  refuse?: (response: ServerResponse, problem: Problem) => void;
  /** Another service on the same listener, if the request is for that one. */
  handOver?: (request: IncomingMessage) => Service | undefined;
}

export interface ListenOptions {
  host: string;
  port: number;
  /** The setting that names the port, for the message when it is taken. */
  portSetting: string;
  maxRequestsInFlight: number;
  log: Logger;
  /** The level at which requests that went well are logged. */
  requestLevel: 'info' | 'debug';
  metrics: Metrics;
  /** Only for a listener that the public cannot reach. */
  adoptsRequestIds?: boolean;
}

export interface Listener {
  server: Server;
  port: number;
  /** Stops accepting, and resolves when the requests in flight are answered. */
  close(): Promise<void>;
}

async function bind(server: Server, { host, port, portSetting }: ListenOptions): Promise<void> {
  try {
    await once(server.listen({ host, port, backlog: 2048 }), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      code === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop the process that uses it, or set ${portSetting} to a free port.`
        : `Cannot listen on ${host} port ${port} (${code}). Check the host and ${portSetting}.`,
    );
  }
}

/** Serves with request ids, a request log, metrics, and limits on slow clients and on load. */
export async function listen(host: Service, options: ListenOptions): Promise<Listener> {
  const { log, metrics } = options;
  const inFlight = new Places();
  let isClosing = false;

  function report(service: Service, response: ServerResponse, path: string, startedAt: number): void {
    const request: RoutedRequest = response.req;
    const ms = Math.round((performance.now() - startedAt) * 10) / 10;
    // 499 is the customary status for a client that left before the answer.
    const status = response.headersSent ? response.statusCode : 499;
    const route = request.route?.path ?? 'other';
    metrics.requestSeconds.observe({ service: service.name, route, status }, ms / 1000);
    const level = PROBES.includes(path) ? 'debug' : status >= 500 ? 'warn' : options.requestLevel;
    log[level](
      { requestId: requestIdOf(request), service: service.name, method: request.method, path, status, ms },
      'Request',
    );
  }

  function serve(request: RoutedRequest, response: ServerResponse): void {
    const startedAt = performance.now();
    const service = host.handOver?.(request) ?? host;
    const path = pathOf(request).slice(0, 300);
    if (options.adoptsRequestIds) adoptRequestId(request);
    if (isClosing) response.setHeader('Connection', 'close');
    response.on('close', () => {
      inFlight.free(response);
      report(service, response, path, startedAt);
      if (isClosing) server.closeIdleConnections();
    });
    if (inFlight.size < options.maxRequestsInFlight || path === '/healthz' || inFlight.evictSlowClient()) {
      inFlight.take(response, startedAt);
      service.handle(request, response);
    } else {
      const problem = unavailable(`More than ${options.maxRequestsInFlight} requests are in flight.`);
      (service.refuse ?? sendProblem)(response, problem);
    }
  }

  const serverOptions: ServerOptions = { ...CONNECTION_LIMITS, IncomingMessage: UpgradingOnlyToWebSocket };
  const server = createServer(serverOptions, (request, response) => {
    if (response.socket) serve(request, response);
    else awaitTurn(response, () => serve(request, response));
  });
  server.on('clientError', refuseUnreadable);
  // A client that stops reading its answer would otherwise hold its place for ever.
  server.timeout = 60_000;
  await bind(server, options);

  return {
    server,
    port: (server.address() as AddressInfo).port,
    async close() {
      isClosing = true;
      const closed = new Promise((resolve) => server.close(resolve));
      for (const response of inFlight.responses)
        if (!response.headersSent) response.setHeader('Connection', 'close');
      // Browsers open connections ahead of need, and Node does not count those as idle.
      const deadline = Date.now() + SHUTDOWN_GRACE_MS;
      const sweep = setInterval(() => {
        if (inFlight.size === 0 || Date.now() > deadline) server.closeAllConnections();
      }, 100);
      await closed;
      clearInterval(sweep);
    },
  };
}
