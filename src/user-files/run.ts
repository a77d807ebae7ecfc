// Takes a file through `importUsers`, batch by batch.
import { placeIdentity, type Configured, type ProviderMapping } from './providers.js';
import { Rehearsal, type Verdict } from './rehearsal.js';
import {
  MAX_BATCH_USERS,
  type Entry,
  type PortableIdentity,
  type PortableUser,
  type UserFile,
} from './shape.js';
import type { Report } from './tally.js';

/** nginx takes a body of 1 MiB by default, and a character can take three bytes. */
const MAX_BATCH_LENGTH = 256 * 1024;

export interface Batch {
  users: PortableUser[];
  dryRun: boolean;
  importId: string | null;
  hasMore: boolean;
}

export interface ImportPlan {
  configs: Configured[];
  mapping: ProviderMapping;
  dryRun: boolean;
  withClaims: boolean;
  send: (batch: Batch) => Promise<{ importId: string | null; results: Verdict[] }>;
}

export interface Progress {
  /** In the order in which the records were read. */
  reports: Report[];
  /** Of the file, from 0 to 1. */
  share: number;
}

type Ready = Pick<Report, 'place' | 'notes' | 'placed' | 'optional'> & { user: PortableUser };

function refused(place: Report['place'], message: string, more?: Partial<Report>): Report {
  return {
    place,
    outcome: 'refused',
    message,
    notes: [],
    emailVerified: false,
    mayBeLockedOut: false,
    ...more,
  };
}

/** A user is refused for an identity that has no place: a second run would not add it. */
function prepare(entry: Entry, { configs, mapping, withClaims }: ImportPlan): Ready | Report {
  const { place } = entry;
  if ('mistake' in entry) return refused(place, entry.mistake);
  const { notes = [], ...user } = entry.user;
  const identities: PortableIdentity[] = [];
  const [placed, optional]: [[string, string][], string[]] = [[], []];
  const obstacles = new Map<string, string>();
  for (const given of user.identities) {
    const placement = placeIdentity(given, configs, mapping);
    if ('obstacle' in placement) {
      obstacles.set(given.provider, placement.obstacle);
      continue;
    }
    const { identity } = placement;
    identities.push(identity);
    if (given.isOptional) optional.push(given.provider);
    if (identity.skip) continue;
    placed.push([given.provider, identity.provider]);
    if (given.note) notes.push(given.note);
  }
  if (obstacles.size > 0) {
    const more = { externalId: user.externalId, unmapped: [...obstacles.keys()] };
    return refused(place, [...obstacles.values()].join(' '), more);
  }
  const claims = withClaims && Object.keys(user.claims ?? {}).length > 0 ? user.claims : undefined;
  return { place, notes, placed, optional, user: Object.assign(user, { identities, claims }) };
}

/** Claims that are nested too deeply for `JSON.stringify` could never be sent. */
function lengthOf(user: PortableUser): number | undefined {
  try {
    return JSON.stringify(user).length;
  } catch {
    return undefined;
  }
}

export async function* runImport(file: UserFile, plan: ImportPlan): AsyncIterable<Progress> {
  const { dryRun, send } = plan;
  const rehearsal = dryRun ? new Rehearsal() : undefined;
  let importId: string | null = null;
  let waiting: (Ready | Report)[] = [];
  let [length, share] = [0, 0];

  async function flush(hasMore: boolean): Promise<Progress> {
    const items = waiting;
    [waiting, length] = [[], 0];
    const users = items.flatMap((item) => ('user' in item ? item.user : []));
    const answer = await send({ users, dryRun, importId, hasMore });
    importId = answer.importId;
    let next = 0;
    const reports = items.map((item): Report => {
      if (!('user' in item)) return item;
      const given = answer.results[next++];
      if (!given) throw new Error('The server returned no result for a user.');
      const verdict = rehearsal?.correct(item.user, given) ?? given;
      const notes =
        verdict.outcome === 'created' ? [...new Set([...item.notes, ...verdict.notes])] : verdict.notes;
      const { place, placed, optional, user } = item;
      return Object.assign({}, verdict, { place, placed, optional, externalId: user.externalId, notes });
    });
    return { reports, share };
  }

  for await (const entries of file.entries((read) => (share = read))) {
    for (const entry of entries) {
      const item = prepare(entry, plan);
      const added = 'user' in item ? lengthOf(item.user) : 0;
      const isFull = waiting.length === MAX_BATCH_USERS || length + (added ?? 0) > MAX_BATCH_LENGTH;
      if (isFull && waiting.length > 0) yield await flush(true);
      waiting.push(added === undefined ? refused(item.place, 'The claims are nested too deeply.') : item);
      length += added ?? 0;
    }
  }
  yield await flush(false);
}
