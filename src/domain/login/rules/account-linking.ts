// Who the user is. Only a verified address, on both sides, ever joins two identities.
import type { Application, CustomClaims } from '../../../model/applications/application.js';
import type { RowsChange } from '../../../model/change.js';
import { verifiesAddress, type Connection } from '../../../model/users/connection.js';
import { personalDetails, User } from '../../../model/users/user.js';
import { sql } from '../../../platform/sql.js';
import type { Identity } from '../../../upstream/contract.js';
import { isDoubtfulId } from '../../../upstream/imported.js';
import { connect } from '../../connections/connect.js';
import { keysOf, lockIdentity, type Arrival, type Place, type Stored } from '../../connections/identity.js';
import { readWebhooks } from '../../events/deliveries.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { freeUsername } from '../../users/usernames.js';
import { applyAllowlist } from './allowlist-rule.js';
import { readExtraRules } from './extra-rules.js';
import { applyHook, type Occasion } from './hook-rule.js';
import { applyRequiredProvider } from './required-provider-rule.js';
import type { PendingLogin } from './second-opinions.js';
import { refusal } from '../answers/refusals.js';

export interface SignedIn {
  user: User;
  connection: Connection;
  isNewUser: boolean;
  hookClaims: CustomClaims | undefined;
  /** What a code or a session keeps of this login. */
  origin: { userId: string; connectionId: string; providerConfigId: string };
}

/** Then only an admin can tell whether it is the same person. */
function mayHaveChangedHands(
  { email, issuer, subject, aliases = [] }: Identity,
  user: User,
  connections: Connection[],
): boolean {
  const isStillShown =
    user.isEmailVouched ||
    connections.some((held) => verifiesAddress(held, email) && held.emailStatus === 'current');
  const isAtSameIssuer = (held: Connection): boolean =>
    held.issuer === issuer || (held.awaitsLogin && aliases.some((alias) => alias.issuer === held.issuer));
  const isReissued = connections.some((held) => isAtSameIssuer(held) && held.providerUserId !== subject);
  return !isStillShown || isReissued;
}

/** Imported with no identity that is sure to sign in, so only their address can find them. Any login ends this. */
function isUnclaimed(user: User, connections: Connection[]): boolean {
  return (
    user.awaitsLogin &&
    connections.every((held) => held.awaitsLogin && isDoubtfulId(held.providerId, held.providerUserId))
  );
}

/** Whether the user who has this identity's verified address may take it as another of theirs. */
function mayLink(
  { accountLinking }: Application,
  identity: Identity,
  { user, connections }: { user: User; connections: Connection[] },
  now: Date,
): boolean {
  if (user.relinkAllowedUntil && user.relinkAllowedUntil > now) return true;
  if (isUnclaimed(user, connections)) return true;
  return accountLinking !== 'manual' && !mayHaveChangedHands(identity, user, connections);
}

/** If another identity with this verified address gets there first, the commit fails and the change runs again. */
function createUser(
  { rows, now, record }: RowsChange,
  { config, identity }: Arrival,
  username: string,
): User {
  const { email, emailVerified, name, avatarUrl, givenName = null, familyName = null } = identity;
  const user = rows.create(User, {
    applicationId: config.applicationId,
    email,
    emailVerified,
    name,
    avatarUrl,
    givenName,
    familyName,
    username,
    createdAt: now,
    updatedAt: now,
    lastLoginAt: now,
  });
  record(user.applicationId, 'user.created', { userId: user.id, personal: personalDetails(user) });
  return user;
}

/** What `signIn` and its events need, and a username in case the user is new. A caller may ask for it ahead. */
export function lockForLogin(
  change: RowsChange,
  at: Place,
  identity: Identity,
): Promise<[Stored, string, ...unknown[]]> {
  const { applicationId } = at;
  const keys = keysOf(at, identity);
  const address = identity.emailVerified ? identity.email : null;
  return change.rows.once(keys.key, () =>
    Promise.all([
      lockIdentity(
        change,
        keys,
        sql`application_id = ${applicationId} and email = ${address} and email_verified`,
      ),
      freeUsername(change, applicationId, identity),
      readWebhooks(change.rows, applicationId),
      readExtraRules(change.rows, applicationId),
    ]),
  );
}

/** The whole policy, in order. */
export async function signIn(
  change: RowsChange,
  occasion: Occasion,
  arrival: PendingLogin,
  expectedUserId: string | undefined,
): Promise<SignedIn | OAuthError> {
  const { application } = occasion.client;
  const { identity, config } = arrival;
  // 1. A known identity leads to its user, and a verified email to the user who has it verified too.
  const [stored, username] = await lockForLogin(change, config, identity);
  const { user: existing, known, connections } = stored;
  // 2. Their email's domain may require another provider.
  const elsewhere = await applyRequiredProvider(change, arrival, stored);
  if (elsewhere) return elsewhere;
  // 3. The identity must be allowed to join that user, who must be the expected one and not disabled.
  if (existing && !known && !mayLink(application, identity, { user: existing, connections }, change.now))
    return refusal('ACCOUNT_EXISTS', { userId: existing.id, personal: { email: identity.email } });
  if (expectedUserId && existing?.id !== expectedUserId) return refusal('OTHER_USER');
  if (existing?.disabledAt) return refusal('USER_DISABLED', { userId: existing.id });
  // 4. The allowlist must admit them.
  const unlisted = await applyAllowlist(change, application, arrival, stored);
  if (unlisted) return unlisted;
  // 5. Anyone else is a new user, where that is allowed.
  if (!existing && occasion.intent === 'account') return refusal('NO_ACCOUNT');
  if (!existing && !config.autoProvision) return refusal('SIGNUP_DISABLED');
  // 6. The login hook must allow it.
  const hook = await applyHook(change, occasion, arrival, existing);
  if (hook instanceof OAuthError) return hook;

  const user = existing ?? createUser(change, arrival, username);
  if (!known) user.relinkAllowedUntil = null;
  user.lastLoginAt = change.now;
  user.awaitsLogin = false;
  const connection = await connect(change, user, stored, arrival);
  const origin = { userId: user.id, connectionId: connection.id, providerConfigId: config.id };
  return { user, connection, isNewUser: !existing, hookClaims: hook.claims, origin };
}
