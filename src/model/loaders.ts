import DataLoader from 'dataloader';
import type { Constructor } from '@mikro-orm/core';
import type { Clock } from '../platform/clock.js';
import type { Reader } from '../platform/database/prepared/reader.js';
import { notFound } from '../platform/errors/problem.js';
import { snakeCase } from '../platform/letter-case.js';
import { arrayOf, rawSql, sql, type Sql } from '../platform/sql.js';
import type { Row } from './kit/row.js';

const ANY = sql`true`;

/** Batches the look-ups of one operation, so that a page costs the same statements whatever its size. */
export class Loaders {
  /** One moment for all, so that conditions on the time are equal and can share a statement. */
  now: Date;
  private readonly loaders = new Map<string, unknown>();

  constructor(
    readonly reader: Reader,
    private readonly clock: Clock,
  ) {
    this.now = clock.now();
  }

  byId<Entity extends Row>(entity: Constructor<Entity>, among = ANY): DataLoader<string, Entity | null> {
    return this.named(`${entity.name} ${among.key}`, (ids: readonly string[]) =>
      this.readByIds(entity, ids, among),
    );
  }

  /** For a foreign key, whose row is missing only if it was deleted in the middle of the request. */
  referenced<Entity extends Row>(entity: Constructor<Entity>, id: string): Promise<Entity> {
    const loader = this.named<string, Entity>(`referenced ${entity.name}`, async (ids: readonly string[]) =>
      (await this.readByIds(entity, ids, ANY)).map((row) => row ?? notFound(entity.name)),
    );
    return loader.load(id);
  }

  /** The rows whose `key` has the id that is loaded, oldest first. */
  allBy<Entity extends Row>(
    entity: Constructor<Entity>,
    key: keyof Entity & `${string}Id`,
    among = ANY,
  ): DataLoader<string, Entity[]> {
    return this.named(`${entity.name}.${key} ${among.key}`, async (ids: readonly string[]) => {
      const condition = sql`${rawSql(snakeCase(key))} = any(${arrayOf(ids, 'uuid')}) and ${among}`;
      const groups = new Map<unknown, Entity[]>(ids.map((id) => [id, []]));
      const rows = await this.reader.read(entity, condition);
      for (const row of rows.sort((first, second) => (first.id < second.id ? -1 : 1)))
        groups.get(row[key])?.push(row);
      return [...groups.values()];
    });
  }

  /** The first `batch` that is given under a name serves all who ask by that name. */
  named<Key extends string | { id: string }, Value>(
    name: string,
    batch: DataLoader.BatchLoadFn<Key, Value>,
  ): DataLoader<Key, Value> {
    if (!this.loaders.has(name)) {
      const cacheKeyFn = (key: Key): string => (typeof key === 'string' ? key : key.id);
      this.loaders.set(name, new DataLoader(batch, { cacheKeyFn }));
    }
    return this.loaders.get(name) as DataLoader<Key, Value>;
  }

  clear(): void {
    this.loaders.clear();
    this.now = this.clock.now();
  }

  private async readByIds<Entity extends Row>(
    entity: Constructor<Entity>,
    ids: readonly string[],
    among: Sql,
  ): Promise<(Entity | null)[]> {
    const rows = await this.reader.read(entity, sql`id = any(${arrayOf(ids, 'uuid')}) and ${among}`);
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.map((id) => byId.get(id) ?? null);
  }
}
