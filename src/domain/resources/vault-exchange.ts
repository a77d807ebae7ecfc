// A resource trades the access token of the user who is calling it for that user's token at a provider (RFC 8693).
import { z } from 'zod';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Resource } from '../../model/applications/resource.js';
import { userActor, type EventData } from '../../model/events/event.js';
import { Connection } from '../../model/users/connection.js';
import { Problem } from '../../platform/errors/problem.js';
import { sql } from '../../platform/sql.js';
import { issueProviderToken, type IssuedToken } from '../connections/issue-token.js';
import { commitRows } from '../events/commit.js';
import type { LiveSession } from '../sessions/sessions.js';
import { OAuthError } from '../tokens/requests/errors.js';
import { readAccessToken } from '../tokens/formats/jwt.js';
import { optional, required } from '../tokens/requests/parameters.js';
import type { TokenRuntime } from '../tokens/runtime.js';
import { ACCESS_TOKEN } from '../tokens/formats/token-types.js';

const accessTokenType = z.literal(ACCESS_TOKEN, `must be ${ACCESS_TOKEN}`);

/** §2.1 */
export const vaultRequestSchema = z.object({
  subject_token: required,
  subject_token_type: required.pipe(accessTokenType),
  requested_token_type: optional.pipe(accessTokenType.optional()),
  actor_token: optional.pipe(z.undefined('is not supported')),
  provider: required.toLowerCase().regex(/^[\w-]{1,100}$/, 'must be a slug'),
});

/** §2.2.2 */
function refused(errorCode: string, description: string): OAuthError {
  return new OAuthError('invalid_request', description, { errorCode });
}

function notConnected(slug: string): OAuthError {
  return refused(
    'NOT_CONNECTED',
    `The user has no connection to ${slug}. The user must sign in with that provider, or link it to their account.`,
  );
}

async function findConsentedConfig(
  { db }: TokenRuntime,
  { applicationId, providers }: Resource,
  { session }: LiveSession,
  slug: string,
): Promise<ProviderConfig> {
  const [config] = await db.read((rows) =>
    rows.read(
      ProviderConfig,
      sql`application_id = ${applicationId} and slug = ${slug} and deleted_at is null`,
    ),
  );
  if (!config || !providers.includes(slug)) {
    throw new OAuthError(
      'invalid_target',
      'The provider parameter must be the slug of a provider that this resource is allowed to use.',
      {
        errorCode: 'PROVIDER_NOT_ALLOWED',
      },
    );
  }
  if (session.vaultConfigIds.includes(config.id)) return config;
  throw refused(
    'CONSENT_REQUIRED',
    `The user's consent did not include ${slug}. The user must sign in again.`,
  );
}

/** Of several accounts there, the one that they signed in with, or else the oldest that works. */
async function findConnection(
  { db }: TokenRuntime,
  { session }: LiveSession,
  config: ProviderConfig,
): Promise<Connection> {
  const held = await db.read((rows) =>
    rows.read(
      Connection,
      sql`user_id = ${session.userId} and provider_config_id = ${config.id} and status <> 'revoked' order by id`,
    ),
  );
  const connection =
    held.find(({ id }) => id === session.connectionId) ??
    held.find(({ status, awaitsLogin }) => status === 'active' && !awaitsLogin) ??
    held[0];
  if (!connection) throw notConnected(config.slug);
  return connection;
}

async function issueFor(
  runtime: TokenRuntime,
  live: LiveSession,
  config: ProviderConfig,
  eventData: EventData,
): Promise<IssuedToken> {
  const { session, user } = live;
  try {
    return await issueProviderToken(
      runtime,
      userActor(user.id),
      await findConnection(runtime, live, config),
      {
        eventData,
        async findObstacle({ rows }, { userId, providerConfigId }) {
          const isSame = userId === user.id && providerConfigId === config.id;
          if (isSame && (await rows.exists(sql`sessions where id = ${session.id}`))) return undefined;
          return new Problem('CONNECTION_UNUSABLE', 'The session or the connection has just ended.');
        },
      },
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    if (error.code === 'NOT_FOUND') throw notConnected(config.slug);
    if (error.code === 'CONNECTION_UNUSABLE') throw refused(error.code, error.message);
    if (error.code !== 'PROVIDER_UNAVAILABLE') throw error;
    throw new OAuthError('temporarily_unavailable', error.message, { errorCode: error.code });
  }
}

export async function exchangeForProviderToken(
  runtime: TokenRuntime,
  resource: Resource,
  { subject_token: token, provider: slug }: z.infer<typeof vaultRequestSchema>,
): Promise<object> {
  const live = await readAccessToken(runtime, token);
  if (live?.resource?.id !== resource.id)
    throw refused(
      'INVALID_SUBJECT_TOKEN',
      'The subject_token is not a valid access token for this resource.',
    );
  const { session, client, user } = live;
  const about = { resource_id: resource.id, client_id: client.id, session_id: session.id };
  try {
    const config = await findConsentedConfig(runtime, resource, live, slug);
    const { accessToken, expiresAt, scopes } = await issueFor(runtime, live, config, about);
    // §2.2.1
    return {
      access_token: accessToken,
      issued_token_type: ACCESS_TOKEN,
      token_type: 'Bearer',
      expires_in: expiresAt
        ? Math.max(0, Math.floor((expiresAt.getTime() - runtime.clock.now().getTime()) / 1000))
        : undefined,
      scope: scopes.join(' ') || undefined,
    };
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    const data = { ...about, slug, error_code: error.more.errorCode, message: error.message };
    await commitRows(runtime, userActor(user.id), ({ record }) =>
      record(resource.applicationId, 'connection.token_refused', { userId: user.id, data }),
    );
    throw error;
  }
}
