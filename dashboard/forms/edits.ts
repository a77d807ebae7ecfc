// Compares what an admin has typed with what is saved.

export interface Edit<Value = unknown> {
  /** What was saved when the editing began. */
  from: Value;
  to: Value;
}

export function isSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** Someone else has saved another value since the editing began. */
export function isInConflict({ from, to }: Edit, saved: unknown): boolean {
  return !isSame(from, saved) && !isSame(to, saved);
}

export function entriesMissingFrom<Entry>(other: Entry[], entries: Entry[]): Entry[] {
  const known = new Set(other.map((entry) => JSON.stringify(entry)));
  return entries.filter((entry) => !known.has(JSON.stringify(entry)));
}

/** The saved list, without the entries that the edit removed, and with those that it added. */
export function combineLists<Entry>({ from, to }: Edit<Entry[]>, saved: Entry[]): Entry[] {
  const kept = entriesMissingFrom(entriesMissingFrom(to, from), saved);
  return [...kept, ...entriesMissingFrom([...from, ...kept], to)];
}
