import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { errorCode } from './errors/error-code.js';
import { OperatorError } from './errors/operator-error.js';
import { homeFolder } from './home.js';

function inHome(...path: string[]): string | undefined {
  const home = homeFolder();
  return home && resolve(join(home, ...path));
}

function findDataHome(): string | undefined {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA ? join(LOCALAPPDATA, 'postern') : inHome('postern');
  if (process.getuid?.() === 0) return '/var/lib/postern';
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return join(XDG_DATA_HOME, 'postern');
  return inHome(process.platform === 'darwin' ? 'Library/Application Support' : '.local/share', 'postern');
}

function refuseWithoutHome(): never {
  throw new OperatorError(
    'This system user has no home directory, so Postern cannot choose a data directory. ' +
      'Set POSTERN_DATA_DIR to an absolute path, or set DATABASE_URL and POSTERN_SECRET to run without one.',
  );
}

/** Where this user's data belongs on this system: outside any checkout, so that `git clean` spares it. */
export function dataHome(): string {
  return findDataHome() ?? refuseWithoutHome();
}

/** By default, each working directory has a data folder of its own. A user with no home may have none. */
export function findDataDir(configured: string | undefined): string | undefined {
  // No shell expands a `~` that is written in `.env`.
  if (configured) return /^~($|[/\\])/.test(configured) ? inHome(configured.slice(1)) : resolve(configured);
  const directory = process.cwd();
  const name = basename(directory).replace(/\W+/g, '-').slice(0, 40) || 'root';
  const parent = findDataHome();
  return (
    parent && join(parent, `${name}-${createHash('sha256').update(directory).digest('hex').slice(0, 12)}`)
  );
}

/** For work that cannot do without the data folder. */
export function resolveDataDir(configured: string | undefined): string {
  return findDataDir(configured) ?? refuseWithoutHome();
}

/** Runs work on the data folder, and turns the file system's refusals into advice. */
export async function usingDataDir<T>(dataDir: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    throw new OperatorError(
      `The data directory ${dataDir} cannot be used (${(error as Error).message}). ` +
        'Fix this error, or set POSTERN_DATA_DIR to another directory.',
    );
  }
}

/** What `postern dev` uses in place of POSTERN_SECRET. */
export function devSecret(dataDir: string, { create }: { create: boolean }): Promise<string | undefined> {
  const path = join(dataDir, 'dev-secret');
  return usingDataDir(dataDir, async () => {
    if (!existsSync(path)) {
      if (!create) return undefined;
      await mkdir(dataDir, { recursive: true, mode: 0o700 });
      await writeOnce(path, `${randomBytes(32).toString('base64url')}\n`);
    }
    const secret = (await readFile(path, 'utf8')).trim();
    if (secret.length < 32) throw new OperatorError(`${path} is damaged. Restore it from a backup.`);
    return secret;
  });
}

/** A link appears whole or not at all, and never replaces the file of a process that was quicker. */
async function writeOnce(path: string, content: string): Promise<void> {
  const draft = `${path}.${randomUUID()}`;
  try {
    await writeFile(draft, content, { mode: 0o600, flush: true });
    await link(draft, path);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    await rm(draft, { force: true });
  }
}
