import type { EntityManager } from '@mikro-orm/postgresql';
import { lockForChange, lockName, nameLock, sharedNameLock } from '../../platform/database/locks.js';
import { execute } from '../../platform/database/orm/orm-statements.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { notFound } from '../../platform/errors/problem.js';
import { sql, type Sql } from '../../platform/sql.js';
import { Application } from './application.js';
import { ProviderConfig } from './provider-config.js';

export async function lockApplication(em: EntityManager, id: string): Promise<Application> {
  const application = await lockForChange(em, Application, id);
  if (!application || application.deletedAt) throw notFound('Application');
  return application;
}

/** A change holds its configuration alone and a login holds it shared, so no login slips past a change. */
export async function lockConfig(em: EntityManager, id: string): Promise<ProviderConfig | null> {
  await lockName(em, `configuration ${id}`);
  return lockForChange(em, ProviderConfig, id);
}

function sharedConfigLock(id: string | null): Sql {
  return sharedNameLock(sql`'configuration ' || ${id}`);
}

export async function shareConfigWithOrm(em: EntityManager, id: string): Promise<ProviderConfig | null> {
  await execute(em, sharedConfigLock(id));
  return em.findOne(ProviderConfig, id, { refresh: true });
}

export async function shareConfig(rows: Rows, id: string | null): Promise<ProviderConfig | null> {
  const [, [config = null]] = await Promise.all([
    rows.query(sharedConfigLock(id)),
    rows.readSettings(ProviderConfig, sql`id = ${id}`),
  ]);
  return config;
}

/** Waits for the application's logins, and holds up new ones until the commit. Lock the application first. */
export async function lockConfigsOf(em: EntityManager, applicationId: string): Promise<ProviderConfig[]> {
  // In one statement, since there can be a thousand. Whoever holds these names may also change the rows.
  await execute(
    em,
    sql`${nameLock(sql`'configuration ' || id`)}
        from (select id from provider_configs where application_id = ${applicationId} and deleted_at is null order by id) as live`,
  );
  return em.find(
    ProviderConfig,
    { applicationId, deletedAt: null },
    { orderBy: { id: 'asc' }, refresh: true },
  );
}

/** Deleting or blocking a client holds it alone, and starting a session holds it shared, so that none starts unseen. */
export function lockAgainstNewSessions(em: EntityManager, rowId: string): Promise<void> {
  return lockName(em, `client ${rowId}`);
}

/** Read the client after this. */
export function shareClient(rows: Rows, rowId: string | Sql): Promise<unknown> {
  return rows.query(sharedNameLock(sql`'client ' || ${rowId}`));
}
