// RFC 8693, for the ID token that a provider's own sheet gave to a phone app.
import { z } from 'zod';
import { isLiveClient, readClient, type Client } from '../../model/applications/client.js';
import { shareClient, shareConfig } from '../../model/applications/locks.js';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { RowsChange } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import { SpentToken } from '../../model/logins/spent-token.js';
import type { Runtime } from '../../model/runtime.js';
import type { SessionTerms } from '../../model/users/authorization-code.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { isStorable } from '../../platform/input.js';
import { sql } from '../../platform/sql.js';
import type { NativeRefusal, VerifiedNativeToken } from '../../upstream/contract.js';
import type { Arrival } from '../connections/identity.js';
import { commitRows } from '../events/commit.js';
import { clientOf } from '../provider-settings/credentials.js';
import { isUsable, providerOf } from '../provider-settings/marketplace.js';
import { invalidClient, OAuthError, unsupportedGrant } from '../tokens/requests/errors.js';
import {
  grantSession,
  resourceOfLogin,
  startSession,
  type NewSession,
} from '../tokens/grants/new-session.js';
import { bounded, opaque, optional, required } from '../tokens/requests/parameters.js';
import type { TokenRuntime } from '../tokens/runtime.js';
import { accessTo, findTarget, resourceParameter } from '../tokens/requests/target.js';
import { ACCESS_TOKEN, ID_TOKEN } from '../tokens/formats/token-types.js';
import { withOpinions, type PendingLogin } from './rules/second-opinions.js';
import { logIn, normalize, recordFailure } from './rules/outcomes.js';
import { refusal, refusalOfFailure } from './answers/refusals.js';
import { snapshotOf, stillInForce } from './rules/usable-config.js';

/** §2.1 */
export const nativeRequestSchema = z.object({
  subject_token: required,
  subject_token_type: required.pipe(z.literal(ID_TOKEN, `must be ${ID_TOKEN}`)),
  requested_token_type: optional.pipe(z.literal(ACCESS_TOKEN, `must be ${ACCESS_TOKEN}`).optional()),
  actor_token: optional.pipe(z.undefined('is not supported')),
  actor_token_type: optional.pipe(z.undefined('is not supported')),
  provider: required.toLowerCase().refine(isStorable, 'must be a slug'),
  // Not trimmed: it is hashed as it is.
  nonce: opaque.nullable(),
  provider_code: bounded,
  name: bounded,
  scope: bounded,
  resource: resourceParameter,
});
type NativeRequest = z.infer<typeof nativeRequestSchema>;

interface Proof {
  token: VerifiedNativeToken;
  arrival: Arrival;
}

/** Every bad token or code looks the same to the caller. */
function badToken(details: { reason: string; message: string }): OAuthError {
  return new OAuthError(
    'invalid_request',
    'The subject_token, its nonce or the provider_code was not accepted.',
    { details },
  );
}

function isSpent(rows: Rows, fingerprint: string): Promise<boolean> {
  return rows.exists(sql`spent_tokens where fingerprint = ${fingerprint}`);
}

function replayed(): OAuthError {
  return badToken({ reason: 'token_replayed', message: 'The ID token was already used.' });
}

function refusalOf({ reason, failure }: NativeRefusal): OAuthError {
  const { code, message, more } = refusalOfFailure(failure);
  const details = { ...more.details, reason, message: failure.message };
  return more.errorCode === 'PROVIDER_ERROR'
    ? badToken(details)
    : new OAuthError(code, message, { ...more, details });
}

/** §2.2.2 */
function refuse(
  change: RowsChange,
  client: Client,
  config: ProviderConfig | null,
  refused: OAuthError,
): OAuthError {
  const reference = recordFailure(change, { client, grant: 'native_token' }, config, refused);
  const { errorCode, requiredProvider, hookMessage, details } = refused.more;
  return new OAuthError(
    refused.code === 'temporarily_unavailable' ? refused.code : 'invalid_request',
    `${refused.message} Reference: ${reference}`,
    {
      errorCode,
      requiredProvider,
      hookMessage,
      reason: typeof details?.reason === 'string' ? details.reason : errorCode?.toLowerCase(),
    },
  );
}

async function findConfig(
  { db, settings }: Runtime,
  { application }: Client,
  slug: string,
): Promise<ProviderConfig | null> {
  const [config] = await db.read((rows) =>
    rows.readSettings(
      ProviderConfig,
      sql`application_id = ${application.id} and slug = ${slug} and deleted_at is null`,
    ),
  );
  return config && isUsable(settings, config) && providerOf(settings, config.providerId).supportsNativeTokens
    ? config
    : null;
}

/** All that needs the provider. It spends no token, so that one can be sent again after an outage. */
async function prove(
  runtime: Runtime,
  config: ProviderConfig,
  request: NativeRequest,
): Promise<Proof | OAuthError> {
  const { upstream, db } = runtime;
  const token = await upstream.verifyNativeToken({
    client: await clientOf(runtime, config),
    idToken: request.subject_token,
    nonce: request.nonce ?? undefined,
    name: request.name,
    trustEmail: config.trustEmail,
    emailDomains: config.emailDomains,
  });
  if (!token.ok) return refusalOf(token);
  const { identity, redeemingClientId: clientId, fingerprint } = token;
  const arrival = { config, identity: normalize(identity), clientId, tokens: null };
  if (!request.provider_code) return { token, arrival };

  if (await db.read((rows) => isSpent(rows, fingerprint))) return replayed();
  const redeemed = await upstream.redeemNativeCode(await clientOf(runtime, config, clientId), {
    code: request.provider_code,
    subject: identity.subject,
    scopes: config.scopes,
  });
  return redeemed.ok ? { token, arrival: { ...arrival, tokens: redeemed.tokens } } : refusalOf(redeemed);
}

async function admit(
  change: RowsChange,
  authenticated: Client,
  { token, arrival, opinions }: Proof & Pick<PendingLogin, 'opinions'>,
  terms: SessionTerms,
): Promise<NewSession | OAuthError> {
  const { runtime, rows, now } = change;
  // Both again, since either may have changed while the provider was asked.
  const [, shared, client] = await Promise.all([
    shareClient(rows, authenticated.row.id),
    shareConfig(rows, arrival.config.id),
    readClient(rows, authenticated.row.id),
  ]);
  if (!isLiveClient(client)) throw invalidClient();
  if (!client.grants.includes('native_token')) throw unsupportedGrant();
  const config = stillInForce(runtime.settings, shared, snapshotOf(runtime.settings, arrival.config));
  if (config instanceof OAuthError) return config;
  const resource = await resourceOfLogin(change, client, terms);
  if (resource === undefined) return refusal('RESOURCE_WITHDRAWN');
  const { fingerprint, usableUntil: expiresAt } = token;
  if (await isSpent(rows, fingerprint)) return replayed();

  const signedIn = await logIn(
    change,
    { client, grant: 'native_token' },
    { ...arrival, config, opinions },
    terms,
  );
  const mayRetry = signedIn instanceof OAuthError && signedIn.code === 'temporarily_unavailable';
  // If another replica spends it at this moment, the unique index fails us and the change runs again.
  if (!mayRetry) rows.create(SpentToken, { fingerprint, expiresAt, createdAt: now });
  return signedIn instanceof OAuthError
    ? signedIn
    : startSession(change, { client, user: signedIn.user, resource }, signedIn.origin, signedIn.terms);
}

export async function nativeGrant(
  runtime: TokenRuntime,
  request: NativeRequest,
  client: Client,
  caller: Pick<SessionTerms, 'ipAddress' | 'userAgent'>,
): Promise<object> {
  const target = await findTarget(runtime.db, client, request.resource);
  const config = await findConfig(runtime, client, request.provider);
  const proof = config
    ? await prove(runtime, config, request)
    : new OAuthError(
        'invalid_request',
        'The application has no enabled provider with this slug that supports native sign-in.',
        {
          errorCode: 'PROVIDER_NOT_CONFIGURED',
        },
      );
  if (proof instanceof OAuthError)
    throw await commitRows(runtime, SYSTEM, (change) => refuse(change, client, config, proof));

  const terms = {
    ...caller,
    ...accessTo(target, client, request.scope),
    authTime: proof.token.identity.authTime ?? undefined,
  };
  const tokens = await withOpinions(runtime, (opinions) =>
    grantSession(runtime, async (change) => {
      const outcome = await admit(change, client, { ...proof, opinions }, terms);
      return outcome instanceof OAuthError ? refuse(change, client, config, outcome) : outcome;
    }),
  );
  // §2.2.1
  return { ...tokens, issued_token_type: ACCESS_TOKEN };
}
