import { shareConfig } from '../../model/applications/locks.js';
import type { RowsChange } from '../../model/change.js';
import { userActor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { AUTHORIZATION_CODES } from '../../model/users/authorization-code.js';
import type { Connection } from '../../model/users/connection.js';
import type { Session } from '../../model/users/session.js';
import { sql } from '../../platform/sql.js';
import { commitRows } from '../events/commit.js';
import { isRecent, providerLoginOf, RECENT_LOGIN_AGE } from '../sessions/recent-login.js';
import type { ClientCredentials } from '../tokens/requests/client.js';
import { lockPresentedCode, type CodeRequest, type LockedCode } from '../tokens/grants/codes.js';
import { invalidGrant, OAuthError } from '../tokens/requests/errors.js';
import type { TokenRuntime } from '../tokens/runtime.js';
import { requireAccessToken } from '../tokens/endpoints/userinfo.js';
import { linkTo } from './rules/link-rule.js';
import { recordFailure } from './rules/outcomes.js';
import { withOpinions, type Opinions } from './rules/second-opinions.js';
import { stillInForce } from './rules/usable-config.js';

async function attach(
  change: RowsChange,
  session: Session,
  { code: { id, sealed, terms }, client }: LockedCode,
  opinions: Opinions,
): Promise<Connection | OAuthError> {
  const { runtime, rows } = change;
  if (!sealed) throw invalidGrant('code', 'login_code');
  const spent = await rows.query(sql`delete from authorization_codes where id = ${id} returning id`);
  if (spent.length === 0) throw invalidGrant('code', 'code_repeated');
  const pending = runtime.sealer.open({ table: AUTHORIZATION_CODES, id }, sealed);
  const config = stillInForce(runtime.settings, await shareConfig(rows, pending.providerConfigId), pending);
  if (config instanceof OAuthError)
    throw invalidGrant('code', config.more.errorCode?.toLowerCase() ?? config.code);

  const arrival = { config, identity: pending.identity, tokens: pending.tokens, opinions };
  const linker = { client, ipAddress: terms.ipAddress, userId: session.userId };
  const verdict = await linkTo(
    change,
    { ...linker, session: sql`sessions where id = ${session.id}` },
    arrival,
  );
  if (verdict === 'already_linked')
    throw new OAuthError('already_linked', 'This account at the provider belongs to another user.');
  if (verdict === 'signed_out') throw new OAuthError('invalid_token', 'The session has ended.');
  if (!(verdict instanceof OAuthError)) return verdict;
  // Returned and not thrown, so that the event commits and the code is spent.
  const reference = recordFailure(change, { client, grant: 'authorization_code' }, config, verdict);
  return new OAuthError(verdict.code, `${verdict.message} Reference: ${reference}`, verdict.more);
}

export async function sessionThatMayLink(runtime: TokenRuntime, accessToken: string): Promise<Session> {
  const { session, resource } = await requireAccessToken(runtime, accessToken);
  // Otherwise a resource, or an outside client, could add its own way into the account.
  if (resource) throw new OAuthError('invalid_token', 'An access token for a resource cannot link accounts.');
  if (isRecent(providerLoginOf(session), runtime.clock.now())) return session;
  // RFC 9470 §3
  const hint = 'The user must have signed in within the last 10 minutes.';
  throw new OAuthError('insufficient_user_authentication', hint, { needs: { max_age: RECENT_LOGIN_AGE } });
}

/** Attaches the identity from an `intent=link` flow to the user of `session`. */
export async function linkIdentity(
  runtime: Runtime,
  session: Session,
  request: CodeRequest,
  { clientId, secretHash, isSigned }: ClientCredentials,
): Promise<Connection> {
  // The session names the client, so client_id may be left out even beside a secret.
  const credentials = { clientId: clientId ?? session.clientId, secretHash, isSigned };
  const linked = await withOpinions(runtime, (opinions) =>
    commitRows(runtime, userActor(session.userId), async (change) => {
      const locked = await lockPresentedCode(change, request, credentials);
      if (locked.code.clientId !== session.clientId) throw invalidGrant('code', 'other_client');
      return attach(change, session, locked, opinions);
    }),
  );
  if (linked instanceof OAuthError) throw linked;
  return linked;
}
