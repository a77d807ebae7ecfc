import type pg from 'pg';

/** An update's text depends on which columns changed. Beyond this many texts, new ones are not prepared. */
const MAX_TEXTS = 300;
const TRIPS_PER_PLAN = { first: 64, most: 8192 };

const namesByText = new Map<string, string>();
const byClient = new WeakMap<pg.Client, Prepared>();

/** The statements that one connection has prepared. */
export class Prepared {
  readonly names = new Set<string>();
  private trips = 0;
  private plansDueAt = TRIPS_PER_PLAN.first;

  /** It begins like the statement, since the name is all that a capture of the traffic shows. */
  nameOf(text: string): string | undefined {
    if (!namesByText.has(text) && namesByText.size < MAX_TEXTS)
      namesByText.set(text, `${namesByText.size} ${text.trim().slice(0, 24)}`);
    return namesByText.get(text);
  }

  /**
   * Counts a round trip. A plan that was made for an empty table, as on a launch day, reads all of it, and would stay
   * until PostgreSQL next analyses the table. So plans are made again each time the connection's use has doubled.
   */
  arePlansDue(): boolean {
    if (++this.trips < this.plansDueAt) return false;
    this.plansDueAt += Math.min(this.trips, TRIPS_PER_PLAN.most);
    return true;
  }
}

export function preparedOn(client: pg.Client): Prepared {
  const prepared = byClient.get(client) ?? new Prepared();
  byClient.set(client, prepared);
  return prepared;
}
