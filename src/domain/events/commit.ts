import { isDeepStrictEqual } from 'node:util';
import type { Change, EventFacts, OrmChange, RowsChange } from '../../model/change.js';
import { Event, SYSTEM, type Actor, type EventType } from '../../model/events/event.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import type { Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import { OrmStatements } from '../../platform/database/orm/orm-statements.js';
import type { Statements } from '../../platform/database/statements.js';
import { givenFields } from '../../platform/input.js';
import { snakeCase } from '../../platform/letter-case.js';
import { addDeliveries, deliveriesOf } from './deliveries.js';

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

/** For a change that learns only after it began who acts. */
export function actingAs<Side extends Change>(change: Side, actor: Actor): Side {
  const record: Change['record'] = (applicationId, type, facts) =>
    change.record(applicationId, type, { actor, ...facts });
  return { ...change, actor, record };
}

/** A command has the database and a clock, but no runtime. */
type Offline<Side extends Change> = Omit<Side, 'runtime'>;
type Storage = Pick<Runtime, 'db' | 'clock'>;

interface Committed<Result> {
  result: Result;
  events: readonly Event[];
}

function openChange(statements: Statements, actor: Actor, now: Date): Offline<Change> {
  const events: Event[] = [];
  return {
    statements,
    actor,
    now,
    events,
    record: (applicationId, type, facts) =>
      void events.push(toEvent(applicationId, type, facts, facts.actor ?? actor, now)),
    assign: (target, fields) => assign(target, fields, now),
  };
}

async function storeEvents({ statements, events }: Offline<Change>): Promise<void> {
  const deliveries = await deliveriesOf(statements, events);
  for (const event of events) statements.create(Event, event);
  addDeliveries(statements, deliveries);
}

function transactWithOrm<Result>(
  { db, clock }: Storage,
  actor: Actor,
  work: (change: Offline<OrmChange>) => Result | Promise<Result>,
): Promise<Committed<Result>> {
  return db.transaction(async (em) => {
    const statements = new OrmStatements(em);
    const followUps: (() => Promise<unknown>)[] = [];
    const followUp: OrmChange['followUp'] = (next) => void followUps.push(next);
    const change = Object.assign(openChange(statements, actor, clock.now()), { em, followUp });
    const result = await work(change);
    // A webhook that this change adds or disables counts for its own events.
    await em.flush();
    for (const next of followUps) {
      await next();
      await em.flush();
    }
    await storeEvents(change);
    await statements.flush();
    return { result, events: change.events };
  });
}

function transactWithRows<Result>(
  { db, clock }: Storage,
  actor: Actor,
  work: (change: Offline<RowsChange>) => Result | Promise<Result>,
): Promise<Committed<Result>> {
  return db.transact(async (rows) => {
    const change = Object.assign(openChange(rows, actor, clock.now()), { rows });
    const result = await work(change);
    await storeEvents(change);
    return { result, events: change.events };
  });
}

function publish<Result>({ broadcast }: Runtime, { result, events }: Committed<Result>): Result {
  for (const event of events) broadcast.publish(eventTopic(event.applicationId), event.id);
  return result;
}

/** `work` may run again after a lost race, so it must not call a provider or anything else outside. */
export async function commitChange<Result>(
  runtime: Runtime,
  actor: Actor,
  work: (change: OrmChange) => Result | Promise<Result>,
): Promise<Result> {
  return publish(
    runtime,
    await transactWithOrm(runtime, actor, (change) => work(Object.assign(change, { runtime }))),
  );
}

/** Runs `work` as `commitChange` would, and keeps nothing of it: no row, no event and no job. */
export function rehearseChange<Result>(
  runtime: Runtime,
  actor: Actor,
  work: (change: OrmChange) => Promise<Result>,
): Promise<Result> {
  return runtime.db.rehearsal((em) => {
    const change = openChange(new OrmStatements(em), actor, runtime.clock.now());
    return work(Object.assign(change, { runtime, em, followUp: () => undefined }));
  });
}

/** `commitChange`, with prepared statements in place of the ORM. */
export async function commitRows<Result>(
  runtime: Runtime,
  actor: Actor,
  work: (change: RowsChange) => Result | Promise<Result>,
): Promise<Result> {
  return publish(
    runtime,
    await transactWithRows(runtime, actor, (change) => work(Object.assign(change, { runtime }))),
  );
}

/** For a command: its events reach the audit log and webhooks, but no subscription. */
export async function commitOffline<Result>(
  db: Database,
  clock: Clock,
  work: (change: Offline<OrmChange>) => Promise<Result>,
): Promise<Result> {
  return (await transactWithOrm({ db, clock }, SYSTEM, work)).result;
}

export async function commitRowsOffline<Result>(
  db: Database,
  clock: Clock,
  work: (change: Offline<RowsChange>) => Promise<Result>,
): Promise<Result> {
  return (await transactWithRows({ db, clock }, SYSTEM, work)).result;
}
