import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(...names: string[]): string | undefined {
  // Debian keeps servers where only root's PATH looks.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** `describe`, if the program is there. If not, the suite is skipped aloud, or fails under CI=true. */
export function describeIfFound(path: string | undefined, reason: string, name: string, body: () => void) {
  if (path) {
    describe(name, body);
  } else if (process.env.CI === 'true') {
    test(name, () => {
      throw new Error(`This suite must run in CI, but ${reason}.`);
    });
  } else {
    skipAloud(reason, name, body);
  }
}

/** For what no Debian package can supply, such as a permission that the kernel withholds. */
export function describeIfPossible(isPossible: boolean, reason: string, name: string, body: () => void) {
  if (isPossible) describe(name, body);
  else skipAloud(reason, name, body);
}

function skipAloud(reason: string, name: string, body: () => void) {
  process.stderr.write(`Skipped "${name}": ${reason}.\n`);
  describe.skip(`${name} (${reason})`, body);
}
