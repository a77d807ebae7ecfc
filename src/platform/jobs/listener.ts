import type pg from 'pg';
import type { Pool } from '../database/prepared/pool.js';
import { JOB_CHANNEL } from './queue.js';

/** Holds one connection that hears of new jobs. It only saves them the wait for the next poll, so it may fail. */
export class JobListener {
  private connecting: Promise<pg.PoolClient | undefined> | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly onNewJob: () => void,
  ) {}

  /** Call it again and again: it connects only if it has no connection. */
  keepListening(): void {
    this.connecting ??= this.listen().catch(() => (this.connecting = undefined));
  }

  async close(): Promise<void> {
    this.drop(await this.connecting);
  }

  private async listen(): Promise<pg.PoolClient> {
    const client = await this.pool.connect();
    try {
      await client.query(`listen ${JOB_CHANNEL}`);
    } catch (error) {
      client.release(true);
      throw error;
    }
    return client.on('notification', this.onNewJob).once('end', () => this.drop(client));
  }

  private drop(client: pg.PoolClient | undefined): void {
    if (!this.connecting) return;
    this.connecting = undefined;
    client?.release(true);
  }
}
