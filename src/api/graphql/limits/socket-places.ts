import type { WebSocket } from 'ws';

const MAX_SOCKETS = 2000;
const MAX_ANONYMOUS = 1000;
const MAX_PER_CALLER = 200;
export const TRY_AGAIN_LATER = 1013;

/**
 * The sockets of one process. One is anonymous until it has shown a key or cookie, and gives way to newcomers
 * till then. Refusing the newcomer instead would let anonymous clients keep everyone else out.
 */
export class SocketPlaces {
  /** With the id of each one's caller. */
  private readonly identified = new Map<WebSocket, string>();
  /** With the address of each, oldest first. */
  private readonly anonymous = new Map<WebSocket, string>();

  get isFull(): boolean {
    return this.identified.size >= MAX_SOCKETS;
  }

  admit(socket: WebSocket, address: string): void {
    if (this.anonymous.size >= Math.min(MAX_ANONYMOUS, MAX_SOCKETS - this.identified.size)) this.evict();
    this.anonymous.set(socket, address);
    socket.once('close', () => this.anonymous.delete(socket) || this.identified.delete(socket));
  }

  /** Closes the socket, and returns false, if its caller has too many. */
  markIdentified(socket: WebSocket, callerId: string): boolean {
    if ([...this.identified.values()].filter((id) => id === callerId).length >= MAX_PER_CALLER) {
      socket.close(
        TRY_AGAIN_LATER,
        `An API key or an admin can have at most ${MAX_PER_CALLER} open WebSockets`,
      );
      return false;
    }
    if (this.anonymous.delete(socket)) this.identified.set(socket, callerId);
    return true;
  }

  /** Drops the oldest anonymous socket of the address that has most, so that a flood displaces only itself. */
  private evict(): void {
    const byAddress = new Map<string, { oldest: WebSocket; count: number }>();
    for (const [socket, address] of this.anonymous) {
      const { oldest = socket, count = 0 } = byAddress.get(address) ?? {};
      byAddress.set(address, { oldest, count: count + 1 });
    }
    const { oldest } = [...byAddress.values()].reduce((most, next) =>
      next.count > most.count ? next : most,
    );
    this.anonymous.delete(oldest);
    oldest.close(TRY_AGAIN_LATER, 'Too many WebSockets are waiting to authenticate');
    oldest.terminate();
  }
}
