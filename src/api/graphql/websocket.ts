import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { parse, validate, type ExecutionArgs, type GraphQLError } from 'graphql';
import { CloseCode, type Context as SocketContext, type SubscribePayload } from 'graphql-ws';
import { useServer, type Extra } from 'graphql-ws/use/ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { requireSetUp, type Caller } from '../../domain/access/caller.js';
import { ACCESS_CHECK_MS } from '../../domain/events/feed.js';
import type { Runtime } from '../../model/runtime.js';
import { unauthenticated, Problem } from '../../platform/errors/problem.js';
import { clientAddress } from '../../platform/http/app.js';
import { pathOf, requestIdOf } from '../../platform/http/request.js';
import { toProblem } from '../../platform/http/unexpected.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { sessionCookieOf } from '../sign-in/cookies.js';
import { identify } from '../sign-in/identify.js';
import { formatError } from './errors.js';
import { checkLimits, MAX_REQUEST_BYTES } from './limits/documents.js';
import { SocketPlaces, TRY_AGAIN_LATER } from './limits/socket-places.js';
import { asGraphqlError } from './run.js';
import { schema } from './schema.js';
import { executeOnSocket, subscribeOnSocket, type Admitted } from './socket-operations.js';

const MAX_OPERATIONS = 25;
const MAX_MESSAGES = 200;
const MESSAGE_WINDOW_MS = 10_000;
const POLICY_VIOLATION = 1008;

type Connection = SocketContext<Record<string, unknown> | undefined, Extra>;

/** Browsers send cookies with a WebSocket from any page, so the cookie counts only beside an allowed Origin. */
async function callerOf(
  runtime: Runtime,
  { connectionParams, extra: { request } }: Connection,
): Promise<Caller> {
  const { apiUrl, dashboardOrigins } = runtime.settings;
  const isOurOrigin = [apiUrl, ...dashboardOrigins].includes(request.headers.origin ?? '');
  const authorization = connectionParams?.authorization ?? connectionParams?.Authorization;
  const caller = await identify(runtime, {
    authorization: typeof authorization === 'string' ? authorization : undefined,
    cookie: isOurOrigin ? sessionCookieOf(runtime, request) : undefined,
  });
  if (!caller) throw unauthenticated();
  requireSetUp(caller);
  return caller;
}

/** Closes the socket unless its key or cookie is still good. */
async function confirmCaller(runtime: Runtime, connection: Connection): Promise<Caller | null> {
  const { socket, request } = connection.extra;
  try {
    return await callerOf(runtime, connection);
  } catch (error) {
    const { code } = toProblem(error, runtime.log, requestIdOf(request));
    if (code === 'UNAUTHENTICATED') socket.close(CloseCode.Forbidden, 'Forbidden');
    else if (code === 'TOTP_SETUP_REQUIRED')
      socket.close(CloseCode.Forbidden, 'Set up two-factor authentication first');
    else socket.close(TRY_AGAIN_LATER, 'Try again later');
    return null;
  }
}

async function prepare(
  runtime: Runtime,
  connection: Connection,
  address: string,
  { query, variables, operationName }: SubscribePayload,
): Promise<ExecutionArgs | readonly GraphQLError[]> {
  const { request } = connection.extra;
  // Counted before any wait, in which later operations would join the count.
  const operations = Object.keys(connection.subscriptions).length;
  try {
    const caller = await confirmCaller(runtime, connection);
    // The socket is closed by now, so this only ends the operation.
    if (!caller) throw unauthenticated();
    if (operations > MAX_OPERATIONS) {
      throw new Problem(
        'RATE_LIMITED',
        `A WebSocket can run at most ${MAX_OPERATIONS} operations at a time.`,
      );
    }
    const cost = checkLimits(schema, query, variables);
    const document = parse(query);
    const mistakes = validate(schema, document);
    if (mistakes.length > 0) return mistakes;
    const identify = (): Promise<Caller> => callerOf(runtime, connection);
    const contextValue: Admitted = {
      sender: { requestId: requestIdOf(request), address, caller, identify },
      cost,
    };
    return { schema, document, operationName, variableValues: variables, contextValue };
  } catch (error) {
    return [asGraphqlError(error)];
  }
}

function limitMessages(socket: WebSocket): void {
  let count = 0;
  const timer = setInterval(() => (count = 0), MESSAGE_WINDOW_MS);
  const onMessage = (): void => {
    if (++count <= MAX_MESSAGES) return;
    // Nothing more is run, and a client that sends on instead of closing is cut off.
    socket.removeAllListeners('message').on('message', onMessage);
    socket.close(POLICY_VIOLATION, `More than ${MAX_MESSAGES} messages in ${MESSAGE_WINDOW_MS / 1000} s`);
    if (count > 2 * MAX_MESSAGES) socket.terminate();
  };
  socket.on('message', onMessage).on('ping', onMessage);
  socket.once('close', () => clearInterval(timer));
}

/** Serves `graphql-transport-ws` at /graphql. */
export function serveWebSockets(runtime: Runtime, server: Server): { close(): Promise<void> } {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES });
  const places = new SocketPlaces();
  const addressOf = (request: IncomingMessage): string =>
    addressKey(clientAddress(runtime.settings, request));
  const format = ({ extra }: Connection, errors: readonly GraphQLError[]): ReturnType<typeof formatError>[] =>
    errors.map((error) => formatError(error, runtime.log, requestIdOf(extra.request)));

  const protocol = useServer(
    {
      schema,
      // Otherwise, unless NODE_ENV says production, an internal error's message becomes the close reason.
      isProd: true,
      async onConnect(connection) {
        const caller = await confirmCaller(runtime, connection);
        const { socket } = connection.extra;
        if (!caller || socket.readyState !== socket.OPEN || !places.markIdentified(socket, caller.id))
          return false;
        const timer = setInterval(() => void confirmCaller(runtime, connection), ACCESS_CHECK_MS);
        socket.once('close', () => clearInterval(timer));
        return true;
      },
      onSubscribe: (connection, _id, payload) =>
        prepare(runtime, connection, addressOf(connection.extra.request), payload),
      execute: (args) => executeOnSocket(runtime, args),
      subscribe: (args) => subscribeOnSocket(runtime, args),
      async onNext(connection, _id, _payload, _args, { data, errors }) {
        if (!(await confirmCaller(runtime, connection))) return { data: null };
        return { data, errors: errors && format(connection, errors) };
      },
      onError: (connection, _id, _payload, errors) => format(connection, errors),
    },
    sockets,
  );

  server.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
    const refusal =
      pathOf(request) !== '/graphql' ? '404 Not Found' : places.isFull && '503 Too Many Sockets';
    if (refusal) {
      stream
        .on('error', () => undefined)
        .end(`HTTP/1.1 ${refusal}\r\nConnection: close\r\n\r\n`, () => stream.destroy());
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      places.admit(socket, addressOf(request));
      limitMessages(socket);
      sockets.emit('connection', socket, request);
      // ws closes the socket itself after a bad or oversized frame, which graphql-ws would print as our fault.
      socket.removeAllListeners('error').on('error', ({ message: reason }) => {
        runtime.log.debug({ requestId: requestIdOf(request), reason }, 'A WebSocket sent a bad frame');
      });
    });
  });

  return {
    async close() {
      const impatience = setTimeout(() => sockets.clients.forEach((socket) => socket.terminate()), 1000);
      await protocol.dispose();
      clearTimeout(impatience);
    },
  };
}
