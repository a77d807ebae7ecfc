import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(directory: string): string {
  return existsSync(join(directory, 'package.json')) ? directory : findRoot(dirname(directory));
}

/** A file of this package, whether the code runs from the source or from `dist`. */
export function packageFile(...path: string[]): string {
  return join(findRoot(dirname(fileURLToPath(import.meta.url))), ...path);
}
