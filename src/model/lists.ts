// Reads a slice of a list, or counts the list. The lists of many parents share one statement.
import type { Constructor } from '@mikro-orm/core';
import { NIL } from 'uuid';
import type { TextRow } from '../platform/database/prepared/table.js';
import { allOf, anyOf, sql, unionOf, type Sql } from '../platform/sql.js';
import type { Row } from './kit/row.js';
import type { SortKey } from './kit/sort-key.js';
import type { Loaders } from './loaders.js';

/** The object that a list belongs to. */
export interface Parent {
  id: string;
  applicationId: string;
}

/** Values for one parent, and columns for several. */
export type ParentSql = Record<keyof Parent, Sql>;

export interface List<Entity extends Row> {
  entity: Constructor<Entity>;
  /** A list at the root of the schema has none. */
  parent?: Parent;
  where: (parent: ParentSql) => Sql;
  search?: (parent: ParentSql) => Search;
  /** Without it, the newest id comes first. */
  order?: { by: SortKey; isAscending: boolean };
}

/** One condition in two forms. */
export interface Search {
  /** Quick for a row that is at hand, which is named `listed`. */
  test: Sql;
  /** Alternatives that indexes can answer, each in a query of its own. */
  find: Sql[];
}

/** Where a row lies in its list. */
export interface Position {
  id: string;
  /** Only in a list with an `order`. */
  key?: string;
}

export interface Slice {
  after?: Position | null;
  before?: Position | null;
  /** The rows are then taken from the end, and come last first. */
  isFromEnd: boolean;
  limit: number;
  offset: number;
}

export interface Entry<Entity> {
  node: Entity;
  position: Position;
}

/** Testing rows in the list's order is the quickest way to common matches. A search goes on if the first are promising. */
const ROWS_TO_TEST = { first: 1500, promisingMatches: 4, most: 15_000 };
const ROOT = asParent({ id: NIL });
const SEVERAL: ParentSql = { id: sql`parent.id`, applicationId: sql`parent.application_id` };
const TYPES = { text: sql`text`, timestamptz: sql`timestamptz` };

type StatementFor = (parent: ParentSql) => Sql;

function forParents(parents: readonly Parent[], statementFor: StatementFor): Sql {
  const [only] = parents;
  // The planner knows how many rows a parent has only if it sees that parent's id.
  if (only && parents.length === 1)
    return statementFor({ id: sql`${only.id}::uuid`, applicationId: sql`${only.applicationId}::uuid` });
  const pairs = parents.map(({ id, applicationId }) => ({ id, application_id: applicationId }));
  return sql`select found.* from jsonb_to_recordset(${JSON.stringify(pairs)}) as parent (id uuid, application_id uuid),
             lateral (${statementFor(SEVERAL)}) as found`;
}

/** The rows of a statement for one parent. Its last column must be the parent's id. */
export function loadRows(loaders: Loaders, parent: Parent, statementFor: StatementFor): Promise<TextRow[]> {
  const loader = loaders.named(statementFor(SEVERAL).key, async (parents: readonly Parent[]) => {
    const rows = await loaders.reader.query(forParents(parents, statementFor), { mayPrepare: false });
    const groups = new Map<unknown, TextRow[]>(parents.map(({ id }) => [id, []]));
    for (const row of rows) groups.get(row.at(-1))?.push(row);
    return [...groups.values()];
  });
  return loader.load(parent);
}

function beyond({ order }: Pick<List<Row>, 'order'>, { id, key = '' }: Position, isGreater: boolean): Sql {
  const sign = isGreater ? sql`>` : sql`<`;
  if (!order) return sql`id ${sign} ${id}`;
  return sql`(${order.by.key}, id) ${sign} (${key}::${TYPES[order.by.type]}, ${id}::uuid)`;
}

export async function readSlice<Entity extends Row>(
  loaders: Loaders,
  list: List<Entity>,
  { after, before, isFromEnd, limit, offset }: Slice,
): Promise<Entry<Entity>[]> {
  const { order, search } = list;
  const table = loaders.reader.tableOf(list.entity);
  const isAscending = order?.isAscending ?? false;
  const bounds = allOf(
    after && beyond(list, after, isAscending),
    before && beyond(list, before, !isAscending),
  );
  const direction = isAscending === isFromEnd ? sql`desc` : sql`asc`;
  const sorted = sql`order by sort_key ${direction}, id ${direction}`;
  const within = (parent: ParentSql): Sql =>
    sql`select *, ${order?.by.key ?? sql`id`} as sort_key from ${table.name} where ${list.where(parent)} and ${bounds}`;
  const take = (source: StatementFor, skipped = offset): Promise<TextRow[]> =>
    loadRows(
      loaders,
      list.parent ?? ROOT,
      (parent) => sql`select ${table.columnNames}, sort_key::text as position, ${parent.id} as parent_id
                      from ${source(parent)} ${sorted} limit ${limit} offset ${skipped}`,
    );

  function takeAny(): Promise<TextRow[]> {
    if (offset === 0) return take((parent) => sql`(${within(parent)}) as listed`);
    // Skipping ids needs only an index, where skipping rows reads each of them.
    const ids: StatementFor = (parent) =>
      sql`select id from (${within(parent)}) as listed ${sorted} limit ${limit} offset ${offset}`;
    return take((parent) => sql`(${within(parent)} and id = any(array(${ids(parent)}))) as listed`, 0);
  }

  async function takeMatches(searchFor: (parent: ParentSql) => Search): Promise<TextRow[]> {
    const takeNear = (count: number): Promise<TextRow[]> =>
      take(
        (parent) =>
          sql`(${within(parent)} ${sorted} limit ${count}) as listed where ${searchFor(parent).test}`,
      );
    let near = await takeNear(ROWS_TO_TEST.first);
    if (near.length < limit && near.length >= ROWS_TO_TEST.promisingMatches)
      near = await takeNear(ROWS_TO_TEST.most);
    if (near.length === limit) return near;
    return take((parent) => {
      // `offset 0` keeps the planner from walking the whole list in order, in the hope of matches that are not there.
      const firstOfEach = searchFor(parent).find.map(
        (condition) =>
          sql`(select * from (${within(parent)} and (${condition}) offset 0) as found ${sorted} limit ${limit + offset})`,
      );
      return sql`(select distinct on (id) * from (${unionOf(firstOfEach)}) as found) as listed`;
    });
  }

  const rows = await (search ? takeMatches(search) : takeAny());
  return rows.map((row) => {
    const node = table.toEntity(row);
    return { node, position: { id: node.id, key: (order && row.at(-2)) ?? undefined } };
  });
}

export async function countList<Entity extends Row>(loaders: Loaders, list: List<Entity>): Promise<number> {
  const { name } = loaders.reader.tableOf(list.entity);
  const [row] = await loadRows(
    loaders,
    list.parent ?? ROOT,
    (parent) => sql`select count(*), ${parent.id} as parent_id from ${name}
                    where ${allOf(list.where(parent), list.search && anyOf(...list.search(parent).find))}`,
  );
  return Number(row?.[0]);
}

/** For a list of the application itself. */
export function asParent({ id }: { id: string }): Parent {
  return { id, applicationId: id };
}
