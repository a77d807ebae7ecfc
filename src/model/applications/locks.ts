import type { EntityManager } from '@mikro-orm/postgresql';
import { lockForChange, lockName, shareName } from '../../platform/database/locks.js';
import { notFound } from '../../platform/errors/problem.js';
import { AddedClient } from './added-client.js';
import { Application } from './application.js';
import type { Client } from './client.js';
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

export async function shareConfig(em: EntityManager, id: string): Promise<ProviderConfig | null> {
  await shareName(em, `configuration ${id}`);
  return em.findOne(ProviderConfig, { id }, { refresh: true });
}

/** Waits for the application's logins, and holds up new ones until the commit. Lock the application first. */
export async function lockConfigsOf(em: EntityManager, applicationId: string): Promise<ProviderConfig[]> {
  const configs = await em.find(
    ProviderConfig,
    { applicationId, deletedAt: null },
    { orderBy: { id: 'asc' } },
  );
  for (const config of configs) await lockConfig(em, config.id);
  return configs.filter(({ deletedAt }) => !deletedAt);
}

/** Deleting a client holds it alone, and starting a session holds it shared, so that none starts unseen. */
export function lockAgainstNewSessions(em: EntityManager, { id }: Client): Promise<void> {
  return lockName(em, `client ${id}`);
}

/** False if it has been deleted. */
export async function shareClient(em: EntityManager, { id, isDefault }: Client): Promise<boolean> {
  if (isDefault) return true;
  await shareName(em, `client ${id}`);
  return (await em.count(AddedClient, { id, deletedAt: null })) > 0;
}
