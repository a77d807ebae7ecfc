import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Admin } from '../../model/admins/admin.js';
import { Invitation } from '../../model/admins/invitation.js';
import { Member, Role } from '../../model/admins/member.js';
import { ReservedOwner } from '../../model/admins/reserved-owner.js';
import { findApplication } from '../../model/applications/application.js';
import { lockApplication } from '../../model/applications/locks.js';
import { SYSTEM, type Actor } from '../../model/events/event.js';
import type { Loaders } from '../../model/loaders.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { invalid, Problem } from '../../platform/errors/problem.js';
import { emailAddress, parseInput } from '../../platform/input.js';
import { throttle } from '../../platform/limits/throttle.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import { commitChange } from '../events/commit.js';
import { aboutAdmin } from './admin-events.js';
import { addAdmin, isFirstRun, needsSetup, prepareAccount, type AccountDetails } from './admins.js';

const INVITATION_TTL = 7 * DAY;
const SETUP_LINK_TTL = DAY;

/** The token is in the fragment, which no server or proxy sees or logs. */
function issue(
  { settings, clock }: Runtime,
  em: EntityManager,
  terms: Pick<Invitation, 'applicationId' | 'inviterId' | 'role' | 'email'>,
): { invitation: Invitation; url: string } {
  const token = randomSecret();
  const [page, ttl] = terms.applicationId ? ['invite', INVITATION_TTL] : ['setup', SETUP_LINK_TTL];
  const createdAt = clock.now();
  const invitation = em.create(Invitation, {
    ...terms,
    tokenHash: digest(token),
    createdAt,
    expiresAt: addSeconds(createdAt, ttl),
  });
  return { invitation, url: `${settings.apiUrl}/${page}#token=${token}` };
}

/** Creates the first admin from the settings, or returns a link that does. Null once there is an admin. */
export async function prepareFirstRun(runtime: Runtime): Promise<string | null> {
  const { db, settings, clock } = runtime;
  if (!(await needsSetup(runtime))) return null;
  const account = settings.firstAdmin && (await prepareAccount(settings.firstAdmin));
  return db.transaction(async (em) => {
    if (!(await isFirstRun(em))) return null;
    if (!account)
      return issue(runtime, em, { applicationId: null, inviterId: null, role: 'owner', email: null }).url;
    await addAdmin(em, account, clock.now(), 'operator');
    return null;
  });
}

const termsSchema = z.object({ role: z.enum(Role), email: emailAddress.nullish() });

export function inviteMember(
  runtime: Runtime,
  inviter: Actor,
  applicationId: string,
  input: { role: Role; email?: string | null },
): Promise<{ invitation: Invitation; url: string }> {
  const { role, email = null } = parseInput(termsSchema, input);
  const inviterId = inviter.type === 'admin' ? inviter.id : null;
  return commitChange(runtime, inviter, async (change) => {
    // Under the lock that role changes take, so that a departing owner leaves no link behind.
    await lockApplication(change.em, applicationId);
    if (inviterId && !(await change.em.count(Member, { applicationId, adminId: inviterId, role: 'owner' }))) {
      throw new Problem('FORBIDDEN', 'This action requires the owner role.');
    }
    const issued = issue(runtime, change.em, { applicationId, inviterId, role, email });
    change.record(applicationId, 'member.invited', {
      data: { invitation_id: issued.invitation.id, role, email },
    });
    return issued;
  });
}

export function cancelInvitation(
  runtime: Runtime,
  actor: Actor,
  { id, applicationId, role, email }: Invitation,
): Promise<void> {
  return commitChange(runtime, actor, async ({ em, record }) => {
    if ((await em.nativeDelete(Invitation, { id })) && applicationId) {
      record(applicationId, 'member.invitation_cancelled', { data: { invitation_id: id, role, email } });
    }
  });
}

export async function findInvitation({ db, clock }: Runtime, token: string): Promise<Invitation | null> {
  const em = db.fork();
  const invitation = await em.findOne(Invitation, {
    tokenHash: digest(token.trim()),
    expiresAt: { $gt: clock.now() },
  });
  if (invitation?.applicationId && !(await findApplication(em, invitation.applicationId))) return null;
  return invitation;
}

export async function openInvitations(
  { clock }: Runtime,
  loaders: Loaders,
  applicationId: string,
): Promise<Invitation[]> {
  const invitations = await loaders.allBy(Invitation, 'applicationId').load(applicationId);
  return invitations.filter(({ expiresAt }) => expiresAt > clock.now());
}

function spentLink(): Problem {
  return new Problem('NOT_FOUND', 'This invitation link has expired, was already used, or was cancelled.');
}

/** Joins as a new admin if `account` is given, and otherwise as the one signed in. */
export async function acceptInvitation(
  runtime: Runtime,
  request: { token: string; address: string; as: { account: AccountDetails } | { adminId: string } },
): Promise<{ admin: Admin; applicationId: string | null }> {
  const invitation = await findInvitation(runtime, request.token);
  if (!invitation) throw spentLink();
  // A refusal tells whether an address has an admin, so it counts as a password attempt.
  await throttle(
    runtime.limits.passwordsByAddress,
    request.address,
    'attempts in a minute from this IP address',
  );
  const joiner = 'account' in request.as ? await prepareAccount(request.as.account) : request.as.adminId;
  const { id, applicationId, role, email } = invitation;

  return commitChange(runtime, SYSTEM, async (change) => {
    const { em, now } = change;
    if (applicationId) await lockApplication(change.em, applicationId);
    else if (!(await isFirstRun(em))) throw spentLink();
    if (!(await em.nativeDelete(Invitation, { id }))) throw spentLink();

    const admin =
      typeof joiner === 'string'
        ? await em.findOneOrFail(Admin, joiner)
        : await addAdmin(em, joiner, now, applicationId ? 'invitation' : 'operator');
    if (email && email !== admin.email)
      throw invalid({ field: 'email', message: `This invitation is for ${email}.` });
    if (applicationId) {
      if (await em.count(Member, { applicationId, adminId: admin.id })) {
        throw new Problem('CONFLICT', 'You are already a member of this application.');
      }
      em.create(Member, { applicationId, adminId: admin.id, role, createdAt: now });
      if (role === 'owner') await em.nativeDelete(ReservedOwner, { applicationId, email: admin.email });
      change.record(applicationId, 'member.added', {
        actor: { type: 'admin', id: admin.id, name: admin.email },
        data: { ...aboutAdmin(admin), role, invitation_id: id },
      });
    }
    return { admin, applicationId };
  });
}
