import { Application } from '../../model/applications/application.js';
import type { Database } from '../../platform/database/database.js';
import { sharedNameLock } from '../../platform/database/locks.js';
import { execute } from '../../platform/database/orm/orm-statements.js';
import type { Authority } from '../access/authority.js';
import type { ApplicationEntry } from './file/document.js';
import { writeConfiguration } from './file/write.js';
import { applicationEntry } from './stored/entries.js';
import { configurationLock, readStored } from './stored/state.js';

export async function liveApplicationIds(db: Database): Promise<string[]> {
  const applications = await db.fork().find(Application, { deletedAt: null }, { orderBy: { id: 'asc' } });
  return applications.map(({ id }) => id);
}

/** The file for these applications, as YAML. It has no secret, and lists API keys only for an owner. */
export async function exportConfiguration(
  db: Database,
  authority: Authority,
  applicationIds: string[],
): Promise<string> {
  const entries: ApplicationEntry[] = [];
  for (const id of applicationIds) {
    await authority.require('read', id);
    const stored = await db.transaction(async (em) => {
      await execute(em, sharedNameLock(configurationLock(id)));
      return readStored(em, id);
    });
    const entry = applicationEntry(stored);
    entries.push((await authority.may('own', id)) ? entry : { ...entry, apiKeys: undefined });
  }
  return writeConfiguration(entries);
}
