import type { Constructor, RequiredEntityData } from '@mikro-orm/core';
import type { Sql } from '../sql.js';

type Row = { id: string };

/** What a rule may ask of a transaction if it must work on both sides: with the ORM, and with prepared statements. */
export interface Statements {
  /** Rows are objects, by the names of their columns. Both sides agree on text, integers, booleans and JSON only. */
  run<Result>(statement: Sql): Promise<Result[]>;
  /** Runs just before the commit, when all entities have been written. */
  defer(statement: Sql): void;
  create<Entity extends Row>(type: Constructor<Entity>, fields: RequiredEntityData<Entity>): Entity;
  remove<Entity extends Row>(type: Constructor<Entity>, id: string): void;
  /** As this transaction last read the row, if it has. */
  settingsById<Entity extends Row>(type: Constructor<Entity>, id: string): Promise<Entity | undefined>;
  /** Reads once in this transaction, however often it is asked under `key`. */
  once<Result>(key: string, read: () => Promise<Result>): Promise<Result>;
}

export function readingOnce(): Statements['once'] {
  const remembered = new Map<string, unknown>();
  return <Result>(key: string, read: () => Promise<Result>) => {
    if (!remembered.has(key)) remembered.set(key, read());
    return remembered.get(key) as Promise<Result>;
  };
}
