import { Admin } from '../../model/admins/admin.js';
import { Invitation } from '../../model/admins/invitation.js';
import { Member, type Role } from '../../model/admins/member.js';
import { ReservedOwner } from '../../model/admins/reserved-owner.js';
import { lockApplication } from '../../model/applications/locks.js';
import type { OrmChange } from '../../model/change.js';
import type { EventData } from '../../model/events/event.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { aboutAdmin } from './admin-events.js';

/** Locks the application, so that two owners cannot each count on the other to stay. */
async function lockMember(change: OrmChange, { id, applicationId }: Member): Promise<Member> {
  await lockApplication(change.em, applicationId);
  const member = await change.em.findOne(Member, { id });
  if (!member) throw notFound('Member');
  return member;
}

async function aboutMember({ em }: OrmChange, { adminId, role }: Member): Promise<EventData> {
  return { ...aboutAdmin(await em.findOneOrFail(Admin, adminId)), role };
}

async function giveUpOwnership({ em }: OrmChange, { applicationId, adminId, role }: Member): Promise<void> {
  if (role !== 'owner') return;
  if ((await em.count(Member, { applicationId, role })) === 1) {
    throw new Problem(
      'CONFLICT',
      'An application must have at least one owner. Make someone else an owner first.',
    );
  }
  // Their open links would let them back in.
  await em.nativeDelete(Invitation, { applicationId, inviterId: adminId });
}

export async function changeMemberRole(change: OrmChange, target: Member, role: Role): Promise<Member> {
  const member = await lockMember(change, target);
  if (member.role === role) return member;
  await giveUpOwnership(change, member);
  if (role === 'owner') {
    const { email } = await change.em.findOneOrFail(Admin, member.adminId);
    await change.em.nativeDelete(ReservedOwner, { applicationId: member.applicationId, email });
  }
  change.record(member.applicationId, 'member.updated', {
    data: { ...(await aboutMember(change, member)), role, previous_role: member.role },
  });
  member.role = role;
  return member;
}

export async function removeMember(change: OrmChange, target: Member): Promise<void> {
  const member = await lockMember(change, target);
  await giveUpOwnership(change, member);
  change.em.remove(member);
  change.record(member.applicationId, 'member.removed', { data: await aboutMember(change, member) });
}
