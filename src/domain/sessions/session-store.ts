// Refreshes, introspection and userinfo are most of the load. Those that arrive together share their statements.
import type { Clock } from '../../platform/clock.js';
import { batched } from '../../platform/database/batched.js';
import type { Database } from '../../platform/database/database.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { readLiveSessions, type LiveSession } from './sessions.js';

/** `readAt` is by the database's clock, which may differ from ours. */
export type FoundSession = LiveSession & { readAt: Date };

interface Rotation {
  found: FoundSession;
  now: Date;
  expiresAt: Date;
  /** By the database's clock. A rotation that gets its turn later does nothing. */
  deadline: Date;
}

export class SessionStore {
  /** Undefined unless the session is live. */
  readonly findById = batched((ids: readonly string[]) =>
    this.read(ids, 'id', sql`id = any(${arrayOf(ids, 'uuid')})`),
  );
  readonly findByTokenHash = batched((hashes: readonly string[]) =>
    this.read(hashes, 'tokenHash', sql`token_hash = any(${arrayOf(hashes)})`),
  );
  /** Moves a session on to its next refresh token. False if it has changed since it was found, or is locked. */
  readonly rotate = batched((rotations: readonly Rotation[]) => this.write(rotations));

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  async untilUnlocked(id: string): Promise<void> {
    await this.db.read((rows) => rows.query(sql`select from sessions where id = ${id} for share`));
  }

  private async read(
    keys: readonly string[],
    by: 'id' | 'tokenHash',
    condition: Sql,
  ): Promise<(FoundSession | undefined)[]> {
    const [sessions, [[time] = []]] = await this.db.read((rows) =>
      Promise.all([
        readLiveSessions(rows, condition, this.clock.now()),
        rows.query(sql`select extract(epoch from clock_timestamp())`),
      ]),
    );
    const readAt = new Date(Number(time) * 1000);
    const found = new Map(sessions.map((live) => [live.session[by], Object.assign(live, { readAt })]));
    return keys.map((key) => found.get(key));
  }

  /** It skips locked rows, so that one neither stalls the others nor deadlocks two replicas. */
  private async write(rotations: readonly Rotation[]): Promise<boolean[]> {
    const wanted = rotations.map(({ found: { session }, now, expiresAt, deadline }, place) => ({
      place,
      id: session.id,
      generation: session.generation,
      used_at: now,
      expires_at: expiresAt,
      deadline,
    }));
    const rotated = await this.db.read((rows) =>
      rows.query(sql`
        update sessions
        set generation = wanted.generation + 1, last_used_at = wanted.used_at, expires_at = wanted.expires_at
        from jsonb_to_recordset(${JSON.stringify(wanted)}::jsonb) as wanted
               (place int, id uuid, generation int, used_at timestamptz, expires_at timestamptz, deadline timestamptz),
             lateral (select id from sessions where id = wanted.id for no key update skip locked) as free
        where sessions.id = free.id and sessions.generation = wanted.generation and clock_timestamp() < wanted.deadline
        returning place`),
    );
    const places = new Set(rotated.map(([place]) => Number(place)));
    return rotations.map((_, place) => places.has(place));
  }
}
