import type { Application } from '../../model/applications/application.js';
import type { Client } from '../../model/applications/client.js';
import { shareClient } from '../../model/applications/locks.js';
import type { Change } from '../../model/change.js';
import { newId } from '../../model/kit/row.js';
import { AuthorizationCode } from '../../model/users/authorization-code.js';
import { connectionsOf, lockUsers } from '../../model/users/locks.js';
import { admits } from '../admission/allowlist.js';
import { endSessions, isWithinGrace } from '../sessions/sessions.js';
import type { ClientCredentials } from './client.js';
import { findPresentedCode, type CodeRequest } from './codes.js';
import { invalidGrant, type OAuthError } from './errors.js';
import { grantSession, startSession, type NewSession } from './new-session.js';
import type { TokenRuntime } from './runtime.js';

/** RFC 6749 §4.1.2: a code used twice may be stolen, so the session it started ends. */
async function refuseReplay(change: Change, id: string, application: Application): Promise<OAuthError> {
  const code = await change.em.findOne(AuthorizationCode, { id });
  if (!code?.usedAt || !code.sessionId) return invalidGrant('code', 'code_withdrawn');
  // Whoever also holds the verifier, this soon, is the same page mounted twice.
  const isRepeat = code.terms.codeChallenge && isWithinGrace(application, code.usedAt, change.now);
  if (isRepeat) return invalidGrant('code', 'code_repeated');
  await endSessions(change, { id: code.sessionId }, 'code_replayed');
  return invalidGrant('code', 'code_replayed');
}

export async function redeem(
  change: Change,
  code: AuthorizationCode,
  client: Client,
): Promise<NewSession | OAuthError> {
  const { em, now } = change;
  const { id, userId, connectionId, providerConfigId, terms } = code;
  if (!userId || !connectionId) return invalidGrant('code', 'link_code');
  if (!(await shareClient(em, client))) return invalidGrant('code', 'code_withdrawn');
  const [user] = await lockUsers(em, { id: userId, disabledAt: null });
  if (!user) return invalidGrant('code', 'code_withdrawn');
  // The job that a new allowlist starts may not have come to this code yet.
  const { allowlist } = client.application;
  if (allowlist.length > 0 && !admits(allowlist, await connectionsOf(em, userId)))
    return invalidGrant('code', 'code_withdrawn');
  const sessionId = newId();
  if (!(await em.nativeUpdate(AuthorizationCode, { id, usedAt: null }, { usedAt: now, sessionId }))) {
    return refuseReplay(change, id, client.application);
  }
  return startSession(change, client, user, { connectionId, providerConfigId }, terms, sessionId);
}

export async function codeGrant(
  runtime: TokenRuntime,
  request: CodeRequest,
  credentials: ClientCredentials,
): Promise<object> {
  const { code, client } = await findPresentedCode(
    runtime.db.fork(),
    request,
    credentials,
    runtime.clock.now(),
  );
  return grantSession(runtime, (change) => redeem(change, code, client));
}
