// The way to the database for logins: entities as plain objects, read and written by prepared statements.
import type { Constructor, RequiredEntityData } from '@mikro-orm/core';
import type { Statement, TextRow } from './pipeline.js';
import { sql, type Sql, type SqlValue } from '../sql.js';
import type { Table, TableLookup } from './table.js';

type Row = { id: string };

export interface Layout {
  tableOf: TableLookup;
}

interface Held {
  table: Table<Row>;
  entity: Row;
  /** Undefined until it is inserted. */
  stored?: SqlValue[];
}

/** Whatever is asked before the next `await` goes in one round trip, in order. All writes go with the commit. */
export class Rows {
  private readonly held: Held[] = [];
  private readonly seen: Row[] = [];
  private readonly remembered = new Map<string, unknown>();
  private deferred: Statement[] = [];

  constructor(
    readonly layout: Layout,
    readonly query: (statement: Statement) => Promise<TextRow[]>,
  ) {}

  /** For reading only. */
  async read<Entity extends Row>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const table = this.layout.tableOf(type);
    return (await this.query(sql`${table.select} ${condition}`)).map((row) => table.toEntity(row));
  }

  /**
   * For settings, which every login reads and few things change. It asks only which version of each row is current,
   * and for the whole row if this process has not seen that version. The entities are shared, and frozen.
   */
  async readSettings<Entity extends Row>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const table = this.layout.tableOf(type);
    const kept = (await this.query(sql`${table.selectVersion} ${condition}`)).map((row) => table.kept(row));
    const entities = kept.every((entity) => entity !== undefined)
      ? kept
      : (await this.query(sql`${table.selectWithVersion} ${condition}`)).map((row) => table.keep(row));
    this.seen.push(...entities);
    return entities;
  }

  /** Changes to these are saved. The caller holds the lock that guards them, or `condition` takes it. */
  async hold<Entity extends Row>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const table = this.layout.tableOf(type);
    const entities = await this.read(type, condition);
    for (const entity of entities) this.held.push({ table, entity, stored: table.snapshot(entity) });
    return entities;
  }

  /** As this transaction last read them, if it has. */
  async settingsById<Entity extends Row>(type: Constructor<Entity>, id: string): Promise<Entity | undefined> {
    const seen = this.seen.findLast((entity): entity is Entity => entity.id === id && entity instanceof type);
    return seen ?? (await this.readSettings(type, sql`id = ${id}`))[0];
  }

  /** Reads once in this transaction, however often it is asked under `key`. */
  once<Result>(key: string, read: () => Promise<Result>): Promise<Result> {
    if (!this.remembered.has(key)) this.remembered.set(key, read());
    return this.remembered.get(key) as Promise<Result>;
  }

  /** Rows are inserted in the order in which they were created. */
  create<Entity extends Row>(type: Constructor<Entity>, fields: RequiredEntityData<Entity>): Entity {
    const entity: Entity = Object.assign(new type(), fields);
    this.held.push({ table: this.layout.tableOf(type), entity });
    return entity;
  }

  /** One statement, after those of `create`. Later changes to the entities are not saved. */
  insertMany<Entity extends Row>(type: Constructor<Entity>, entities: Entity[]): void {
    if (entities.length > 0) this.defer(this.layout.tableOf(type).insertMany(entities));
  }

  /** Runs after the rows are written. */
  defer(statement: Statement): void {
    this.deferred.push(statement);
  }

  /** What is not written yet. The caller must send it. */
  takeWrites(): Statement[] {
    const writes = this.held.flatMap((held) => {
      const { table, entity, stored } = held;
      held.stored = table.snapshot(entity);
      return stored ? (table.update(entity.id, stored, held.stored) ?? []) : table.insert(held.stored);
    });
    writes.push(...this.deferred);
    this.deferred = [];
    return writes;
  }
}
