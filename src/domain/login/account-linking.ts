// Who the user is. Only a verified address, on both sides, ever joins two identities.
import type { Application } from '../../model/applications/application.js';
import type { Change } from '../../model/change.js';
import { verifiesAddress, type Connection } from '../../model/users/connection.js';
import { connectionsOf, lockUsers } from '../../model/users/locks.js';
import { personalDetails, User } from '../../model/users/user.js';
import type { Identity } from '../../upstream/contract.js';
import { connect, lockIdentity, type Arrival } from '../connections/connect.js';
import { freeUsername } from '../users/usernames.js';
import { applyAllowlist, type Entrant } from './allowlist-rule.js';
import { refusal, Refusal } from './refusals.js';

export interface SignedIn {
  user: User;
  connection: Connection;
  isNewUser: boolean;
  /** What a code or a session keeps of this login. */
  origin: { userId: string; connectionId: string; providerConfigId: string };
}

/** Then only an admin can tell whether it is the same person. */
function mayHaveChangedHands({ email, issuer, subject }: Identity, connections: Connection[]): boolean {
  const isStillShown = connections.some(
    (held) => verifiesAddress(held, email) && held.emailStanding === 'current',
  );
  const isReissued = connections.some((held) => held.issuer === issuer && held.providerUserId !== subject);
  return !isStillShown || isReissued;
}

async function findByAddress(
  change: Change,
  application: Application,
  { identity }: Arrival,
): Promise<User | Refusal | undefined> {
  const { em, now } = change;
  if (!identity.email || !identity.emailVerified) return undefined;
  const [user] = await lockUsers(em, {
    applicationId: application.id,
    email: identity.email,
    emailVerified: true,
  });
  if (!user) return undefined;
  if (user.relinkAllowedUntil && user.relinkAllowedUntil > now) return user;
  const connections = await connectionsOf(em, user.id);
  return application.accountLinking === 'manual' || mayHaveChangedHands(identity, connections)
    ? refusal('ACCOUNT_EXISTS', { userId: user.id, personal: { email: identity.email } })
    : user;
}

async function createUser(change: Change, { config, identity }: Arrival): Promise<User> {
  const { em, now, record } = change;
  const { email, emailVerified, name, avatarUrl, givenName = null, familyName = null } = identity;
  const user = em.create(User, {
    applicationId: config.applicationId,
    email,
    emailVerified,
    name,
    avatarUrl,
    givenName,
    familyName,
    username: await freeUsername(change, config.applicationId, identity),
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
  arrival: Entrant,
  expectedUserId: string | undefined,
): Promise<SignedIn | Refusal> {
  // 1. A known identity signs in its user.
  const known = await lockIdentity(change, arrival);
  // 2. A verified address leads to the user who has it verified too.
  const existing = known?.user ?? (await findByAddress(change, application, arrival));
  if (existing instanceof Refusal) return existing;
  if (expectedUserId && existing?.id !== expectedUserId) return refusal('OTHER_USER');
  if (existing?.disabledAt) return refusal('USER_DISABLED', { userId: existing.id });
  // 3. The allowlist must admit them.
  const unlisted = await applyAllowlist(change, application, arrival, {
    user: existing,
    known: known?.connection,
  });
  if (unlisted) return unlisted;
  // 4. Anyone else is a new user, where that is allowed.
  if (!existing && !arrival.config.autoProvision) return refusal('SIGNUP_DISABLED');

  const user = existing ?? (await createUser(change, arrival));
  if (!known) user.relinkAllowedUntil = null;
  user.lastLoginAt = change.now;
  const connection = await connect(change, user, known?.connection, arrival);
  const origin = { userId: user.id, connectionId: connection.id, providerConfigId: arrival.config.id };
  return { user, connection, isNewUser: !existing, origin };
}
