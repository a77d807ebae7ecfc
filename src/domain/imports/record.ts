// An import of any length is one event. It grows with each batch, in that batch's transaction, so an import that is
// killed has its true count. Webhooks and subscriptions get it once it is finished.
import type { RowsChange } from '../../model/change.js';
import { Event, type Actor } from '../../model/events/event.js';
import { invalid } from '../../platform/errors/problem.js';
import { parseId } from '../../platform/input.js';
import { sql } from '../../platform/sql.js';
import { toEvent } from '../events/commit.js';

const TYPE = 'users.imported';

export interface Sequence {
  importId?: string | null;
  hasMore?: boolean | null;
}

type OfflineChange = Omit<RowsChange, 'runtime'>;

async function lockUnfinished(
  { rows }: OfflineChange,
  actor: Actor,
  applicationId: string,
  importId: string,
): Promise<Event> {
  const [event] = await rows.hold(
    Event,
    sql`id = ${parseId(importId)} and application_id = ${applicationId} and type = ${TYPE} for update`,
  );
  if (event?.actorId === actor.id && !event.details.is_finished) return event;
  throw invalid({ field: 'importId', message: 'You have no unfinished import with this ID.' });
}

/** Returns the id with which the next batch goes on. An import that creates nobody leaves no event. */
export async function recordImport(
  change: OfflineChange,
  actor: Actor,
  applicationId: string,
  { importId, hasMore, created }: Sequence & { created: number },
): Promise<string | null> {
  const { rows, now, record } = change;
  const earlier = importId ? await lockUnfinished(change, actor, applicationId, importId) : undefined;
  const data = { created: created + Number(earlier?.details.created ?? 0), is_finished: !hasMore };
  if (data.created === 0) return null;
  if (hasMore) {
    const event = earlier ?? rows.create(Event, toEvent(applicationId, TYPE, {}, actor, now));
    event.details = { ...event.details, ...data };
    return event.id;
  }
  if (earlier) rows.defer(sql`delete from events where id = ${earlier.id}`);
  record(applicationId, TYPE, { data });
  return null;
}
