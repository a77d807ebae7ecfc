// Releases up to 0.2.0 kept their waiting jobs with graphile-worker, outside their own tables. A backup of such a
// database has them in its last section, where those releases expect them too.
import type pg from 'pg';

/** Another program may share the queue. */
const OUR_KEYS = `^(${[
  'revoke_provider_connections|distrust_addresses|empty_application|end_client_sessions|end_resource_sessions',
  'enforce_allowlist|narrow_groups|revoke_at_provider|deliver_webhook|deliver_logout|refresh_connection|recheck_groups',
].join('|')}):[0-9a-f-]{36}$`;

/** The migration that creates the table of jobs reads this table. */
export const RESTORED_JOBS = `create temporary table restored_jobs (
    identifier text, payload json, run_at timestamptz, attempts int, max_attempts int, key text, priority int)
  on commit drop`;

/** A query for the rows of that table. Undefined if the database has no such queue. */
export async function oldJobsQuery(client: pg.Client, ownSchema: string): Promise<string | undefined> {
  const view = `"${ownSchema === 'public' ? 'graphile_worker' : `${ownSchema}_jobs`}".jobs`;
  if (!(await client.query('select where to_regclass($1) is not null', [view])).rowCount) return undefined;
  // The view has no payload, but each of our jobs has the key "kind:id" and the payload { id }.
  return `select task_identifier, json_build_object('id', split_part(key, ':', 2)), run_at, attempts, max_attempts, key, priority
    from ${view}
    where key ~ '${OUR_KEYS}' and (attempts < max_attempts or locked_at is not null)`;
}
