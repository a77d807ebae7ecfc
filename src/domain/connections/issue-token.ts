import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import type { Actor, EventData } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { aboutConnection, type Connection } from '../../model/users/connection.js';
import { lockConnection } from '../../model/users/locks.js';
import { User } from '../../model/users/user.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { commitChange } from '../events/commit.js';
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
  findObstacle: (change: OrmChange, connection: Connection) => Promise<Problem | undefined>;
  eventData: EventData;
}

function unusable(why: string): Problem {
  return new Problem('CONNECTION_UNUSABLE', why);
}

function obstacleTo(connection: Connection, user: User | null): Problem | undefined {
  if (user?.disabledAt) return unusable('The user is disabled.');
  if (connection.awaitsLogin)
    return unusable('The connection was imported. It gets tokens at its first login.');
  if (connection.status === 'active') return undefined;
  return unusable(`The connection is ${connection.status}. The user must sign in again.`);
}

async function chooseToken(
  change: OrmChange,
  { connection, inUse, fallback }: Vault,
): Promise<IssuedToken | Problem> {
  if (!inUse?.accessToken)
    return unusable(
      'The provider gave no access token. Check the scopes, or have the phone app send provider_code.',
    );
  // The fallback serves while the wider grant cannot be refreshed.
  const live = [inUse, fallback].find((tokens) => tokens && !expiresWithin(tokens, change.now, 0));
  if (live?.accessToken) {
    const { accessToken, tokenType, expiresAt, scopes } = live;
    return { accessToken, tokenType, scopes, expiresAt: expiresAt === null ? null : new Date(expiresAt) };
  }
  if (inUse.refresh) return new Problem('PROVIDER_UNAVAILABLE', 'The provider gave no new token. Try again.');
  await failConnection(change, connection, 'The token expired, and the provider gave no refresh token.');
  return unusable('The token has expired and cannot be refreshed. The user must sign in again.');
}

export async function issueProviderToken(
  runtime: Runtime,
  actor: Actor,
  found: Connection,
  onBehalf?: OnBehalf,
): Promise<IssuedToken> {
  const em = runtime.db.fork();
  const { id, providerConfigId, userId } = found;
  const obstacle = obstacleTo(found, await em.findOne(User, { id: userId }));
  if (obstacle) throw obstacle;
  const config =
    providerConfigId && (await em.findOne(ProviderConfig, { id: providerConfigId, deletedAt: null }));
  if (!config) throw unusable('The connection’s provider was deleted.');
  await renewIfDue(runtime, found, config);

  // A refusal is returned, not thrown, so that marking the connection as failed commits.
  const outcome = await commitChange(runtime, actor, async (change): Promise<IssuedToken | Problem> => {
    const locked = await lockConnection(change.em, { id });
    if (!locked) return notFound('Connection');
    const { connection, user } = locked;
    const lateObstacle = obstacleTo(connection, user) ?? (await onBehalf?.findObstacle(change, connection));
    if (lateObstacle) return lateObstacle;
    const issued = await chooseToken(change, await Vault.open(change, connection));
    if (issued instanceof Problem) return issued;
    change.record(connection.applicationId, 'connection.token_issued', {
      userId: user.id,
      data: { ...aboutConnection(connection), ...onBehalf?.eventData },
    });
    return issued;
  });
  if (outcome instanceof Problem) throw outcome;
  return outcome;
}
