import type { EntityManager } from '@mikro-orm/postgresql';
import { Event } from '../../model/events/event.js';

/** Deliveries keep no body of their own, so this clears them too. */
export async function forgetUsers(em: EntityManager, userIds: string[]): Promise<void> {
  await em.nativeUpdate(Event, { userId: { $in: userIds }, personal: { $ne: null } }, { personal: null });
}

/** Someone who was refused before they became a user is named only by their address. */
export async function forgetRefusals(
  em: EntityManager,
  applicationId: string,
  emails: string[],
): Promise<void> {
  if (emails.length === 0) return;
  await em.execute(
    `update events set personal = null
     where application_id = ? and type = 'login.failed' and user_id is null and personal ->> 'email' in (?)`,
    [applicationId, emails],
  );
}
