import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Change } from '../../model/change.js';
import { aboutConnection, Connection } from '../../model/users/connection.js';
import { connectionsOf, lockConnection } from '../../model/users/locks.js';
import type { User } from '../../model/users/user.js';
import { lockName } from '../../platform/database/locks.js';
import { digest } from '../../platform/secrets.js';
import type { Identity, ProviderTokens } from '../../upstream/contract.js';
import type { Evidence } from '../admission/allowlist.js';
import { attributeSessions } from '../sessions/sessions.js';
import { acceptTokens } from './accept-tokens.js';
import { checkedGroups } from './groups.js';
import { cancelRevocations } from './revocation-queue.js';
import { settleSources, takeFromLogin, updateProfile } from './user-profile.js';
import { Vault } from './vault.js';

/** What a provider said of a person, and the tokens it gave. */
export interface Arrival {
  config: ProviderConfig;
  identity: Identity;
  /** Null where a phone brought only an ID token. */
  tokens: ProviderTokens | null;
  /** Who got the tokens, if not the configuration's own client. */
  clientId?: string;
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

/** A connection's fields after this login. A provider that omits a value erases nothing: some tell the name only once. */
export function saidAtLogin(
  connection: Connection | undefined,
  { config, identity }: Arrival,
  now: Date,
): Partial<Connection> & Evidence {
  const email = identity.email ?? connection?.email ?? null;
  const isReleased = connection?.emailStanding === 'released' && email === connection.email;
  const isOmitted = identity.email === null;
  return {
    email,
    emailVerified: isOmitted ? (connection?.emailVerified ?? false) : identity.emailVerified,
    emailStanding: isReleased ? 'released' : isOmitted ? 'omitted' : 'current',
    name: identity.name ?? connection?.name ?? null,
    avatarUrl: identity.avatarUrl ?? connection?.avatarUrl ?? null,
    ...checkedGroups(config, identity.groups, now),
  };
}

function createConnection({ em, now, record }: Change, user: User, arrival: Arrival): Connection {
  const { config, identity } = arrival;
  const connection = em.create(Connection, {
    applicationId: config.applicationId,
    userId: user.id,
    providerConfigId: config.id,
    providerId: config.providerId,
    issuer: identity.issuer,
    providerUserId: identity.subject,
    identityKey: identityKeyOf(arrival),
    createdAt: now,
    updatedAt: now,
  });
  record(user.applicationId, 'connection.created', {
    userId: user.id,
    data: aboutConnection(connection),
    personal: { provider_user_id: identity.subject, email: identity.email },
  });
  return connection;
}

async function storeTokens(change: Change, vault: Vault, arrival: Arrival): Promise<void> {
  const { config, tokens: offered, clientId = config.clientId } = arrival;
  if (offered) {
    const unrevoked = await cancelRevocations(change, identityKeyOf(arrival), clientId);
    acceptTokens(vault, { providerConfigId: config.id, clientId }, { offered, unrevoked, now: change.now });
  } else if (vault.connection.providerConfigId !== config.id) {
    vault.bringForward(config.id, clientId);
    vault.save();
  }
}

/** For a login that is refused. What it showed still counts, or the old facts would admit them another way. */
export async function learnFromRefused(
  change: Change,
  user: User,
  connection: Connection,
  arrival: Arrival,
): Promise<void> {
  if (connection.providerConfigId !== arrival.config.id) return;
  const connections = await connectionsOf(change.em, user.id);
  settleSources(user, connections);
  change.assign(connection, saidAtLogin(connection, arrival, change.now));
  if (connection.status !== 'active') connection.groups = [];
  await updateProfile(change, user, connections, takeFromLogin(user, connection, arrival.identity));
}

/** Creates or revives the connection of an identity that `lockIdentity` has locked, and updates its user. */
export async function connect(
  change: Change,
  user: User,
  known: Connection | undefined,
  arrival: Arrival,
): Promise<Connection> {
  const { em } = change;
  const { config, identity, tokens } = arrival;
  const earlier = await connectionsOf(em, user.id);
  if (known?.providerConfigId && known.providerConfigId !== config.id) {
    await attributeSessions(em, known.id, known.providerConfigId);
  }
  const vault = known
    ? await Vault.open(change, known)
    : new Vault(change, createConnection(change, user, arrival));
  const { connection } = vault;

  settleSources(user, earlier);
  await storeTokens(change, vault, arrival);
  // Only new tokens mend those that have failed.
  const staysFailed = connection.status === 'failed' && !tokens && vault.inUse;
  change.assign(connection, {
    ...saidAtLogin(connection, arrival, change.now),
    status: staysFailed ? 'failed' : 'active',
    revokedAt: null,
    revocationStatus: null,
  });
  const connections = known ? earlier : [...earlier, connection];
  // A new user's values came from this very login.
  if (earlier.length === 0) settleSources(user, connections);
  await updateProfile(change, user, connections, takeFromLogin(user, connection, identity));
  await em.flush();
  return connection;
}
