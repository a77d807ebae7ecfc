// Who the user is. Only a verified address, on both sides, ever joins two identities.
import type { Application } from '../applications/application.js';
import { connect, lockIdentity, type Arrival } from '../connections/connect.js';
import { Connection } from '../connections/connection.js';
import type { Change } from '../events/change.js';
import type { Identity } from '../upstream/contract.js';
import { lockUsers } from '../users/locks.js';
import { fillProfile } from '../users/profile.js';
import { personalDetails, User } from '../users/user.js';
import { refusal, Refusal } from './refusals.js';

interface SignedIn {
  user: User;
  connection: Connection;
  isNewUser: boolean;
}

/** A user's row keeps its first address for good, so only their connections tell whether it is still theirs. */
function hasChangedHands({ email, issuer, subject }: Identity, connections: Connection[]): boolean {
  const isStillHeld = connections.some((held) => held.email === email && held.emailVerified);
  const isReissued = connections.some((held) => held.issuer === issuer && held.providerUserId !== subject);
  return !isStillHeld || isReissued;
}

async function findByAddress(
  { em }: Change,
  application: Application,
  { identity }: Arrival,
): Promise<User | Refusal | undefined> {
  if (!identity.email || !identity.emailVerified) return undefined;
  const [user] = await lockUsers(em, {
    applicationId: application.id,
    email: identity.email,
    emailVerified: true,
  });
  if (!user) return undefined;
  const connections = await em.find(Connection, { userId: user.id });
  return application.accountLinking === 'manual' || hasChangedHands(identity, connections)
    ? refusal('ACCOUNT_EXISTS', { userId: user.id })
    : user;
}

async function createUser({ em, now, record }: Change, { config, identity }: Arrival): Promise<User> {
  const { email, emailVerified, name, avatarUrl } = identity;
  const user = em.create(User, {
    applicationId: config.applicationId,
    email,
    emailVerified,
    name,
    avatarUrl,
    createdAt: now,
    updatedAt: now,
    lastLoginAt: now,
  });
  // If another identity with this verified address gets there first, this fails and the change runs again.
  await em.flush();
  record(user.applicationId, 'user.created', { userId: user.id, personal: personalDetails(user) });
  return user;
}

export async function signIn(
  change: Change,
  application: Application,
  arrival: Arrival,
  expectedUserId: string | undefined,
): Promise<SignedIn | Refusal> {
  // 1. A known identity signs in its user.
  const known = await lockIdentity(change, arrival);
  // 2. A verified address leads to the user who has it verified too.
  const existing = known?.user ?? (await findByAddress(change, application, arrival));
  if (existing instanceof Refusal) return existing;
  if (expectedUserId && existing?.id !== expectedUserId) return refusal('OTHER_USER');
  if (existing?.disabledAt) return refusal('USER_DISABLED', { userId: existing.id });
  // 3. Anyone else is a new user, where that is allowed.
  if (!existing && !arrival.config.autoProvision) return refusal('SIGNUP_DISABLED');

  const user = existing ?? (await createUser(change, arrival));
  if (existing) await fillProfile(change, user, arrival.identity);
  user.lastLoginAt = change.now;
  return { user, connection: await connect(change, user, known?.connection, arrival), isNewUser: !existing };
}
