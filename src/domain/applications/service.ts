import { isDeepStrictEqual } from 'node:util';
import { Member } from '../../model/admins/member.js';
import { Application } from '../../model/applications/application.js';
import { ClientRow } from '../../model/applications/client-row.js';
import { lockApplication, lockConfigsOf } from '../../model/applications/locks.js';
import type { Chosen, OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { newId } from '../../model/kit/row.js';
import { Session } from '../../model/users/session.js';
import { subtractSeconds } from '../../platform/clock.js';
import { givenFields, parseInput, type Unchecked } from '../../platform/input.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { parseAllowlist } from '../admission/allowlist.js';
import { requireConfigured } from '../providers/slug-list.js';
import { keepBrowserSessionsEnded } from '../sessions/browser-session-lifetime.js';
import { closeAccountPagesOf } from '../sessions/browser-sessions.js';
import { matchSecretToType } from './client-secrets.js';
import { requireFittingCredentials } from './confidential-rule.js';
import { refusePatternsInProduction, refuseProductionWithPatterns } from './pattern-rule.js';
import { createApplicationSchema, updateApplicationSchema } from './schemas.js';

const BROWSER_LIFETIMES = ['single_sign_on', 'single_sign_on_max_age', 'session_max_age'];

interface SavedApplication {
  application: Application;
  /** Set when a secret was just made: this is the only time it is known. */
  clientSecret: string | null;
}

/** An admin who creates one becomes its owner. */
export async function createApplication(
  change: OrmChange,
  input: Unchecked<typeof createApplicationSchema>,
  { id = newId() }: Pick<Chosen, 'id'> = {},
): Promise<SavedApplication> {
  const { name, redirectUris, clientType, requirePkce, ...settings } = parseInput(
    createApplicationSchema,
    input,
  );
  const ofClient = givenFields({ redirectUris, clientType, requirePkce });
  settings.allowlist &&= parseAllowlist(settings.allowlist, []);
  const { em, now, actor, record } = change;
  const application = em.create(Application, { id, name, createdAt: now, updatedAt: now });
  Object.assign(application, givenFields(settings));
  refusePatternsInProduction(application, ofClient);
  await em.flush();
  const client = em.create(ClientRow, { id, applicationId: id, createdAt: now, updatedAt: now });
  const clientSecret = matchSecretToType(Object.assign(client, ofClient));
  if (actor.type === 'admin' && actor.id)
    em.create(Member, { applicationId: id, adminId: actor.id, role: 'owner', createdAt: now });
  record(application.id, 'application.created', { data: { name } });
  return { application, clientSecret };
}

/** Before a lifetime grows: the sessions that a shorter one has ended must not come back. */
function dropEndedSessions(
  { em, now, followUp }: OrmChange,
  application: Application,
  changes: Partial<Application>,
): void {
  const { id, refreshTokenTtl, sessionMaxAge } = application;
  if ((changes.refreshTokenTtl ?? 0) <= refreshTokenTtl && (changes.sessionMaxAge ?? 0) <= sessionMaxAge)
    return;
  followUp(() =>
    em.nativeDelete(Session, {
      applicationId: id,
      $or: [
        { lastUsedAt: { $lte: subtractSeconds(now, refreshTokenTtl) } },
        { createdAt: { $lte: subtractSeconds(now, sessionMaxAge) } },
      ],
    }),
  );
}

/** No login is under way while it changes, so each one either meets the new list or is seen by the job. */
async function replaceAllowlist(
  change: OrmChange,
  application: Application,
  typed: string[],
): Promise<string[]> {
  // Sent back as it was read, it may name a group that is no longer looked for.
  if (isDeepStrictEqual(typed, application.allowlist)) return [];
  const allowlist = parseAllowlist(typed, await lockConfigsOf(change.em, application.id));
  if (allowlist.length > 0) await enqueue(change.em, JOBS.enforceAllowlist, [application.id]);
  return change.assign(application, { allowlist });
}

export async function updateApplication(
  change: OrmChange,
  id: string,
  input: Unchecked<typeof updateApplicationSchema>,
): Promise<SavedApplication> {
  const { allowlist, redirectUris, clientType, requirePkce, ...changes } = givenFields(
    parseInput(updateApplicationSchema, input),
  );
  const ofClient = givenFields({ redirectUris, clientType, requirePkce });
  const application = await lockApplication(change.em, id);
  await requireConfigured(change, id, {
    field: 'providerOrder',
    given: changes.providerOrder,
    stored: application.providerOrder,
  });
  dropEndedSessions(change, application, changes);
  keepBrowserSessionsEnded(application, changes, change.now);
  const client = await change.em.findOneOrFail(ClientRow, id);
  const changed = [...change.assign(application, changes), ...change.assign(client, ofClient)];
  requireFittingCredentials(client, 'clientType');
  // A login that has read the old rule commits first, so none links by it afterwards.
  if (changed.includes('account_linking')) await lockConfigsOf(change.em, id);
  if (allowlist) changed.push(...(await replaceAllowlist(change, application, allowlist)));
  refusePatternsInProduction(application, ofClient);
  if (changed.includes('environment')) await refuseProductionWithPatterns(change.em, application);
  if (changed.some((name) => BROWSER_LIFETIMES.includes(name))) closeAccountPagesOf(change, id);
  if (changed.length > 0) change.record(id, 'application.updated', { data: { changed } });
  return { application, clientSecret: matchSecretToType(client) };
}

/** Logins, sessions and keys stop at once. A job then removes the users and tells their providers. */
export async function deleteApplication(change: OrmChange, id: string): Promise<void> {
  const { em, now } = change;
  const application = await lockApplication(change.em, id);
  for (const config of await lockConfigsOf(em, id)) config.deletedAt = now;
  application.deletedAt = now;
  await em.nativeDelete(Member, { applicationId: id });
  await enqueue(em, JOBS.emptyApplication, [id]);
  change.record(id, 'application.deleted', { data: { name: application.name } });
}
