// Whether the allowlist admits a login. A group admits only if its provider confirms it during that very login,
// so nobody who has left gets back in through a linked account.
import type { Application } from '../../../model/applications/application.js';
import type { RowsChange } from '../../../model/change.js';
import type { Connection } from '../../../model/users/connection.js';
import type { User } from '../../../model/users/user.js';
import { sql } from '../../../platform/sql.js';
import { admits, type Evidence } from '../../admission/allowlist.js';
import { learnFromRefused, fieldsAfterLogin } from '../../connections/connect.js';
import { isOverdue } from '../../connections/groups.js';
import type { Stored } from '../../connections/identity.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import { refusal } from '../answers/refusals.js';
import { GroupsInDoubt, type PendingLogin } from './second-opinions.js';

/** An outage takes nothing from a live session, but gives nothing to someone who has none. */
async function dropUnconfirmed(
  { rows, now, assign }: RowsChange,
  user: User,
  unconfirmed: Connection[],
): Promise<void> {
  if (await rows.exists(sql`sessions where user_id = ${user.id} and expires_at > ${now}`)) return;
  for (const connection of unconfirmed) assign(connection, { groups: [], groupsDueAt: null });
}

/** The user of `stored` is whom this login would sign in. */
export async function applyAllowlist(
  change: RowsChange,
  { allowlist }: Application,
  pending: PendingLogin,
  stored: Stored,
): Promise<OAuthError | undefined> {
  const { now } = change;
  const { user, known, connections } = stored;
  const { identity } = pending;
  const { rechecks } = pending.opinions;
  if (allowlist.length === 0 && !user?.groups.length) return undefined;
  const others = connections.filter((held) => held !== known);
  const learned = fieldsAfterLogin(known, pending, now);
  const confirmed = (held: Connection): Evidence =>
    rechecks.get(held.id) === 'answered' ? held : { ...held, groups: [] };
  const isAdmitted = admits(allowlist, [learned, ...others.map(confirmed)]);

  // Groups that are not needed to get in still go into the tokens. One that is needed may have been joined since.
  const isInDoubt = (held: Connection): boolean =>
    isAdmitted ? held.groups.length > 0 && isOverdue(held, now) : held.groupsCheckedAt !== null;
  const unasked = others.filter((held) => !rechecks.has(held.id) && isInDoubt(held));
  if (unasked.length > 0) throw new GroupsInDoubt(unasked.map(({ id }) => id));

  const unconfirmed = others.filter(({ id }) => rechecks.get(id) === 'unavailable');
  if (isAdmitted) {
    if (user && unconfirmed.length > 0) await dropUnconfirmed(change, user, unconfirmed);
    return undefined;
  }
  await learnFromRefused(change, stored, pending);
  const personal = { email: identity.email, email_verified: identity.emailVerified, groups: learned.groups };
  const [errorCode, message] = admits(allowlist, unconfirmed)
    ? ([
        'PROVIDER_UNAVAILABLE',
        'The user is on the allowlist only through a group, and the provider did not respond to confirm the group.',
      ] as const)
    : (['ACCOUNT_NOT_ALLOWED', 'The user has no verified email or group that is on the allowlist.'] as const);
  return refusal(errorCode, { userId: user?.id, details: { message }, personal });
}
