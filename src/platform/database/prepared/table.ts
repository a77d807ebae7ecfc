// An entity as SQL, from the ORM's metadata, so that each column is declared once.
import type { Constructor, EntityMetadata, EntityProperty, MetadataStorage } from '@mikro-orm/core';
import pg from 'pg';
import { rawSql, type Sql, type SqlValue } from '../../sql.js';

export interface Statement {
  text: string;
  values: SqlValue[];
}

/** As PostgreSQL writes it. */
export type TextRow = (string | null)[];

type Fields = Record<string, unknown>;

interface Codec {
  read: (text: string) => unknown;
  /** Two values are the same if this gives the same. */
  write: (value: unknown) => SqlValue;
}

const asItIs = (value: unknown): SqlValue => value as SqlValue;

const TEXT_ARRAY_OID: number = 1009;
const parseTextArray = pg.types.getTypeParser(TEXT_ARRAY_OID) as (text: string) => string[];

const CODECS: Record<string, Codec> = {
  text: { read: String, write: asItIs },
  uuid: { read: String, write: asItIs },
  int: { read: Number, write: asItIs },
  'double precision': { read: Number, write: asItIs },
  boolean: { read: (text) => text === 't', write: asItIs },
  jsonb: { read: (text): unknown => JSON.parse(text), write: (value) => JSON.stringify(value) },
  'text[]': {
    read: parseTextArray,
    write: (value) =>
      `{${(value as string[]).map((entry) => `"${entry.replace(/["\\]/g, '\\$&')}"`).join()}}`,
  },
  timestamptz: {
    // Every connection has ISO dates in UTC.
    read: (text) => new Date(`${text.slice(0, 10)}T${text.slice(11, -3)}Z`),
    write: (value) => (value as Date).toISOString(),
  },
};

interface Column extends Codec {
  property: string;
  name: string;
  type?: string;
}

function columnOf({ name: property, fieldNames: [name], columnTypes: [type] }: EntityProperty): Column {
  const codec = CODECS[type ?? ''];
  if (!codec) throw new Error(`The column ${name} has the type ${type}, which only the ORM can read.`);
  return { ...codec, property, type, name: `"${name}"` };
}

export class Table<Entity extends { id: string }> {
  /** It ends in `where`. */
  readonly select: Sql;
  readonly name: Sql;
  /** As `toEntity` expects them. It ignores whatever follows. */
  readonly columnNames: Sql;
  private readonly columns: Column[];
  /** V8 makes a slow hash table of an object that gets many properties by key, unless it knows that shape already. */
  private readonly blank: object;
  private readonly insertText: string;
  private readonly insertManyText: string;

  constructor(
    type: Constructor<Entity>,
    private readonly metadata: EntityMetadata,
  ) {
    this.columns = metadata.props.filter(({ formula }) => !formula).map(columnOf);
    const empty = { value: null, writable: true, enumerable: true, configurable: true };
    this.blank = Object.create(
      type.prototype as object,
      Object.fromEntries(this.columns.map(({ property }) => [property, empty])),
    ) as object;
    const names = this.columns.map(({ name }) => name).join(', ');
    const places = this.columns.map((_, index) => `$${index + 1}`).join(', ');
    this.select = rawSql(`select ${names} from ${metadata.tableName} where`);
    this.name = rawSql(metadata.tableName);
    this.columnNames = rawSql(names);
    this.insertText = `insert into "${metadata.tableName}" (${names}) values (${places})`;
    const cells = this.columns.map(({ type }, index) => `(cells ->> ${index})::${type}`).join(', ');
    this.insertManyText = `insert into "${metadata.tableName}" (${names}) select ${cells} from jsonb_array_elements($1) as cells`;
  }

  toEntity(row: TextRow): Entity {
    const entity = Object.create(Object.getPrototypeOf(this.blank) as object) as Fields;
    this.columns.forEach(({ property, read }, index) => {
      const text = row[index] ?? null;
      entity[property] = text === null ? null : read(text);
    });
    return entity as Entity;
  }

  /** A value for each column. */
  snapshot(entity: Entity): SqlValue[] {
    return this.columns.map(({ property, write }) => {
      const value = (entity as Fields)[property] ?? null;
      return value === null ? null : write(value);
    });
  }

  insert(snapshots: SqlValue[][]): Statement {
    const [only] = snapshots;
    return only && snapshots.length === 1
      ? { text: this.insertText, values: only }
      : { text: this.insertManyText, values: [JSON.stringify(snapshots)] };
  }

  delete(id: string): Statement {
    return { text: `delete from ${this.metadata.tableName} where id = $1`, values: [id] };
  }

  /** Of the columns that differ only, since others may be written without the row's lock. */
  update(id: string, before: SqlValue[], after: SqlValue[]): Statement | undefined {
    const values: SqlValue[] = [id];
    const assignments = this.columns.flatMap(({ name }, index) =>
      after[index] === before[index] ? [] : `${name} = $${values.push(after[index] ?? null)}`,
    );
    if (assignments.length === 0) return undefined;
    return { text: `update ${this.metadata.tableName} set ${assignments.join(', ')} where id = $1`, values };
  }
}

export type TableLookup = <Entity extends { id: string }>(type: Constructor<Entity>) => Table<Entity>;

export function tableLookup(metadata: MetadataStorage): TableLookup {
  const tables = new Map<object, unknown>();
  return <Entity extends { id: string }>(type: Constructor<Entity>) => {
    if (!tables.has(type)) tables.set(type, new Table(type, metadata.get(type.name)));
    return tables.get(type) as Table<Entity>;
  };
}
