import type { Admin } from '../../model/admins/admin.js';
import { Member } from '../../model/admins/member.js';
import type { OrmChange, EventFacts } from '../../model/change.js';
import type { EventData, EventType } from '../../model/events/event.js';

export function aboutAdmin({ id, email }: Pick<Admin, 'id' | 'email'>): EventData {
  return { admin_id: id, email };
}

/** Events belong to applications, so what happens to an admin's account goes to each that they are a member of. */
export async function recordForAdmin(
  { em, record }: Pick<OrmChange, 'em' | 'record'>,
  admin: Admin,
  type: EventType,
  { data, actor }: Pick<EventFacts, 'data' | 'actor'> = {},
): Promise<void> {
  for (const { applicationId } of await em.find(Member, { adminId: admin.id })) {
    record(applicationId, type, { actor, data: { ...aboutAdmin(admin), ...data } });
  }
}
