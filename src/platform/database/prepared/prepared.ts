import type pg from 'pg';

/** An update's text depends on which columns changed. Beyond this many texts, new ones are not prepared. */
const MAX_TEXTS = 300;
const STATEMENTS_PER_PLAN = { first: 256, most: 32_768 };

const usesByClient = new WeakMap<pg.ClientBase, { count: number; plansDueAt: number }>();

/** The names of one pool's prepared statements. */
export class StatementNames {
  private readonly byText = new Map<string, string>();

  /** It begins like the statement, since the name is all that a capture of the traffic shows. */
  of(text: string): string | undefined {
    const { byText } = this;
    if (!byText.has(text) && byText.size < MAX_TEXTS)
      byText.set(text, `${byText.size} ${text.trim().slice(0, 24)}`);
    return byText.get(text);
  }
}

/**
 * Counts a statement. A plan that was made for an empty table, as on a launch day, reads all of it, and would stay
 * until PostgreSQL next analyses the table. So plans are made again each time the connection's use has doubled.
 */
export function arePlansDue(client: pg.ClientBase): boolean {
  let uses = usesByClient.get(client);
  if (!uses) usesByClient.set(client, (uses = { count: 0, plansDueAt: STATEMENTS_PER_PLAN.first }));
  if (++uses.count < uses.plansDueAt) return false;
  uses.plansDueAt += Math.min(uses.count, STATEMENTS_PER_PLAN.most);
  return true;
}
