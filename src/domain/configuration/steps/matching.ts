// Which stored object each entry of a list stands for, and how the two differ.
import { isDeepStrictEqual } from 'node:util';
import type { Job } from './job.js';

export interface Matches<Entry, Row> {
  listed: { place: string; entry: Entry; row: Row | undefined }[];
  /** Empty if the file has no such list: it then says nothing about this kind of object. */
  unlisted: Row[];
}

/** In two steps, so that the work for an entry is not repeated for each of thousands of rows. */
export type Test<Entry, Row> = (entry: Entry) => (row: Row) => boolean;

/** Each object goes to one entry at most. `tests` run from the strictest to the loosest. */
export function match<Entry, Row>(
  name: string,
  entries: Entry[] | undefined,
  rows: Row[],
  ...tests: Test<Entry, Row>[]
): Matches<Entry, Row> {
  if (!entries) return { listed: [], unlisted: [] };
  const listed: Matches<Entry, Row>['listed'] = entries.map((entry, index) => ({
    place: `${name}.${index}`,
    entry,
    row: undefined,
  }));
  const unlisted = [...rows];
  for (const testFor of tests) {
    for (const pair of listed.filter(({ row }) => !row)) {
      const index = unlisted.findIndex(testFor(pair.entry));
      if (index >= 0) [pair.row] = unlisted.splice(index, 1);
    }
  }
  return { listed, unlisted };
}

export function refuseRepeats<Entry>(
  job: Job,
  { listed }: Matches<Entry, unknown>,
  what: string,
  keyOf: (entry: Entry) => string | undefined,
): void {
  const seen = new Set<string>();
  for (const { place, entry } of listed) {
    const key = keyOf(entry);
    if (key === undefined) continue;
    if (seen.has(key)) throw job.refusal(place, `An earlier entry has the same ${what}.`);
    seen.add(key);
  }
}

/** Those of `wanted` that differ from what is stored, or null if none does. A service gets only these. */
export function changedFields<Wanted extends object>(wanted: Wanted, stored: object): Partial<Wanted> | null {
  const changed = Object.entries(wanted).filter(
    ([name, value]) => value !== undefined && !isDeepStrictEqual(value, Reflect.get(stored, name)),
  );
  return changed.length > 0 ? (Object.fromEntries(changed) as Partial<Wanted>) : null;
}
