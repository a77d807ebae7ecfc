// Owners whom the operator names by email address. Nothing verifies the address that someone gives when they accept an
// invitation, so an ownership that is reserved for an address goes only to an admin whom the operator creates.
import { Admin } from '../../model/admins/admin.js';
import { Member } from '../../model/admins/member.js';
import { ReservedOwner } from '../../model/admins/reserved-owner.js';
import { findApplication } from '../../model/applications/application.js';
import type { OrmChange } from '../../model/change.js';
import { aboutAdmin } from './admin-events.js';
import { addAdmin, lockAdmins, type Account } from './admins.js';

type Work = Pick<OrmChange, 'em' | 'now' | 'record'>;

function addOwner({ em, now, record }: Work, applicationId: string, admin: Admin): void {
  em.create(Member, { applicationId, adminId: admin.id, role: 'owner', createdAt: now });
  record(applicationId, 'member.added', { data: { ...aboutAdmin(admin), role: 'owner' } });
}

/** An admin who has this email took it after the operator had set it aside, or it would not be reserved any more. */
export async function isReserved({ em }: Work, email: string): Promise<boolean> {
  return (await em.count(ReservedOwner, { email })) > 0;
}

/** For someone who is not a member yet, or whose email is reserved. */
export async function appointOwner(change: Work, applicationId: string, email: string): Promise<void> {
  const { em, now, record } = change;
  await lockAdmins(em);
  const admin = await em.findOne(Admin, { email });
  if (admin && !(await isReserved(change, email))) return addOwner(change, applicationId, admin);
  em.create(ReservedOwner, { applicationId, email, createdAt: now });
  record(applicationId, 'member.ownership_reserved', { data: { email } });
}

export async function cancelReservation(
  { em, record }: Work,
  applicationId: string,
  email: string,
): Promise<void> {
  if (await em.nativeDelete(ReservedOwner, { applicationId, email }))
    record(applicationId, 'member.reservation_cancelled', { data: { email } });
}

/** Creates an admin on the operator's word, who then owns the applications that are reserved for their address. */
export async function addAdminAsOperator(change: Work, account: Account): Promise<void> {
  const { em, now } = change;
  const admin = await addAdmin(em, account, now, 'operator');
  for (const reserved of await em.find(ReservedOwner, { email: admin.email })) {
    em.remove(reserved);
    if (await findApplication(em, reserved.applicationId)) addOwner(change, reserved.applicationId, admin);
  }
}
