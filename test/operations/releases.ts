import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** For each release, VERSION.backup and VERSION.json: what it stored, and what its users still hold. */
export const FIXTURES = 'test/operations/fixtures';

export function migrationDigests() {
  const files = readdirSync('migrations').filter((name) => /^\d/.test(name));
  const digestOf = (name: string) =>
    createHash('sha256')
      .update(readFileSync(`migrations/${name}`))
      .digest('hex');
  return Object.fromEntries(files.map((name) => [name, digestOf(name)]));
}
