import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { RowsChange } from '../../model/change.js';
import type { Actor, EventData } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { aboutConnection, type Connection, type TokenSet } from '../../model/users/connection.js';
import { lockConnection, readLockedConnection } from '../../model/users/locks.js';
import { User } from '../../model/users/user.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { sql } from '../../platform/sql.js';
import { commitChange, commitRows } from '../events/commit.js';
import { failConnection } from './refresh.js';
import { renewIfDue } from './renew.js';
import { expiresWithin } from './tokens.js';
import { Vault } from './vault.js';

export interface IssuedToken {
  accessToken: string;
  tokenType: string | null;
  expiresAt: Date | null;
  scopes: string[];
}

/** For a caller whose right to the token can end while the provider is asked. */
interface OnBehalf {
  /** Runs under the user's lock. */
  findObstacle: (change: RowsChange, connection: Connection) => Promise<Problem | undefined>;
  eventData: EventData;
}

function unusable(why: string): Problem {
  return new Problem('CONNECTION_UNUSABLE', why);
}

function obstacleTo(connection: Connection, user: User | undefined): Problem | undefined {
  if (user?.disabledAt) return unusable('The user is disabled.');
  if (connection.awaitsLogin)
    return unusable(
      'The connection was imported, and has no provider tokens until the user signs in with it.',
    );
  if (connection.status === 'active') return undefined;
  return unusable(`The connection is ${connection.status}. The user must sign in again.`);
}

/** The fallback serves while the wider grant cannot be refreshed. */
function liveTokens({ inUse, fallback }: Vault, now: Date): TokenSet | undefined {
  return [inUse, fallback].find((tokens) => tokens && !expiresWithin(tokens, now, 0));
}

function chooseToken(vault: Vault, now: Date): IssuedToken | Problem | 'expired' {
  if (!vault.inUse?.accessToken)
    return unusable(
      'The provider returned no access token. Check the scopes, or have the mobile app send provider_code.',
    );
  const live = liveTokens(vault, now);
  if (live?.accessToken) {
    const { accessToken, tokenType, expiresAt, scopes } = live;
    return { accessToken, tokenType, scopes, expiresAt: expiresAt === null ? null : new Date(expiresAt) };
  }
  if (!vault.inUse.refresh) return 'expired';
  return new Problem('PROVIDER_UNAVAILABLE', 'The provider returned no new token. Try again.');
}

/** It judges again under the lock, since a login may have brought new tokens. */
function failIfExpired(runtime: Runtime, actor: Actor, id: string): Promise<void> {
  return commitChange(runtime, actor, async (change) => {
    const connection = (await lockConnection(change.em, { id }))?.connection;
    if (connection?.status !== 'active') return;
    if (chooseToken(await Vault.open(change, connection), change.now) === 'expired')
      await failConnection(
        change,
        connection,
        'The token expired, and the provider issued no refresh token.',
      );
  });
}

export async function issueProviderToken(
  runtime: Runtime,
  actor: Actor,
  found: Connection,
  onBehalf?: OnBehalf,
): Promise<IssuedToken> {
  const { id, providerConfigId, userId } = found;
  const [[owner], [config]] = await runtime.db.read((rows) =>
    Promise.all([
      rows.read(User, sql`id = ${userId}`),
      rows.read(ProviderConfig, sql`id = ${providerConfigId} and deleted_at is null`),
    ]),
  );
  const obstacle = obstacleTo(found, owner);
  if (obstacle) throw obstacle;
  if (!config) throw unusable('The connection’s provider was deleted.');
  await renewIfDue(runtime, found, config);

  const outcome = await commitRows(runtime, actor, async (change) => {
    const locked = await readLockedConnection(change.rows, id);
    if (!locked) return notFound('Connection');
    const { connection, user } = locked;
    const lateObstacle = obstacleTo(connection, user) ?? (await onBehalf?.findObstacle(change, connection));
    if (lateObstacle) return lateObstacle;
    const issued = chooseToken(await Vault.open(change, connection), change.now);
    if (issued instanceof Problem || issued === 'expired') return issued;
    change.record(connection.applicationId, 'connection.token_issued', {
      userId: user.id,
      data: { ...aboutConnection(connection), ...onBehalf?.eventData },
    });
    return issued;
  });
  if (outcome instanceof Problem) throw outcome;
  if (outcome !== 'expired') return outcome;
  await failIfExpired(runtime, actor, id);
  throw unusable('The token has expired and cannot be refreshed. The user must sign in again.');
}
