// All that is stored about an identity that arrives, locked and read in one round trip.
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { RowsChange } from '../../model/change.js';
import { Connection } from '../../model/users/connection.js';
import { User } from '../../model/users/user.js';
import { nameLock } from '../../platform/database/locks.js';
import { digest } from '../../platform/secrets.js';
import { sql, type Sql } from '../../platform/sql.js';
import type { Identity, ProviderTokens } from '../../upstream/contract.js';

/** What a provider said of a person, and the tokens it gave. */
export interface Arrival {
  config: ProviderConfig;
  identity: Identity;
  /** Null where a phone brought only an ID token. */
  tokens: ProviderTokens | null;
  /** Who got the tokens, if not the configuration's own client. */
  clientId?: string;
}

export interface Stored {
  /** The identity's connection, if it has one. */
  known: Connection | undefined;
  /** Locked: the user of `known`, or without one whom `otherwise` found. */
  user: User | undefined;
  /** All of that user's, oldest first. */
  connections: Connection[];
  /** Few identities have either, so these are read only where they exist. */
  hasSpareTokens: boolean;
  hasRevocations: boolean;
}

export type Place = Pick<ProviderConfig, 'applicationId' | 'providerId'>;

export function identityKeyOf(
  { applicationId, providerId }: Place,
  { issuer, subject }: Pick<Identity, 'issuer' | 'subject'>,
): string {
  return digest(JSON.stringify([applicationId, providerId, issuer, subject]));
}

/** An identity's key, and those under which an import may have stored it. */
export interface IdentityKeys {
  key: string;
  aliases: string[];
}

export function keysOf(at: Place, identity: Identity): IdentityKeys {
  return {
    key: identityKeyOf(at, identity),
    aliases: identity.aliases?.map((alias) => identityKeyOf(at, alias)) ?? [],
  };
}

function userOfIdentity({ key, aliases }: IdentityKeys): Sql {
  const byKey = sql`(select user_id from connections where identity_key = ${key})`;
  return aliases.reduce(
    (earlier, alias) =>
      sql`${earlier}, (select user_id from connections where identity_key = ${alias} and awaits_login)`,
    byKey,
  );
}

/** Makes logins of one identity take turns, also its very first. `otherwise` is a condition that one user at most meets. */
export async function lockIdentity(
  { rows }: RowsChange,
  keys: IdentityKeys,
  otherwise: Sql,
): Promise<Stored> {
  const { key, aliases } = keys;
  const userId = sql`coalesce(${userOfIdentity(keys)}, (select id from users where ${otherwise}))`;
  for (;;) {
    const [, [user], connections, [[foundId, spares, revocations] = []]] = await Promise.all([
      rows.query(nameLock(key)),
      rows.hold(User, sql`id = ${userId} for update`),
      rows.hold(Connection, sql`user_id = ${userId} order by id`),
      rows.query(sql`
        select ${userId},
          exists (select from spare_tokens where connection_id = (select id from connections where identity_key = ${key})),
          exists (select from provider_revocations where identity_key = ${key})`),
    ]);
    // While we wait for the lock, a merge may move the connection, or the user may go or lose their address.
    const isSettled =
      (foundId ?? undefined) === user?.id && connections.every((held) => held.userId === user?.id);
    if (!isSettled) continue;
    const known =
      connections.find(({ identityKey }) => identityKey === key) ??
      connections.find(({ identityKey, awaitsLogin }) => awaitsLogin && aliases.includes(identityKey));
    return { known, user, connections, hasSpareTokens: spares === 't', hasRevocations: revocations === 't' };
  }
}
