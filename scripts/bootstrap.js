// Brings a checkout up to date, so that `npm start` and `npm test` need nothing but Node.
// It runs before anything is installed, and so imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE_FOLDERS = ['cli', 'gate', 'src', 'sandbox', 'migrations', 'dashboard'];
const BUILD_CONFIG =
  /^(package(-lock)?\.json|tsconfig.*\.json|vite\.config\..+|codegen\.ts|schema\.graphql)$/;
// To build a git URL, npm runs a second `npm install` in a temporary clone. That one inherits --global, so it
// installs no compiler, and links the clone into the very place where the first is unpacking.
const GLOBAL_INSTALL =
  'npm cannot build Postern during a global install. Pack it first:\n' +
  '  npm install --global "./$(npm pack --silent GIT_URL_OR_FOLDER)"';
const STAMP = 'dist/.built-from';

/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean }> }} LockFile */

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} path */
function readText(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

/**
 * Shows the command's output only if it fails. Progress goes to standard error, as `npm pack --json` needs.
 * @param {string} progress
 * @param {string} command
 */
function run(progress, command) {
  console.error(progress);
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) fail(`${stdout}${stderr}\n"${command}" failed.`);
}

/** @param {string} range such as ">=20.19" */
function checkNode(range) {
  const least = range.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) < 0) {
    fail(`Postern needs Node ${least} or later, and this is ${process.versions.node}.`);
  }
}

/** Compares the lock file with npm's own record of what it installed, whoever ran it. */
function isInstalled() {
  const record = readText('node_modules/.package-lock.json');
  if (!record) return false;
  const installed = /** @type {LockFile} */ (JSON.parse(record)).packages;
  const wanted = /** @type {LockFile} */ (JSON.parse(readFileSync('package-lock.json', 'utf8'))).packages;
  return Object.entries(wanted).every(([path, { version, optional }]) => {
    const found = installed[path];
    return path === '' || (found ? found.version === version : optional);
  });
}

function install() {
  // No dependency needs its install script, and our own `prepare` would only start this script again.
  const options = '--include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --loglevel=error';
  run('Installing dependencies…', `npm ci ${options}`);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)));
}

function hashSources() {
  const configs = readdirSync('.').filter((name) => BUILD_CONFIG.test(name));
  const sources = SOURCE_FOLDERS.filter(existsSync).flatMap(filesIn);
  const hash = createHash('sha256');
  for (const path of [...configs, ...sources].sort()) hash.update(`\0${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

/** @param {string} program the built command */
function buildIfStale(program) {
  const sources = hashSources();
  // The program's time gives away a build that was made without this script, perhaps from other sources.
  const stamp = () => `${sources} ${statSync(program).mtimeMs}`;
  if (existsSync(program) && readText(STAMP) === stamp()) return;
  rmSync('dist', { recursive: true, force: true });
  // With any other NODE_ENV inherited, the dashboard would be built with React's development code.
  process.env.NODE_ENV = 'production';
  run('Building…', 'npm run build');
  if (!existsSync(program)) return;
  chmodSync(program, 0o755);
  writeFileSync(STAMP, stamp());
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
checkNode(manifest.engines.node);

const { npm_lifecycle_event: event, npm_command: command = '' } = process.env;
if (event === 'prepare' && !['pack', 'publish'].includes(command)) {
  // npm is in the middle of installing. With --omit=dev it has brought nothing to build with.
  if (existsSync('node_modules/typescript')) buildIfStale(manifest.bin.postern);
  else if (process.env.npm_config_global === 'true' && !existsSync(manifest.bin.postern))
    fail(GLOBAL_INSTALL);
} else {
  if (!isInstalled()) install();
  buildIfStale(manifest.bin.postern);
}
