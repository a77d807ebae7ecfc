import { Socket } from 'node:net';
import pg from 'pg';
import type { Logger } from '../../logging/logger.js';
import type { Connection } from './connection.js';

const BEAT_MS = 1000;
/** Counted in beats, not by the clock, so that a process that was itself held up does not blame the server. */
const SILENT_BEATS = 4;
/** A busy pooler keeps the question in its queue. This outlasts the statements that may be ahead of it. */
const POOLED_SILENT_BEATS = 20;

/**
 * A server that is frozen or cut off closes nothing, so its callers would wait for ever. This asks it a
 * question every second. While it is silent, every connection is ended at once, old and new.
 */
export class Watchdog {
  private readonly sockets = new Set<Socket>();
  private readonly timer = setInterval(() => this.beat(), BEAT_MS).unref();
  private probe: pg.Client | undefined;
  private beatsWaited: number | undefined;
  private isSilent = false;

  constructor(
    private readonly connection: Connection,
    private readonly log: Logger,
  ) {}

  /** For the driver's `stream` option. */
  readonly createSocket = (): Socket => {
    const socket = this.track(new Socket());
    // The driver connects in this same turn, which would revive a socket destroyed now.
    if (this.isSilent) process.nextTick(() => socket.destroy());
    return socket;
  };

  close(): void {
    clearInterval(this.timer);
    this.endConnections();
  }

  private track(socket: Socket): Socket {
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }

  private endConnections(): void {
    this.probe = undefined;
    this.beatsWaited = undefined;
    for (const socket of this.sockets) socket.destroy();
  }

  private beat(): void {
    if (this.beatsWaited === undefined) return void this.ask();
    if (++this.beatsWaited < (this.connection.isPooled ? POOLED_SILENT_BEATS : SILENT_BEATS)) return;
    if (!this.isSilent)
      this.log.warn('The database is not responding. Requests fail immediately until it responds');
    this.isSilent = true;
    this.endConnections();
  }

  private async ask(): Promise<void> {
    this.beatsWaited = 0;
    const isConnected = this.probe !== undefined;
    const stream = (): Socket => this.track(new Socket());
    let probe = this.probe;
    try {
      probe = this.probe ??= new pg.Client({ ...this.connection.config, connectionTimeoutMillis: 0, stream });
      // A broken connection also fails the next question.
      if (!isConnected) await probe.on('error', () => undefined).connect();
      await probe.query('select 1');
      if (this.isSilent) this.log.info('The database is responding again');
    } catch {
      if (probe !== this.probe) return;
      // A refusal is an answer too, and callers get theirs as quickly.
      this.probe = undefined;
      void probe?.end();
    }
    this.isSilent = false;
    this.beatsWaited = undefined;
  }
}
