import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from '@mikro-orm/postgresql';
import type { EventFacts, Change } from '../../model/change.js';
import { Event, SYSTEM, type Actor, type EventType } from '../../model/events/event.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import type { Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import type { Rows } from '../../platform/database/rows.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { givenFields } from '../../platform/input.js';
import { snakeCase } from '../../platform/letter-case.js';
import { queueDeliveries } from './deliveries.js';

export function eventTopic(applicationId: string): string {
  return `events:${applicationId}`;
}

function assign<Target extends object>(target: Target, fields: Partial<Target>, now: Date): string[] {
  const changed = Object.entries(fields).filter(
    ([name, value]) =>
      target[name as keyof Target] !== value && !isDeepStrictEqual(target[name as keyof Target], value),
  );
  Object.assign(target, fields, { updatedAt: now });
  return changed.map(([name]) => snakeCase(name));
}

export function toEvent(
  applicationId: string,
  type: EventType,
  facts: EventFacts,
  actor: Actor,
  now: Date,
): Event {
  const { data, personal, userId, reference } = facts;
  return {
    id: newId(),
    applicationId,
    type,
    actorType: actor.type,
    actorId: actor.id,
    actorName: actor.name,
    userId: userId ?? null,
    reference: reference ?? null,
    details: givenFields({ application_id: applicationId, user_id: userId, reference, ...data }),
    personal: personal ?? null,
    createdAt: now,
  };
}

class OpenChange implements Omit<Change, 'runtime'> {
  readonly events: Event[] = [];
  readonly rows: Rows;

  constructor(
    private readonly transaction: Transaction,
    readonly actor: Actor,
    readonly now: Date,
  ) {
    this.rows = transaction.rows;
  }

  /** Most logins never need it. */
  get em(): EntityManager {
    return this.transaction.em;
  }

  readonly record: Change['record'] = (applicationId, type, facts) => {
    this.events.push(toEvent(applicationId, type, facts, facts.actor ?? this.actor, this.now));
  };

  readonly assign: Change['assign'] = (target, fields) => assign(target, fields, this.now);
}

function transact<Result>(
  { db, clock }: Pick<Runtime, 'db' | 'clock'>,
  actor: Actor,
  work: (change: OpenChange) => Result | Promise<Result>,
): Promise<{ result: Result; events: Event[] }> {
  return db.transact(async (transaction) => {
    const change = new OpenChange(transaction, actor, clock.now());
    const result = await work(change);
    const { rows, events } = change;
    await transaction.flushOrm();
    for (const event of events) rows.create(Event, event);
    if (events.length > 0) await queueDeliveries(rows, events);
    return { result, events };
  });
}

/** `work` may run again after a lost race, so it must not call a provider or anything else outside. */
export async function commitChange<Result>(
  runtime: Runtime,
  actor: Actor,
  work: (change: Change) => Result | Promise<Result>,
): Promise<Result> {
  const committed = await transact(runtime, actor, (change) => work(Object.assign(change, { runtime })));
  for (const event of committed.events) runtime.broadcast.publish(eventTopic(event.applicationId), event.id);
  return committed.result;
}

/** For a command, which has only the database: its events reach the audit log and webhooks, but no subscription. */
export async function commitOffline<Result>(
  db: Database,
  clock: Clock,
  work: (change: Omit<Change, 'runtime'>) => Promise<Result>,
): Promise<Result> {
  return (await transact({ db, clock }, SYSTEM, work)).result;
}
