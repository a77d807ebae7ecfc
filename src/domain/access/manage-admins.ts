// What the operator can do about every admin of an installation. Only commands may call these: they check no right.
import { LockMode } from '@mikro-orm/core';
import { Admin } from '../../model/admins/admin.js';
import { Member, type Role } from '../../model/admins/member.js';
import { TotpFactor } from '../../model/admins/totp.js';
import { Application } from '../../model/applications/application.js';
import type { Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import { lockForChange } from '../../platform/database/locks.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { normalizeEmail } from '../../platform/input.js';
import { commitOffline } from '../events/commit.js';
import { aboutAdmin } from './admin-events.js';

export interface ListedAdmin extends Pick<Admin, 'id' | 'email' | 'name' | 'createdAt'> {
  hasTotp: boolean;
  applications: { id: string; name: string; role: Role }[];
}

export async function listAdmins(db: Database): Promise<ListedAdmin[]> {
  const em = db.fork();
  const admins = await em.findAll(Admin, { orderBy: { email: 'asc' } });
  const members = await em.findAll(Member, { orderBy: { applicationId: 'asc' } });
  const names = new Map((await em.findAll(Application)).map(({ id, name }) => [id, name]));
  const withTotp = new Set((await em.findAll(TotpFactor)).map(({ adminId }) => adminId));
  return admins.map(({ id, email, name, createdAt }) => ({
    id,
    email,
    name,
    createdAt,
    hasTotp: withTotp.has(id),
    applications: members
      .filter(({ adminId }) => adminId === id)
      .map(({ applicationId, role }) => ({ id: applicationId, name: names.get(applicationId) ?? '', role })),
  }));
}

/** Their cookies, second factor, memberships and open invitations go with them. Returns their email address. */
export function deleteAdmin(db: Database, clock: Clock, typedEmail: string): Promise<string> {
  const email = normalizeEmail(typedEmail);
  return commitOffline(db, clock, async ({ em, record }) => {
    // This lock also keeps them from joining or creating an application meanwhile.
    const admin = await em.findOne(Admin, { email }, { lockMode: LockMode.PESSIMISTIC_WRITE });
    if (!admin) throw notFound(`Admin ${email}`);
    const ownedAlone: string[] = [];
    const memberships = await em.find(Member, { adminId: admin.id }, { orderBy: { applicationId: 'asc' } });
    for (const { applicationId, role } of memberships) {
      // The lock that role changes take, so that two owners cannot each count on the other to stay.
      const application = await lockForChange(em, Application, applicationId);
      const otherOwners = await em.count(Member, {
        applicationId,
        role: 'owner',
        adminId: { $ne: admin.id },
      });
      if (application && !application.deletedAt && otherOwners === 0)
        ownedAlone.push(`${JSON.stringify(application.name)} (${applicationId})`);
      record(applicationId, 'member.removed', { data: { ...aboutAdmin(admin), role } });
    }
    if (ownedAlone.length > 0) {
      throw new Problem(
        'CONFLICT',
        `${email} is the only owner of ${ownedAlone.join(', ')}. Make someone else an owner first, or delete the application.`,
      );
    }
    await em.nativeDelete(Admin, { id: admin.id });
    return email;
  });
}
