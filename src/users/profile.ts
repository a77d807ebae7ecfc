import type { Change } from '../events/change.js';
import { personalDetails, User, type Profile } from './user.js';

async function addressToAdopt({ em }: Change, user: User, offered: Profile): Promise<Partial<Profile>> {
  const { email, emailVerified } = offered;
  const fillsGap = user.email === null;
  const confirmsOwn = user.email === email && emailVerified && !user.emailVerified;
  if (email === null || !(fillsGap || confirmsOwn)) return {};
  const isTaken =
    emailVerified && (await em.count(User, { applicationId: user.applicationId, email, emailVerified }));
  return isTaken ? {} : { email, emailVerified };
}

/** A user's fields are only filled where empty. The address and its flag come together, from one identity. */
export async function fillProfile(change: Change, user: User, offered: Profile): Promise<void> {
  const changed = change.assign(user, {
    ...(await addressToAdopt(change, user, offered)),
    name: user.name ?? offered.name,
    avatarUrl: user.avatarUrl ?? offered.avatarUrl,
  });
  if (changed.length === 0) return;
  change.record(user.applicationId, 'user.updated', {
    userId: user.id,
    data: { changed },
    personal: personalDetails(user),
  });
}
