import type { Change } from '../events/change.js';
import { lockName } from '../platform/database/database.js';
import { digest } from '../platform/secrets.js';
import type { ProviderConfig } from '../providers/provider-config.js';
import type { Identity, ProviderTokens } from '../upstream/contract.js';
import { lockConnection } from '../users/locks.js';
import type { User } from '../users/user.js';
import { aboutConnection, Connection, hasFailedByRefusals } from './connection.js';
import { ProviderRevocation } from './provider-revocation.js';
import { expiresWithin, openTokens, storeTokens } from './tokens.js';

/** What a provider said of a person, and the tokens it gave. */
export interface Arrival {
  config: ProviderConfig;
  identity: Identity;
  tokens: ProviderTokens;
}

function identityKeyOf({ config, identity }: Arrival): string {
  return digest(JSON.stringify([config.applicationId, config.providerId, identity.issuer, identity.subject]));
}

/** Makes logins of one identity take turns, also its very first, and returns its connection if it has one. */
export async function lockIdentity({ em }: Change, arrival: Arrival): ReturnType<typeof lockConnection> {
  const identityKey = identityKeyOf(arrival);
  await lockName(em, identityKey);
  return lockConnection(em, { identityKey });
}

function isWider(held: string[], offered: string[]): boolean {
  return offered.every((scope) => held.includes(scope)) && held.some((scope) => !offered.includes(scope));
}

function acceptTokens(change: Change, connection: Connection, { config, tokens }: Arrival): void {
  const held = openTokens(change.runtime, connection);
  // Tokens are worthless to another registration, and so are those of a grant that the provider has ended.
  const isDead = connection.status === 'failed' && !hasFailedByRefusals(connection);
  const stored = held?.clientId === config.clientId && !isDead ? held : null;
  const storedScopes = stored?.refresh?.scopes ?? connection.scopes;
  const isLive =
    stored &&
    connection.status === 'active' &&
    (stored.refresh !== null || !expiresWithin(connection, change.now, 0));
  // A plain login must not cost the application a wider grant that it asked for earlier.
  if (isLive && isWider(storedScopes, tokens.scopes)) return;
  storeTokens(change, connection, tokens, { clientId: config.clientId, refresh: stored?.refresh ?? null });
}

/** Creates or revives the connection of an identity that `lockIdentity` has locked. */
export async function connect(
  change: Change,
  user: User,
  known: Connection | undefined,
  arrival: Arrival,
): Promise<Connection> {
  const { em, now } = change;
  const { config, identity } = arrival;
  const connection =
    known ??
    em.create(Connection, {
      applicationId: config.applicationId,
      userId: user.id,
      providerId: config.providerId,
      issuer: identity.issuer,
      providerUserId: identity.subject,
      identityKey: identityKeyOf(arrival),
      createdAt: now,
      updatedAt: now,
    });
  // Many providers revoke the whole grant, which would now include the tokens of this login.
  if (known?.status !== 'active')
    await em.nativeDelete(ProviderRevocation, { identityKey: connection.identityKey });

  acceptTokens(change, connection, arrival);
  change.assign(connection, {
    providerConfigId: config.id,
    email: identity.email,
    emailVerified: identity.emailVerified,
    // Some providers tell the name only once.
    name: identity.name ?? connection.name,
    avatarUrl: identity.avatarUrl,
    status: 'active',
    revokedAt: null,
    revocationStatus: null,
  });
  if (!known) {
    change.record(user.applicationId, 'connection.created', {
      userId: user.id,
      data: aboutConnection(connection),
      personal: { provider_user_id: identity.subject, email: identity.email },
    });
  }
  await em.flush();
  return connection;
}
