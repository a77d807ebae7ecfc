// The commands that do one thing and end.
import { setTimeout as sleep } from 'node:timers/promises';
import { prepareAccount } from '../src/domain/access/admins.js';
import { deleteAdmin, listAdmins, type ListedAdmin } from '../src/domain/access/manage-admins.js';
import { addAdminAsOperator } from '../src/domain/access/owners.js';
import { resetAdminPassword, type Reset } from '../src/domain/access/reset-password.js';
import { commitOffline } from '../src/domain/events/commit.js';
import { KEY_CACHE_MS, SigningKeys } from '../src/domain/signing-keys/signing-keys.js';
import { systemClock } from '../src/platform/clock.js';
import type { Database } from '../src/platform/database/database.js';
import { assertSecretsOpen, reseal } from '../src/platform/sealing/reseal.js';
import { Sealer } from '../src/platform/sealing/sealer.js';
import type { Settings } from '../src/platform/settings/settings.js';
import { askEmail, askPassword } from './prompt.js';
import { runTask } from './run-task.js';
import { openStorage, requireStorage, secretsOf } from './storage.js';

/** Commands that would be pointless on a new database refuse to make one. */
function withDatabase(
  storage: 'existing' | 'new or existing',
  task: (db: Database, settings: Settings) => Promise<string>,
): Promise<void> {
  return runTask(async (settings, log, teardown) => {
    if (storage === 'existing') requireStorage(settings);
    return task(await openStorage(settings, log, teardown), settings);
  });
}

async function openSealer(db: Database, settings: Settings): Promise<Sealer> {
  const sealer = new Sealer(await secretsOf(settings));
  await assertSecretsOpen(db, sealer);
  return sealer;
}

export function migrate(): Promise<void> {
  return withDatabase('new or existing', () => Promise.resolve('The database is up to date.'));
}

export async function createAdmin(options: { email?: string; name?: string }): Promise<void> {
  const email = options.email ?? (await askEmail());
  const account = await prepareAccount({ email, name: options.name, password: await askPassword() });
  await withDatabase('new or existing', async (db) => {
    await commitOffline(db, systemClock, (change) => addAdminAsOperator(change, account));
    return `Created the admin ${account.email}.`;
  });
}

const ABOUT_TOTP: Record<Reset['totp'], string> = {
  none: 'They do not use two-factor authentication.',
  kept: 'Two-factor authentication is still on. To turn it off, add --clear-totp.',
  cleared: 'Two-factor authentication is now off.',
};

export async function resetPassword(options: { email?: string; clearTotp?: boolean }): Promise<void> {
  const email = options.email ?? (await askEmail());
  const password = await askPassword();
  await withDatabase('existing', async (db) => {
    const clearTotp = options.clearTotp ?? false;
    const reset = await resetAdminPassword(db, systemClock, { email, password, clearTotp });
    return `Changed the password of ${reset.email}, and signed them out everywhere. ${ABOUT_TOTP[reset.totp]}`;
  });
}

function describeAdmin({ email, name, hasTotp, applications }: ListedAdmin): string {
  // Quoted, since a name is someone else's text and could hold control characters.
  const heading = `${email}${name ? ` ${JSON.stringify(name)}` : ''}, ${hasTotp ? 'with' : 'without'} two-factor authentication`;
  const roles = applications.map(({ id, name, role }) => `  ${role} of ${JSON.stringify(name)} (${id})`);
  return [heading, ...roles].join('\n');
}

export function printAdmins(): Promise<void> {
  return withDatabase(
    'existing',
    async (db) => (await listAdmins(db)).map(describeAdmin).join('\n') || 'There is no admin yet.',
  );
}

export async function removeAdmin(options: { email?: string }): Promise<void> {
  const email = options.email ?? (await askEmail());
  await withDatabase(
    'existing',
    async (db) => `Deleted the admin ${await deleteAdmin(db, systemClock, email)}.`,
  );
}

export function rotateKeys(options: { dropOld?: boolean }): Promise<void> {
  return withDatabase('existing', async (db, settings) => {
    const keys = new SigningKeys(db, await openSealer(db, settings), systemClock);
    await keys.createFirst();
    const { id, signsFrom } = options.dropOld ? await keys.replaceAll() : await keys.rotate();
    // What is printed is then true on every replica.
    await sleep(KEY_CACHE_MS);
    return options.dropOld
      ? `Key ${id} now signs tokens. All earlier keys were deleted, so the tokens that they signed no longer verify.`
      : `Key ${id} is published. It starts signing tokens at ${signsFrom.toISOString()}.`;
  });
}

export function resealSecrets(): Promise<void> {
  return withDatabase('existing', async (db, settings) => {
    await reseal(db, await openSealer(db, settings), (table, count) =>
      console.log(`${table}: ${count} re-encrypted`),
    );
    return 'All stored secrets are now encrypted with the first secret in POSTERN_SECRET. You can remove the others.';
  });
}
