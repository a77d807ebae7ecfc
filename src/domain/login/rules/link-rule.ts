// Whether a signed-in user may add an identity to their account.
import type { RowsChange } from '../../../model/change.js';
import type { Connection } from '../../../model/users/connection.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { connect } from '../../connections/connect.js';
import { keysOf, lockIdentity } from '../../connections/identity.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { applyHook, type Occasion } from './hook-rule.js';
import { applyRequiredProviderToLink } from './required-provider-rule.js';
import type { PendingLogin } from './second-opinions.js';

interface Linker extends Pick<Occasion, 'client' | 'ipAddress'> {
  userId: string;
  /** A table and a condition, which find a row for as long as the user is signed in. */
  session: Sql;
}

export async function linkTo(
  change: RowsChange,
  { client, ipAddress, userId, session }: Linker,
  arrival: PendingLogin,
): Promise<Connection | OAuthError | 'already_linked' | 'signed_out'> {
  const stored = await lockIdentity(change, keysOf(arrival.config, arrival.identity), sql`id = ${userId}`);
  const { user } = stored;
  if (user && user.id !== userId) return 'already_linked';
  if (!user || !(await change.rows.exists(session))) return 'signed_out';
  const verdict =
    (await applyRequiredProviderToLink(change, arrival, stored)) ??
    (await applyHook(change, { client, intent: 'link', ipAddress }, arrival, user));
  return verdict instanceof OAuthError ? verdict : connect(change, user, stored, arrival);
}
