// The way to the database for logins and tokens: entities as plain objects, read and written by prepared statements.
import type { Constructor, RequiredEntityData } from '@mikro-orm/core';
import { sql, type Sql, type SqlValue } from '../../sql.js';
import { readingOnce, type Statements } from '../statements.js';
import type { Statement, Table, TableLookup, TextRow } from './table.js';
import { textQuery, type Query, type Transaction } from './transaction.js';

type Row = { id: string };

function toQuery({ text, values }: Statement): Query {
  return { text, values };
}

interface Held {
  table: Table<Row>;
  entity: Row;
  /** Undefined until it is inserted. */
  stored?: SqlValue[];
}

/** Whatever is asked before the next `await` goes in one round trip, in order. All writes go with the commit. */
export class Rows implements Statements {
  readonly once = readingOnce();
  private readonly held: Held[] = [];
  private readonly seen: Row[] = [];
  private readonly deletions: Statement[] = [];
  private readonly deferred: Statement[] = [];

  constructor(
    private readonly tableOf: TableLookup,
    private readonly transaction: Transaction,
  ) {}

  /** It does not see the writes that are waiting for the commit. */
  async query(statement: Statement): Promise<TextRow[]> {
    return (await this.transaction.send<TextRow>(textQuery(statement))).rows;
  }

  /** `rows` is a table and a condition. */
  async exists(rows: Sql): Promise<boolean> {
    return (await this.query(sql`select from ${rows} limit 1`)).length > 0;
  }

  /** Writes the entities first, so that the statement sees them. */
  async run<Result>(statement: Sql): Promise<Result[]> {
    const sent = [...this.takeWrites(), statement].map((each) => this.transaction.send(toQuery(each)));
    return (await Promise.all(sent)).at(-1)?.rows as Result[];
  }

  /** For reading only. */
  async read<Entity extends Row>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const table = this.tableOf(type);
    return (await this.query(sql`${table.select} ${condition}`)).map((row) => table.toEntity(row));
  }

  /** As `read`, and `settingsById` then finds them without asking again. */
  async readSettings<Entity extends Row>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const entities = await this.read(type, condition);
    this.seen.push(...entities);
    return entities;
  }

  /** Changes to these are saved. The caller holds the lock that guards them, or `condition` takes it. */
  async hold<Entity extends Row>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const table = this.tableOf(type);
    const entities = await this.read(type, condition);
    for (const entity of entities) this.held.push({ table, entity, stored: table.snapshot(entity) });
    return entities;
  }

  /** As this transaction last read them, if it has. */
  async settingsById<Entity extends Row>(type: Constructor<Entity>, id: string): Promise<Entity | undefined> {
    const seen = this.seen.findLast((entity): entity is Entity => entity.id === id && entity instanceof type);
    return seen ?? (await this.readSettings(type, sql`id = ${id}`))[0];
  }

  /** Rows are inserted in the order in which they were created. */
  create<Entity extends Row>(type: Constructor<Entity>, fields: RequiredEntityData<Entity>): Entity {
    const entity: Entity = Object.assign(new type(), fields);
    this.held.push({ table: this.tableOf(type), entity });
    return entity;
  }

  /** For entities that are made already. */
  insertMany<Entity extends Row>(type: Constructor<Entity>, entities: Entity[]): void {
    const table = this.tableOf(type);
    for (const entity of entities) this.held.push({ table, entity });
  }

  remove<Entity extends Row>(type: Constructor<Entity>, id: string): void {
    this.deletions.push(this.tableOf(type).delete(id));
  }

  defer(statement: Statement): void {
    this.deferred.push(statement);
  }

  commit(): Promise<void> {
    return this.transaction.commit([...this.takeWrites(), ...this.deferred.splice(0)].map(toQuery));
  }

  /** What has changed in the entities since they were last written. Neighbours in one table are inserted together. */
  private takeWrites(): Statement[] {
    const writes = this.deletions.splice(0);
    let inserted: SqlValue[][] = [];
    this.held.forEach((held, place) => {
      const { table, entity, stored } = held;
      const next = this.held[place + 1];
      held.stored = table.snapshot(entity);
      const update = stored && table.update(entity.id, stored, held.stored);
      if (update) writes.push(update);
      if (stored) return;
      inserted.push(held.stored);
      if (next?.table === table && !next.stored) return;
      writes.push(table.insert(inserted));
      inserted = [];
    });
    return writes;
  }
}
