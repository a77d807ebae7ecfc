// What `postern users import` reads: a file, standard input, or the folder or files of a Keycloak export.
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream';
import { isatty } from 'node:tty';
import { createGunzip } from 'node:zlib';
import { errorCode } from '../src/platform/errors/error-code.js';
import { OperatorError } from '../src/platform/errors/operator-error.js';
import { openUserFile, openUserFolder } from '../src/user-files/open.js';
import type { UserFile } from '../src/user-files/shape.js';
import type { Source } from '../src/user-files/syntax/text.js';
import { withSpooledInput } from './spool.js';

export type OpenSource = () => Promise<UserFile>;

function sourceAt(path: string): Source {
  return {
    bytes: () => createReadStream(path),
    // A failure reaches whoever reads the result.
    gunzip: (bytes) => pipeline(bytes, createGunzip(), () => undefined),
  };
}

/** A file is read more than once, which a pipe does not allow. */
async function requirePlainFile(path: string): Promise<void> {
  if ((await stat(path)).isFile()) return;
  throw new OperatorError(
    `${path} is not a regular file. To import from a pipe, pass - as the file and use standard input.`,
  );
}

async function jsonFilesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder);
  return names.filter((name) => /^[^.].*\.json(\.gz)?$/.test(name)).map((name) => join(folder, name));
}

async function findSource(paths: string[], format: string | undefined): Promise<OpenSource> {
  const only = paths.length === 1 ? paths[0] : undefined;
  if (only !== undefined && !(await stat(only)).isDirectory()) {
    await requirePlainFile(only);
    return () => openUserFile(sourceAt(only), format);
  }
  if (format !== undefined && format !== 'keycloak')
    throw new OperatorError('Only a Keycloak export can be a directory or several files.');
  const files = only === undefined ? paths : await jsonFilesIn(only);
  for (const path of files) await requirePlainFile(path);
  return () => openUserFolder(files.map((path) => ({ name: basename(path), source: sourceAt(path) })));
}

export async function withSource<Result>(
  paths: string[],
  format: string | undefined,
  work: (open: OpenSource) => Promise<Result>,
): Promise<Result> {
  if (paths.length === 1 && paths[0] === '-') {
    if (isatty(0))
      throw new OperatorError(
        'Standard input is a terminal. Pipe the users into this command, or name a file.',
      );
    return withSpooledInput((path) => work(() => openUserFile(sourceAt(path), format)));
  }
  try {
    return await work(await findSource(paths, format));
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    if (path === undefined || !paths.some((given) => path === given || path === join(given, basename(path))))
      throw error;
    throw new OperatorError(`${path} cannot be read (${errorCode(error)}).`);
  }
}
