import type { Constructor, FilterQuery, RequiredEntityData } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import type { Sql } from '../../sql.js';
import { readingOnce, type Statements } from '../statements.js';

type Row = { id: string };

/** Like any SQL of the ORM's, it does not see changes to entities before they are flushed. */
export function execute<Result>(em: EntityManager, { shape, values }: Sql): Promise<Result[]> {
  return em
    .getConnection()
    .execute<Result[] & object>(shape.parts.join('?'), values, 'all', em.getTransactionContext());
}

export class OrmStatements implements Statements {
  readonly once = readingOnce();
  private readonly deferred: Sql[] = [];

  constructor(private readonly em: EntityManager) {}

  run<Result>(statement: Sql): Promise<Result[]> {
    return execute(this.em, statement);
  }

  defer(statement: Sql): void {
    this.deferred.push(statement);
  }

  create<Entity extends Row>(type: Constructor<Entity>, fields: RequiredEntityData<Entity>): Entity {
    return this.em.create<Entity>(type, fields);
  }

  remove<Entity extends Row>(type: Constructor<Entity>, id: string): void {
    this.em.remove(this.em.getReference<Row>(type, id));
  }

  async settingsById<Entity extends Row>(type: Constructor<Entity>, id: string): Promise<Entity | undefined> {
    return (await this.em.findOne<Entity>(type, id as FilterQuery<Entity>)) ?? undefined;
  }

  /** Writes all that is waiting. */
  async flush(): Promise<void> {
    await this.em.flush();
    for (const statement of this.deferred.splice(0)) await this.run(statement);
  }
}
