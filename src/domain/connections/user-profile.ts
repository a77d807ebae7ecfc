// A user's address, name and picture each follow the connection that supplied them.
import type { Change } from '../../model/change.js';
import { verifiesAddress, type Connection } from '../../model/users/connection.js';
import { personalDetails, type User } from '../../model/users/user.js';
import { sql } from '../../platform/sql.js';
import type { Identity } from '../../upstream/contract.js';
import { reevaluateAccess } from '../admission/reevaluate.js';
import { mergeClaims } from '../tokens/formats/custom-claims.js';

const SOURCES = { email: 'emailSourceId', name: 'nameSourceId', avatarUrl: 'avatarSourceId' } as const;
const FOLLOWED = ['email', 'name', 'avatarUrl'] as const;

type Values = Partial<Omit<User, 'emailVerified' | 'groups'>>;

/** Gives each value a source. `connections` are the user's, oldest first, as they were before this login. */
export function settleSources(user: User, connections: Connection[]): void {
  for (const field of FOLLOWED) {
    const source =
      connections.find(({ id }) => id === user[SOURCES[field]]) ??
      connections.find((connection) => connection[field] === user[field]) ??
      connections[0];
    user[SOURCES[field]] = user[field] === null ? null : (source?.id ?? null);
  }
}

async function mayHoldVerified(
  change: Change,
  user: User,
  connections: Connection[],
  email: string | null,
): Promise<boolean> {
  if (user.isEmailVouched) return true;
  if (!connections.some((connection) => verifiesAddress(connection, email))) return false;
  if (user.emailVerified && user.email === email) return true;
  // If another user takes it at this moment, the unique index fails us and the change runs again.
  const holders = await change.statements.run(
    sql`select from users where application_id = ${user.applicationId} and email = ${email} and email_verified and id <> ${user.id}`,
  );
  return holders.length === 0;
}

export function recordUpdate({ record }: Change, user: User, changed: string[]): void {
  if (changed.length === 0) return;
  record(user.applicationId, 'user.updated', {
    userId: user.id,
    data: { changed },
    personal: personalDetails(user),
  });
}

/** Sets `values`, and judges the address and the user's access anew by `connections`, which are all of the user's. */
export async function updateProfile(
  change: Change,
  user: User,
  connections: Connection[],
  values: Values = {},
): Promise<void> {
  const { email = user.email } = values;
  if (email !== user.email && user.email !== null) user.isEmailVouched = false;
  const emailVerified = await mayHoldVerified(change, user, connections, email);
  // The admin allowed it for the address as it stood then.
  if (email !== user.email || !emailVerified) user.relinkAllowedUntil = null;
  const changed = change.assign(user, { email, emailVerified, ...values });
  recordUpdate(change, user, changed);
  await reevaluateAccess(change, user, connections);
}

/** What a user takes from a connection that has just signed in: what it supplied, and what is empty. */
export function takeFromLogin(user: User, connection: Connection, said: Identity): Values {
  const offered = { ...said, email: connection.emailStatus === 'current' ? said.email : null };
  if (user.isEmailVouched && offered.email !== null && verifiesAddress(connection, user.email)) {
    user.isEmailVouched = false;
    user.emailSourceId = connection.id;
  }
  if (user.isEmailVouched) offered.email = null;
  const values: Values = {};
  for (const field of FOLLOWED) {
    const isOpen = user[field] === null || user[SOURCES[field]] === connection.id;
    if (!isOpen || offered[field] === null) continue;
    values[field] = offered[field];
    user[SOURCES[field]] = connection.id;
  }
  // The parts of a name come together, from where the name does.
  const { givenName = null, familyName = null } = said;
  const takesParts = user.nameSourceId === connection.id || (user.givenName ?? user.familyName) === null;
  if (takesParts && (givenName ?? familyName)) Object.assign(values, { givenName, familyName });
  if (user.isNamePinned) delete values.name;
  if (user.isAvatarPinned) delete values.avatarUrl;
  return values;
}

/** What a user takes from one who is merged into them: what is empty, each value with its source, and the claims that they lack. */
export function takeFromUser(user: User, merged: User): Values {
  const values: Values = {};
  for (const field of FOLLOWED.filter((field) => user[field] === null)) {
    values[field] = merged[field];
    user[SOURCES[field]] = merged[SOURCES[field]];
  }
  user.awaitsLogin &&= merged.awaitsLogin;
  if (user.email === null) user.isEmailVouched = merged.isEmailVouched;
  if (user.name === null) user.isNamePinned = merged.isNamePinned;
  if (user.avatarUrl === null) user.isAvatarPinned = merged.isAvatarPinned;
  if ((user.givenName ?? user.familyName) === null)
    Object.assign(values, { givenName: merged.givenName, familyName: merged.familyName });
  if (user.externalId === null) values.externalId = merged.externalId;
  values.claims = mergeClaims(user.claims, merged.claims);
  if (merged.lastLoginAt > user.lastLoginAt) user.lastLoginAt = merged.lastLoginAt;
  return values;
}
