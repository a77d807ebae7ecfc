import { existsSync } from 'node:fs';
import { mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isRunning } from './program.js';

/**
 * Makes a folder appear complete or not at all, also under a race or a kill. `build` works in a scratch
 * folder beside the target, and returns the path that is to become the target.
 */
export async function buildOnce(target: string, build: (scratch: string) => Promise<string>): Promise<void> {
  const [parent, prefix] = [dirname(target), `${basename(target)}.draft-`];
  for (const name of await readdir(parent)) {
    const isAbandoned = name.startsWith(prefix) && !isRunning(parseInt(name.slice(prefix.length)));
    if (isAbandoned) await rm(join(parent, name), { recursive: true, force: true, maxRetries: 3 });
  }
  if (existsSync(target)) return;

  const scratch = await mkdtemp(join(parent, `${prefix}${process.pid}-`));
  try {
    await rename(await build(scratch), target);
  } catch (error) {
    if (!existsSync(target)) throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** A folder and everything in it. */
export async function treeOf(folder: string): Promise<string[]> {
  return [folder, ...(await readdir(folder, { recursive: true })).map((name) => join(folder, name))];
}
