// A release's own server, from VERSION.tar.gz among the fixtures, so that no history is needed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { spawnPostern } from '../support/processes.js';
import { FIXTURES } from './releases.js';

const HOOKS = pathToFileURL('test/support/register-typescript.js');

/** As in the command in CONTRIBUTING.md. */
export const ARCHIVED_PATHS = ['package.json', 'cli', 'gate', 'migrations', 'sandbox', 'src'];

export const archivedVersions = readdirSync(FIXTURES).flatMap(
  (name) => /^(.*)\.tar\.gz$/.exec(name)?.[1] ?? [],
);

const archiveOf = (version: string) => resolve(FIXTURES, `${version}.tar.gz`);

/** `git archive` notes it in the second block. */
export function commitOf(version: string) {
  const header = gunzipSync(readFileSync(archiveOf(version))).toString('latin1', 512, 1024);
  const commit = /comment=(\w+)/.exec(header)?.[1];
  if (!commit) throw new Error(`${archiveOf(version)} was not made from a commit by git archive.`);
  return commit;
}

/** Into a new folder, which the caller removes. It borrows this version's node_modules. */
export function unpack(version: string) {
  const folder = mkdtempSync(join(tmpdir(), 'postern-release-'));
  execFileSync('tar', ['-xzf', archiveOf(version), '-C', folder]);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** It runs `dev`, as `serve` refuses the emulator. */
export function spawnRelease(folder: string, environment: Record<string, string>) {
  return spawnPostern(
    ['dev'],
    { ...environment, POSTERN_DATA_DIR: join(folder, 'data'), NODE_OPTIONS: `--import=${HOOKS}` },
    { main: join(folder, 'cli/main.ts'), cwd: folder },
  );
}
