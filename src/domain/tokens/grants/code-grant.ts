import type { Application } from '../../../model/applications/application.js';
import type { RowsChange } from '../../../model/change.js';
import type { AuthorizationCode } from '../../../model/users/authorization-code.js';
import { Connection } from '../../../model/users/connection.js';
import { sql } from '../../../platform/sql.js';
import { admits } from '../../admission/allowlist.js';
import { endSession } from '../../sessions/end-sessions.js';
import { isWithinGrace } from '../../sessions/sessions.js';
import type { ClientCredentials } from '../requests/client.js';
import { lockPresentedCode, type CodeRequest, type LockedCode } from './codes.js';
import { invalidGrant, type OAuthError } from '../requests/errors.js';
import { grantSession, resourceOfLogin, startSession, type NewSession } from './new-session.js';
import type { TokenRuntime } from '../runtime.js';
import { requireSameTarget } from '../requests/target.js';

/** RFC 6749 §4.1.2: a code used twice may be stolen, so the session it started ends. */
async function refuseReplay(
  change: RowsChange,
  { usedAt, sessionId, terms }: AuthorizationCode,
  application: Application,
): Promise<OAuthError> {
  if (!usedAt || !sessionId) return invalidGrant('code', 'code_withdrawn');
  // Whoever also holds the verifier, this soon, is the same page mounted twice.
  const isRepeat = terms.codeChallenge && isWithinGrace(application, usedAt, change.now);
  if (isRepeat) return invalidGrant('code', 'code_repeated');
  await endSession(change, sessionId, 'code_replayed');
  return invalidGrant('code', 'code_replayed');
}

export async function redeem(
  change: RowsChange,
  { code, client, user }: LockedCode,
): Promise<NewSession | OAuthError> {
  const { userId, connectionId, providerConfigId, terms } = code;
  if (!userId || !connectionId) return invalidGrant('code', 'link_code');
  if (!user || user.disabledAt) return invalidGrant('code', 'code_withdrawn');
  // The job that a new allowlist starts may not have come to this code yet.
  const { allowlist } = client.application;
  if (
    allowlist.length > 0 &&
    !admits(allowlist, await change.rows.read(Connection, sql`user_id = ${userId}`))
  )
    return invalidGrant('code', 'code_withdrawn');
  if (code.usedAt) return refuseReplay(change, code, client.application);
  const resource = await resourceOfLogin(change, client, terms);
  if (resource === undefined) return invalidGrant('code', 'code_withdrawn');

  const started = startSession(change, { client, user, resource }, { connectionId, providerConfigId }, terms);
  code.usedAt = change.now;
  code.sessionId = started.grant.sessionId;
  return started;
}

export function codeGrant(
  runtime: TokenRuntime,
  request: CodeRequest,
  credentials: ClientCredentials,
): Promise<object> {
  return grantSession(runtime, async (change) => {
    const locked = await lockPresentedCode(change, request, credentials);
    const { client, code } = locked;
    if (!code.usedAt) await requireSameTarget(change.rows, client, code.terms.resource?.id, request.resource);
    return redeem(change, locked);
  });
}
