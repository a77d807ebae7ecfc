// What a client can do to a connection before, or beside, any handler.
import { IncomingMessage, STATUS_CODES, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { errorCode } from '../errors/error-code.js';
import { KIB } from './body.js';

export const CONNECTION_LIMITS = {
  // Room for a long query beside the cookies of every site that shares the domain.
  maxHeaderSize: 96 * KIB,
  headersTimeout: 10_000,
  requestTimeout: 15_000,
  connectionsCheckingInterval: 1000,
  // Longer than the 60 s after which common proxies drop an idle connection.
  keepAliveTimeout: 65_000,
};

/** Java's HTTP clients offer to upgrade every plain request. Node would hand those to the WebSocket server. */
export class UpgradingOnlyToWebSocket extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return (
      this.offersUpgrade && (this.method === 'CONNECT' || /^websocket$/i.test(this.headers.upgrade ?? ''))
    );
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

/** Under overload, a client that has kept us waiting this long loses its place. */
const DAWDLING_MS = 250;
const MAX_PIPELINED = 32;
const LINGER_MS = 2000;

const { maxHeaderSize, headersTimeout, requestTimeout } = CONNECTION_LIMITS;
const REFUSALS: Record<string, [status: number, message: string]> = {
  HPE_HEADER_OVERFLOW: [431, `The URL and headers are larger than ${maxHeaderSize / KIB} KiB.`],
  ERR_HTTP_REQUEST_TIMEOUT: [
    408,
    `Headers must arrive within ${headersTimeout / 1000} s, and the whole request within ${requestTimeout / 1000} s.`,
  ],
};

function plainAnswer(status: number, message: string): string {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  return `${head}\r\nContent-Length: ${message.length + 1}\r\n\r\n${message}\n`;
}

/** Node's own answers have no body, and so name no limit. */
export function refuseUnreadable(error: Error, socket: Duplex): void {
  if (socket.writableEnded) return;
  if (!socket.writable || socket.writableLength > 0) return void socket.destroy();
  const [status, message] = REFUSALS[errorCode(error) ?? ''] ?? [400, 'This is not a valid HTTP request.'];
  socket.end(plainAnswer(status, message));
  // Closing on a client that is still sending resets the connection, and it may never see the answer.
  setTimeout(() => socket.destroy(), status === 431 ? LINGER_MS : 0).unref();
}

/** The requests in flight on one listener. */
export class Places {
  // Oldest first. A Map's discarded tables would keep finished requests alive until a full collection.
  private readonly taken: { response: ServerResponse; startedAt: number }[] = [];

  get size(): number {
    return this.taken.length;
  }

  get responses(): ServerResponse[] {
    return this.taken.map(({ response }) => response);
  }

  take(response: ServerResponse, startedAt: number): void {
    this.taken.push({ response, startedAt });
  }

  free(response: ServerResponse): void {
    const index = this.taken.findIndex((place) => place.response === response);
    if (index >= 0) this.taken.splice(index, 1);
  }

  /** Frees the place of the oldest request that waits on its client, to send or to read. */
  evictSlowClient(): boolean {
    const startedBefore = performance.now() - DAWDLING_MS;
    for (const { response, startedAt } of this.taken) {
      if (startedAt > startedBefore) break;
      const { complete, socket } = response.req;
      if (complete && socket.writableLength === 0) continue;
      if (!response.headersSent)
        socket.write(plainAnswer(408, 'The server is busy, and the request arrived too slowly.'));
      socket.destroy();
      this.free(response);
      return true;
    }
    return false;
  }
}

const pipelined = new WeakMap<Duplex, number>();

/**
 * A pipelined request waits for the answers before it, so that one connection holds one place at most.
 * Node never closes a response that is still waiting, so its place would not come back either.
 */
export function awaitTurn(response: ServerResponse, serve: () => void): void {
  const { socket } = response.req;
  const count = (change: number): number => {
    const waiting = (pipelined.get(socket) ?? 0) + change;
    pipelined.set(socket, waiting);
    return waiting;
  };
  if (count(1) > MAX_PIPELINED) return void socket.destroy();
  response.once('socket', () => {
    count(-1);
    // Node is still in the middle of handing the socket over.
    process.nextTick(() => socket.destroyed || serve());
  });
}
