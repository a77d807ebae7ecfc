import { Migration } from '@mikro-orm/migrations';

const TABLE = `
create table background_jobs (
  kind text not null,
  row_id uuid not null,
  lane text not null,
  run_at timestamptz not null,
  attempts int not null default 0,
  locked_at timestamptz,
  locked_by uuid,
  last_error text,
  primary key (kind, row_id)
);
create index background_jobs_waiting_index on background_jobs (lane, run_at) where locked_at is null;
`;

// Earlier releases kept their jobs with graphile-worker, each under the key "kind:id". They are read from its public
// view, or from the table in which a restore has put those of a backup. Its schema stays, as others may use it too.
const WAITING_JOBS = `
do $$
declare
  own text := (select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
               where pg_class.oid = 'migrations'::regclass);
  queue text := case own when 'public' then 'graphile_worker' else own || '_jobs' end;
  source text := 'select key, run_at, attempts from pg_temp.restored_jobs';
begin
  if to_regclass('pg_temp.restored_jobs') is null then
    if not exists (select from applications) then return; end if;
    if to_regclass(format('%I.jobs', queue)) is null then return; end if;
    source := format(
      'select key, run_at, attempts from %I.jobs where attempts < max_attempts or locked_at is not null', queue);
  end if;
  execute format($insert$
    insert into background_jobs (kind, row_id, lane, run_at, attempts)
    select kind, row_id, concat(kind, ':', case
        when kind = 'revoke_at_provider' then (select provider_config_id from provider_revocations where id = row_id)
        when kind = 'deliver_webhook' then (select webhook_id from webhook_deliveries where id = row_id)
        when kind = 'deliver_logout' then (select client_id from logout_notices where id = row_id)
        when kind in ('refresh_connection', 'recheck_groups')
          then (select provider_config_id from connections where id = row_id)
      end), run_at, attempts
    from (select split_part(key, ':', 1) as kind, run_at, attempts,
                 substring(key from ':([0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$')::uuid as row_id
          from (%s) as stored) as waiting
    where row_id is not null and kind in (
      'revoke_provider_connections', 'distrust_addresses', 'empty_application', 'end_client_sessions',
      'end_resource_sessions', 'enforce_allowlist', 'narrow_groups', 'revoke_at_provider', 'deliver_webhook',
      'deliver_logout', 'refresh_connection', 'recheck_groups')
    on conflict do nothing
  $insert$, source);
end $$;
`;

export class Migration0011BackgroundJobs extends Migration {
  override up(): void {
    this.addSql(TABLE);
    this.addSql(WAITING_JOBS);
  }
}
