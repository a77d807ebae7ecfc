import { emailAddress, normalizeEmail, parseInput } from '../../../platform/input.js';
import { changeMemberRole, removeMember } from '../../access/members.js';
import { appointOwner, cancelReservation, isReserved } from '../../access/owners.js';
import { isOwner, ownersOf, readMembers, type Stored } from '../stored/state.js';
import type { Job, Step } from './job.js';
import { match, refuseRepeats } from './matching.js';

/** Save before pruning, so that an application can pass from its only owner to another. */
export async function ownerStep(job: Job, stored: Stored): Promise<Step> {
  const {
    change,
    authority,
    entry: { id: applicationId, owners },
  } = job;
  if (owners) await job.check('owners', () => authority.require('read', applicationId));
  // A reserved address matches too. Whoever has joined under it since then is not made an owner for that.
  const matches = match('owners', owners, ownersOf(stored), (typed) => {
    const wanted = normalizeEmail(typed);
    return (email) => email === wanted;
  });
  refuseRepeats(job, matches, 'email address', normalizeEmail);

  async function add(typed: string): Promise<void> {
    await authority.require('own', applicationId);
    const email = parseInput(emailAddress, typed);
    const member = stored.members.get(email);
    if (member && !(await isReserved(change, email)))
      return void (await changeMemberRole(change, member, 'owner'));
    authority.requireToAppointOwners();
    await appointOwner(change, applicationId, email);
  }

  async function remove(email: string): Promise<void> {
    await authority.require('own', applicationId);
    await cancelReservation(change, applicationId, email);
    const member = stored.members.get(email);
    if (member?.role === 'owner') await removeMember(change, member);
  }

  return {
    async prune() {
      if (matches.unlisted.length === 0) return;
      // The owners stay while those who are to replace them are only reserved.
      const saved = { members: await readMembers(change.em, applicationId) };
      const isWaiting = owners?.length && !owners.some((typed) => isOwner(saved, normalizeEmail(typed)));
      for (const email of matches.unlisted)
        if (!isWaiting || !isOwner(saved, email)) await job.at('owners', () => remove(email));
    },

    async save() {
      for (const { place, entry, row } of matches.listed) if (!row) await job.at(place, () => add(entry));
    },
  };
}
