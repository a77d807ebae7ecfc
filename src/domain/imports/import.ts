// An import only ever adds users. It changes nobody who is here, and never makes one user of two.
import { Application } from '../../model/applications/application.js';
import { shareConfig } from '../../model/applications/locks.js';
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { RowsChange } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import { Connection } from '../../model/users/connection.js';
import { User } from '../../model/users/user.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { invalid, notFound } from '../../platform/errors/problem.js';
import type { Verdict } from '../../user-files/rehearsal.js';
import { MAX_BATCH_USERS, quote, RecordError } from '../../user-files/shape.js';
import { readConfigs } from '../providers/queries.js';
import { readNewcomer, type Destination, type Newcomer, type UserInput } from './newcomer.js';
import { recordImport, type Sequence } from './record.js';
import { Residents } from './residents.js';
import { giveUsernames } from './usernames.js';

export interface ImportResult extends Verdict {
  externalId: string;
  userId: string | null;
}

export interface ImportBatch extends Sequence {
  users: UserInput[];
  dryRun?: boolean | null;
}

type Judgement = Omit<ImportResult, 'externalId'>;

function refused(message: string): Judgement {
  return {
    outcome: 'refused',
    message,
    userId: null,
    notes: [],
    emailVerified: false,
    mayBeLockedOut: false,
  };
}

function whoIs(userId: string, isInBatch: boolean): string {
  return isInBatch ? 'An earlier record' : `The user ${userId}`;
}

/** Two systems can both have a user 1. Once someone has signed in, though, their profile may have moved on. */
function judgeKnown(stored: User, newcomer: Newcomer, residents: Residents, isInBatch: boolean): Judgement {
  const { user, connections, knowsSignUpTime } = newcomer;
  const missing = connections.filter((connection) => !residents.has(stored, connection));
  const isSamePerson =
    missing.length < connections.length ||
    // An address can change between two exports, but not within one.
    (knowsSignUpTime && !isInBatch && stored.createdAt.getTime() === user.createdAt.getTime()) ||
    (stored.email === user.email && (user.email !== null || connections.length === 0)) ||
    (!stored.awaitsLogin && connections.length === 0);
  if (!isSamePerson)
    return refused(
      `${whoIs(stored.id, isInBatch)} has this external ID, but a different email and different identities.`,
    );
  const notes = missing.map(
    ({ providerId }) => `An identity at ${providerId} is not added, because the user already exists.`,
  );
  if (stored.awaitsLogin && user.email !== null && user.email !== stored.email)
    notes.push(
      'The file has a different email for this user. The user already exists and keeps their current email.',
    );
  if (user.disabledAt && !stored.disabledAt)
    notes.push('The file marks this user as disabled. The user already exists and stays enabled.');
  return { outcome: 'unchanged', userId: stored.id, notes, emailVerified: false, mayBeLockedOut: false };
}

/** Undefined for someone who is new, and takes nothing from anyone. */
function findObstacle(
  newcomer: Newcomer,
  residents: Residents,
  isAdded: (id: string) => boolean,
): Judgement | undefined {
  const { user, connections } = newcomer;
  const stored = residents.withExternalId(user.externalId);
  if (stored) return judgeKnown(stored, newcomer, residents, isAdded(stored.id));
  for (const connection of connections) {
    const holderId = residents.holderOf(connection);
    if (holderId)
      return refused(
        `${whoIs(holderId, isAdded(holderId))} already has the identity ${quote(connection.providerUserId)} at ${connection.providerId}.`,
      );
  }
  const holder = residents.withAddress(user);
  return (
    holder &&
    refused(
      `${whoIs(holder.id, isAdded(holder.id))} already has the verified email ${quote(user.email ?? '')}.`,
    )
  );
}

/** Held as a login holds them, so that none is deleted or pointed elsewhere meanwhile. */
export async function shareConfigsOf(rows: Rows, applicationId: string): Promise<ProviderConfig[]> {
  const application = await rows.settingsById(Application, applicationId);
  if (!application || application.deletedAt) throw notFound('Application');
  const listed = await readConfigs(rows, applicationId);
  const locked = await Promise.all(listed.map(({ id }) => shareConfig(rows, id)));
  return locked.flatMap((config) => (config && !config.deletedAt ? config : []));
}

function read(input: UserInput, destination: Destination): Newcomer | Judgement {
  try {
    return readNewcomer(input, destination);
  } catch (error) {
    if (error instanceof RecordError) return refused(error.message);
    throw error;
  }
}

/** One batch, in the transaction of `change`. It gives a result for each user, in their order. */
export async function importUsers(
  change: Omit<RowsChange, 'runtime'>,
  actor: Actor,
  applicationId: string,
  { users, dryRun, importId, hasMore }: ImportBatch,
): Promise<{ results: ImportResult[]; importId: string | null }> {
  const { rows, now } = change;
  if (users.length > MAX_BATCH_USERS)
    throw invalid({
      field: 'users',
      message: `Send at most ${MAX_BATCH_USERS} users at once, not ${users.length}.`,
    });
  const destination = { applicationId, now, configs: await shareConfigsOf(rows, applicationId) };
  const readings = users.map((input) => read(input, destination));
  const residents = await Residents.around(
    rows,
    applicationId,
    readings.filter((reading) => 'user' in reading),
  );

  const added = new Map<string, Newcomer>();
  const results = readings.map((reading, at): ImportResult => {
    const externalId = users[at]?.externalId ?? '';
    if (!('user' in reading)) return { externalId, ...reading };
    const obstacle = findObstacle(reading, residents, (id) => added.has(id));
    if (obstacle) return { externalId, ...obstacle };
    const { user, connections, notes, mayBeLockedOut } = reading;
    residents.add([user], connections);
    added.set(user.id, reading);
    return {
      externalId,
      outcome: 'created',
      userId: user.id,
      notes,
      emailVerified: user.emailVerified,
      mayBeLockedOut,
    };
  });
  const newcomers = [...added.values()];
  await giveUsernames(rows, applicationId, newcomers);

  if (dryRun) {
    for (const result of results) if (added.has(result.userId ?? '')) result.userId = null;
    return { results, importId: null };
  }
  rows.insertMany(
    User,
    newcomers.map(({ user }) => user),
  );
  rows.insertMany(
    Connection,
    newcomers.flatMap(({ connections }) => connections),
  );
  const sequence = { importId, hasMore, created: newcomers.length };
  return { results, importId: await recordImport(change, actor, applicationId, sequence) };
}
