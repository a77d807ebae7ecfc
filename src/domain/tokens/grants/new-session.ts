// What every grant that signs someone in ends with: a session, and its first tokens.
import { referenceTo, type Client } from '../../../model/applications/client.js';
import { Resource, serves } from '../../../model/applications/resource.js';
import type { RowsChange } from '../../../model/change.js';
import { SYSTEM } from '../../../model/events/event.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import { Session } from '../../../model/users/session.js';
import { commitRows } from '../../events/commit.js';
import { noteOutsideLogin } from '../../sessions/outside-use.js';
import { expiryOf, type LiveSession } from '../../sessions/sessions.js';
import { OAuthError } from '../requests/errors.js';
import { grantOf, type Grant } from '../formats/grant.js';
import { signAccessToken, signIdToken } from '../formats/jwt.js';
import { firstRefreshToken, writeRefreshToken } from '../formats/refresh-token.js';
import type { TokenRuntime } from '../runtime.js';

export interface NewSession {
  grant: Grant;
  refreshToken: string;
  nonce: string | undefined;
}

/** Undefined if the login was for a resource that no longer serves this client. */
export async function resourceOfLogin(
  { rows }: RowsChange,
  client: Client,
  terms: Pick<SessionTerms, 'resource'>,
): Promise<Resource | null | undefined> {
  if (!terms.resource && !client.isOutside) return null;
  const resource = terms.resource && (await rows.settingsById(Resource, terms.resource.id));
  return serves(resource, client) ? resource : undefined;
}

/** The client must be shared and the user locked. */
export function startSession(
  change: RowsChange,
  { client, user, resource }: Pick<LiveSession, 'client' | 'user' | 'resource'>,
  origin: Pick<Session, 'connectionId' | 'providerConfigId'>,
  terms: SessionTerms,
): NewSession {
  const { runtime, rows, now } = change;
  const { application } = client;
  if (client.isOutside) noteOutsideLogin(change, client);
  const { chain, tokenHash, generation } = firstRefreshToken();
  const session = rows.create(Session, {
    connectionId: origin.connectionId,
    providerConfigId: origin.providerConfigId,
    providerSlug: terms.providerSlug ?? null,
    hookClaims: terms.hookClaims ?? null,
    browserSessionId: terms.browserSessionId ?? null,
    providerLoginAt: terms.providerLoginAt ? new Date(terms.providerLoginAt) : null,
    userId: user.id,
    resourceId: resource?.id ?? null,
    vaultConfigIds: terms.resource?.vaultConfigIds ?? [],
    tokenHash,
    scope: terms.scope,
    authTime: terms.authTime ?? null,
    ipAddress: terms.ipAddress ?? null,
    userAgent: terms.userAgent ?? null,
    createdAt: now,
    lastUsedAt: now,
    expiresAt: expiryOf(application, now, now),
    ...referenceTo(client),
  });
  return {
    grant: grantOf({ session, user, client, application, resource }),
    refreshToken: writeRefreshToken(runtime.mac, chain, generation),
    nonce: terms.nonce,
  };
}

/** `start` returns its refusal instead of throwing it, so that what it did on the way commits. */
export async function grantSession(
  runtime: TokenRuntime,
  start: (change: RowsChange) => Promise<NewSession | OAuthError>,
): Promise<object> {
  const signer = await runtime.signingKeys.signer();
  const started = await commitRows(runtime, SYSTEM, start);
  if (started instanceof OAuthError) throw started;

  const { grant, refreshToken, nonce } = started;
  const [accessToken, idToken] = await Promise.all([
    signAccessToken(runtime, signer, grant),
    signIdToken(runtime, signer, grant, nonce),
  ]);
  return {
    access_token: accessToken,
    token_type: 'Bearer',
    expires_in: grant.accessTokenTtl,
    refresh_token: refreshToken,
    scope: grant.scope,
    id_token: idToken,
  };
}
