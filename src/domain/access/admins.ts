import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Admin, AdminSession } from '../../model/admins/admin.js';
import { Invitation } from '../../model/admins/invitation.js';
import { Member } from '../../model/admins/member.js';
import { ReservedOwner } from '../../model/admins/reserved-owner.js';
import { Application } from '../../model/applications/application.js';
import type { OrmChange } from '../../model/change.js';
import type { Runtime } from '../../model/runtime.js';
import { lockName } from '../../platform/database/locks.js';
import { conflict, invalid, notFound } from '../../platform/errors/problem.js';
import { emailAddress, optionalText, parseInput } from '../../platform/input.js';
import { commitChange } from '../events/commit.js';
import { recordForAdmin } from './admin-events.js';
import type { AdminCaller } from './caller.js';
import { checkPassword, hashPassword, newPassword } from './passwords.js';

export interface AccountDetails {
  email: string;
  password: string;
  name?: string | null;
}

export type Account = Pick<Admin, 'email' | 'name' | 'passwordHash'>;

const accountSchema = z.object({
  email: emailAddress,
  password: newPassword,
  name: optionalText(100).optional(),
});

/** Hashing is slow, so it happens before any transaction begins. */
export async function prepareAccount(details: AccountDetails): Promise<Account> {
  const { email, password, name } = parseInput(accountSchema, details);
  return { email, name: name ?? null, passwordHash: await hashPassword(password) };
}

export async function needsSetup({ db }: Runtime): Promise<boolean> {
  return (await db.fork().count(Admin)) === 0;
}

/** No other transaction adds an admin until this one ends. */
export function lockAdmins(em: EntityManager): Promise<void> {
  return lockName(em, 'admins');
}

/** Whether there is no admin yet. The answer holds until the transaction ends. */
export async function isFirstRun(em: EntityManager): Promise<boolean> {
  await lockAdmins(em);
  return (await em.count(Admin)) === 0;
}

/** The first admin ends the set-up links. If the operator let them in, they own the applications that exist by then. */
export async function addAdmin(
  em: EntityManager,
  account: Account,
  now: Date,
  letInBy: 'operator' | 'invitation',
): Promise<Admin> {
  const isFirst = await isFirstRun(em);
  if (await em.count(Admin, { email: account.email })) {
    throw conflict('email', 'An admin with this email already exists.');
  }
  const admin = em.create(Admin, { ...account, createdAt: now });
  await em.flush();
  if (isFirst) await em.nativeDelete(Invitation, { applicationId: null });
  if (isFirst && letInBy === 'operator') {
    await em.nativeDelete(ReservedOwner, { email: admin.email });
    for (const { id } of await em.find(Application, { deletedAt: null })) {
      em.create(Member, { applicationId: id, adminId: admin.id, role: 'owner', createdAt: now });
    }
  }
  return admin;
}

/** Ends every cookie of that admin but `keptSessionId`. The admin's row stays locked. */
export async function replacePassword(
  change: Pick<OrmChange, 'em' | 'record'>,
  { email, passwordHash }: Account,
  keptSessionId?: string,
): Promise<Admin> {
  const { em } = change;
  const admin = await em.findOne(Admin, { email });
  if (!admin) throw notFound(`Admin ${email}`);
  admin.passwordHash = passwordHash;
  await em.flush();
  await em.nativeDelete(AdminSession, {
    adminId: admin.id,
    ...(keptSessionId && { id: { $ne: keptSessionId } }),
  });
  await recordForAdmin(change, admin, 'member.password_changed');
  return admin;
}

const passwordChangeSchema = z.object({ currentPassword: z.string(), newPassword });

export async function changePassword(
  runtime: Runtime,
  caller: AdminCaller,
  address: string,
  input: z.infer<typeof passwordChangeSchema>,
): Promise<Admin> {
  const { currentPassword, newPassword } = parseInput(passwordChangeSchema, input);
  if (!(await checkPassword(runtime, { email: caller.name, password: currentPassword, address }))) {
    throw invalid({ field: 'currentPassword', message: 'This is not your current password.' });
  }
  const account = await prepareAccount({ email: caller.name, password: newPassword });
  return commitChange(runtime, caller, (change) => replacePassword(change, account, caller.sessionId));
}
