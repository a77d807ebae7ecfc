import { findApplication } from '../../../model/applications/application.js';
import { lockApplication } from '../../../model/applications/locks.js';
import { lockAdmins } from '../../access/admins.js';
import { createApplication, updateApplication } from '../../applications/service.js';
import { updateApplicationSchema } from '../../applications/schemas.js';
import type { ApplicationEntry } from '../file/document.js';
import type { Stored } from '../stored/state.js';
import { claimId, ID_IS_TAKEN } from './chosen-id.js';
import type { Job } from './job.js';
import { changedFields } from './matching.js';

/** The others are saved with the default client. */
const OWN_SETTINGS = Object.keys(
  updateApplicationSchema.omit({ redirectUris: true, clientType: true, requirePkce: true }).shape,
);

function settingsIn(entry: ApplicationEntry): Partial<ApplicationEntry> {
  return Object.fromEntries(Object.entries(entry).filter(([name]) => OWN_SETTINGS.includes(name)));
}

/** Locks the application if the caller may configure it. Returns false if it is theirs to create. */
export async function lockIfExisting(job: Job): Promise<boolean> {
  const { change, authority, entry } = job;
  const mayCreate = authority.mayCreateApplications();
  if (mayCreate && !(await findApplication(change.em, entry.id))) return false;
  if (!(await authority.isWithinReach(entry.id)))
    throw job.refusal(
      'id',
      mayCreate ? ID_IS_TAKEN : 'An API key can configure only its own application.',
      'NOT_FOUND',
    );
  await job.at('', async () => {
    await authority.require('configure', entry.id);
    await lockApplication(change.em, entry.id);
  });
  return true;
}

export async function addApplication(job: Job): Promise<void> {
  const { change, entry } = job;
  job.requireForNew('', entry, 'name');
  await job.at('', async () => {
    // The first admin owns every application that is there before them, so they must not miss this one.
    if (change.actor.type !== 'admin') await lockAdmins(change.em);
    await claimId(change, entry.id, entry.id);
    // An allowlist can name providers, which come later.
    await createApplication(change, { ...settingsIn(entry), allowlist: undefined }, { id: entry.id });
  });
}

export async function saveSettings(job: Job, { application }: Stored): Promise<void> {
  const changes = changedFields(settingsIn(job.entry), application);
  if (changes) await job.at('', () => updateApplication(job.change, application.id, changes));
}
