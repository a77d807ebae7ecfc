import type { OrmChange } from '../../../model/change.js';
import { conflict } from '../../../platform/errors/problem.js';
import { rawSql, sql } from '../../../platform/sql.js';
import { CLIENT_IS_WOUND_UP, RESOURCE_IS_WOUND_UP } from '../../sessions/wound-up.js';

export const ID_IS_TAKEN =
  'This ID is already in use, or belongs to an object that was deleted in the last few days. Choose another UUID.';

/** So that reverting the commit that pruned a client or a resource brings its id back. */
async function releaseOwnId({ statements }: OrmChange, applicationId: string, id: string): Promise<void> {
  const isOwnAndDeleted = sql`id = ${id} and application_id = ${applicationId} and deleted_at is not null`;
  await statements.run(
    sql`delete from clients as target where ${isOwnAndDeleted} and ${rawSql(CLIENT_IS_WOUND_UP)}`,
  );
  await statements.run(
    sql`delete from resources as target where ${isOwnAndDeleted} and ${rawSql(RESOURCE_IS_WOUND_UP)}`,
  );
}

/**
 * Applications, clients and resources all send their id as `client_id`. A client's id is also the `sub` of its own
 * tokens, so it must not be a user's (RFC 9068 §5).
 */
export async function claimId(change: OrmChange, applicationId: string, id: string): Promise<void> {
  await releaseOwnId(change, applicationId, id);
  const holders = await change.statements.run(sql`
    select id from clients where id = ${id} or outside_id = ${id}
    union all select id from client_registrations where id = ${id}
    union all select id from resources where id = ${id}
    union all select id from users where id = ${id}`);
  if (holders.length > 0) throw conflict('id', ID_IS_TAKEN);
}
