import type { Rows } from '../../platform/database/prepared/rows.js';
import { numberedNames, takenUsernames, username, usernameStem } from '../users/usernames.js';
import type { Newcomer } from './newcomer.js';

/** A name that we make up always has a number: a later record may own the plain one, and data that is keyed on it. */
function candidatesFor({ user, wantedUsername }: Newcomer): string[] {
  const numbered = numberedNames(usernameStem({ handle: wantedUsername ?? undefined, email: user.email }));
  return wantedUsername && username.safeParse(wantedUsername).success
    ? [wantedUsername, ...numbered]
    : numbered;
}

export async function giveUsernames(rows: Rows, applicationId: string, newcomers: Newcomer[]): Promise<void> {
  const taken = new Set<string>();
  let waiting = newcomers.map((newcomer) => ({ newcomer, candidates: candidatesFor(newcomer) }));
  while (waiting.length > 0) {
    for (const { newcomer, candidates } of waiting) {
      const next = candidates.shift();
      if (!next) throw new Error('Every username that was tried is taken.');
      newcomer.user.username = next;
    }
    const tried = waiting.map(({ newcomer }) => newcomer.user.username);
    for (const name of await takenUsernames(rows, applicationId, tried)) taken.add(name);
    waiting = waiting.filter(({ newcomer }) => {
      const name = newcomer.user.username.toLowerCase();
      const isTaken = taken.has(name);
      taken.add(name);
      return isTaken;
    });
  }
  for (const { user, wantedUsername, notes } of newcomers) {
    if (wantedUsername && user.username !== wantedUsername)
      notes.push(
        'The username already exists or has characters that are not allowed, so the user gets a different one.',
      );
  }
}
