import type { RowsChange } from '../../model/change.js';
import { aboutConnection, Connection } from '../../model/users/connection.js';
import type { User } from '../../model/users/user.js';
import { maySpeakFor } from '../../upstream/kit/email-domains.js';
import type { Evidence } from '../admission/allowlist.js';
import { attributeSessions } from '../sessions/sessions.js';
import { acceptTokens } from './accept-tokens.js';
import { checkedGroups } from './groups.js';
import { identityKeyOf, type Arrival, type Stored } from './identity.js';
import { cancelRevocations } from './revocation-queue.js';
import { settleSources, takeFromLogin, updateProfile } from './user-profile.js';
import { Vault } from './vault.js';

/** A connection's fields after this login. A provider that omits a value erases nothing: some tell the name only once. */
export function fieldsAfterLogin(
  connection: Connection | undefined,
  { config, identity }: Arrival,
  now: Date,
): Partial<Connection> & Evidence {
  const email = identity.email ?? connection?.email ?? null;
  const isReleased = connection?.emailStatus === 'released' && email === connection.email;
  const isOmitted = identity.email === null;
  // The flag may be from another configuration, which had other domains.
  const wasVerified = Boolean(connection?.emailVerified) && maySpeakFor(config.emailDomains, email);
  return {
    email,
    emailVerified: isOmitted ? wasVerified : identity.emailVerified,
    emailStatus: isReleased ? 'released' : isOmitted ? 'omitted' : 'current',
    name: identity.name ?? connection?.name ?? null,
    avatarUrl: identity.avatarUrl ?? connection?.avatarUrl ?? null,
    ...checkedGroups(config, identity.groups, now),
  };
}

function createConnection({ rows, now, record }: RowsChange, user: User, arrival: Arrival): Connection {
  const { config, identity } = arrival;
  const connection = rows.create(Connection, {
    applicationId: config.applicationId,
    userId: user.id,
    providerConfigId: config.id,
    providerId: config.providerId,
    issuer: identity.issuer,
    providerUserId: identity.subject,
    identityKey: identityKeyOf(config, identity),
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

/** From its first login on, an imported connection has the issuer and subject that logins give. */
function confirmImported(connection: Connection, { config, identity }: Arrival): void {
  const identityKey = identityKeyOf(config, identity);
  const importedKey = identityKey === connection.identityKey ? null : connection.identityKey;
  const { issuer, subject: providerUserId } = identity;
  Object.assign(connection, { issuer, providerUserId, identityKey, importedKey, awaitsLogin: false });
}

async function storeTokens(
  change: RowsChange,
  vault: Vault,
  arrival: Arrival,
  stored: Stored,
): Promise<void> {
  const { config, tokens: offered, clientId = config.clientId } = arrival;
  if (offered) {
    const { identityKey } = vault.connection;
    const unrevoked = stored.hasRevocations ? await cancelRevocations(change, identityKey, clientId) : [];
    acceptTokens(vault, { providerConfigId: config.id, clientId }, { offered, unrevoked, now: change.now });
  } else if (vault.connection.providerConfigId !== config.id) {
    vault.bringForward(config.id, clientId);
    vault.save();
  }
}

/** For a login that is refused. What it showed still counts, or the old facts would admit them another way. */
export async function learnFromRefused(
  change: RowsChange,
  { user, known, connections }: Stored,
  arrival: Arrival,
): Promise<void> {
  if (!user || known?.providerConfigId !== arrival.config.id) return;
  settleSources(user, connections);
  change.assign(known, fieldsAfterLogin(known, arrival, change.now));
  if (known.status !== 'active') known.groups = [];
  await updateProfile(change, user, connections, takeFromLogin(user, known, arrival.identity));
}

/** Creates or revives the connection of an identity, and updates its user, who is new or that of `stored`. */
export async function connect(
  change: RowsChange,
  user: User,
  stored: Stored,
  arrival: Arrival,
): Promise<Connection> {
  const { config, identity, tokens } = arrival;
  const { known, connections: earlier } = stored;
  if (known?.providerConfigId && known.providerConfigId !== config.id) {
    await attributeSessions(change.statements, known.id, known.providerConfigId);
  }
  const connection = known ?? createConnection(change, user, arrival);
  if (connection.awaitsLogin) confirmImported(connection, arrival);
  const vault = stored.hasSpareTokens ? await Vault.open(change, connection) : new Vault(change, connection);

  settleSources(user, earlier);
  await storeTokens(change, vault, arrival, stored);
  // Only new tokens mend those that have failed.
  const staysFailed = connection.status === 'failed' && !tokens && vault.inUse;
  change.assign(connection, {
    status: staysFailed ? 'failed' : 'active',
    revokedAt: null,
    revocationStatus: null,
    ...fieldsAfterLogin(connection, arrival, change.now),
  });
  const connections = known ? earlier : [...earlier, connection];
  // A new user's values came from this very login.
  if (earlier.length === 0) settleSources(user, connections);
  await updateProfile(change, user, connections, takeFromLogin(user, connection, identity));
  return connection;
}
