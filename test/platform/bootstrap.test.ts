import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from './fixtures.js';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const BUILD = `
  const fs = require('fs');
  require('typescript');
  require('assert').equal(process.env.NODE_ENV, 'production');
  fs.appendFileSync('builds', 'x');
  fs.cpSync('cli', 'dist/cli', { recursive: true });`;

/** A tiny project with the real script and its wiring. Its one dependency is local, so npm stays offline. */
function checkout(node = '>=20.19') {
  const root = temporaryFolder();
  function write(path, content) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  function shell(command, cwd = root, variables = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
    const env = { ...Object.fromEntries(inherited), npm_config_offline: 'true', ...variables };
    const { status, stdout, stderr } = spawnSync(command, { shell: true, cwd, env, encoding: 'utf8' });
    return { status, stdout, stderr };
  }
  function lockCompiler(version) {
    write('compiler/package.json', { name: 'typescript', version });
    rmSync(join(root, 'package-lock.json'), { force: true });
    const locked = join(temporaryFolder(), 'copy');
    cpSync(root, locked, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
    shell('npm install --package-lock-only --ignore-scripts', locked);
    cpSync(join(locked, 'package-lock.json'), join(root, 'package-lock.json'));
  }
  write('package.json', {
    name: 'postern',
    version: '1.0.0',
    engines: { node },
    bin: { postern: 'dist/cli/main.js' },
    files: ['dist'],
    scripts: {
      prepare: scripts.prepare,
      prestart: scripts.prestart,
      start: scripts.start,
      build: 'node build.js',
    },
    devDependencies: { typescript: 'file:compiler' },
  });
  write('build.js', BUILD);
  write('compiler/index.js', '');
  write('cli/main.js', '#!/usr/bin/env node\nconsole.log("started")');
  write('scripts/package.json', { type: 'module' });
  write('scripts/bootstrap.js', readFileSync('scripts/bootstrap.js', 'utf8'));
  lockCompiler('1.0.0');
  const builds = () => readFileSync(join(root, 'builds'), 'utf8').length;
  return { root, write, shell, lockCompiler, builds, bootstrap: () => shell('node scripts/bootstrap.js') };
}

test('npm start installs and builds once, also under NODE_ENV=production, and then does nothing', () => {
  const { root, shell, builds } = checkout();
  expect(shell('npm start -s', root, { NODE_ENV: 'production' })).toEqual({
    status: 0,
    stderr: 'Installing dependencies…\nBuilding…\n',
    stdout: 'started\n',
  });
  expect(shell('npm start -s')).toEqual({ status: 0, stderr: '', stdout: 'started\n' });
  expect(builds()).toBe(1);
});

test('a changed source or lock file is noticed, and stale output goes', () => {
  const { root, write, bootstrap, lockCompiler } = checkout();
  write('cli/old.js', '');
  bootstrap();
  rmSync(join(root, 'cli/old.js'));
  expect(bootstrap().stderr).toBe('Building…\n');
  expect(existsSync(join(root, 'dist/cli/old.js'))).toBe(false);
  write('dashboard/src/app.tsx', 'new');
  expect(bootstrap().stderr).toBe('Building…\n');
  write('README.md', 'no source');
  expect(bootstrap().stderr).toBe('');
  lockCompiler('2.0.0');
  expect(bootstrap().stderr).toBe('Installing dependencies…\nBuilding…\n');
});

test('a failed build shows its output and is tried again', () => {
  const { write, bootstrap } = checkout();
  write('build.js', `${BUILD} throw new Error('bad source');`);
  expect(bootstrap()).toMatchObject({ status: 1, stderr: expect.stringContaining('bad source') });
  write('build.js', BUILD);
  expect(bootstrap()).toMatchObject({ status: 0, stderr: 'Building…\n' });
});

test('a Node that is too old is named before anything is done', () => {
  expect(checkout('>=100.1').bootstrap()).toMatchObject({
    status: 1,
    stderr: `Postern needs Node 100.1 or later, and this is ${process.versions.node}.\n`,
  });
});

test('npm ci builds, unless it leaves out the compiler', () => {
  const { root, shell, bootstrap, builds } = checkout();
  expect(shell('npm ci --omit=dev').status).toBe(0);
  expect(existsSync(join(root, 'dist'))).toBe(false);
  shell('npm ci');
  expect(bootstrap().stderr).toBe('');
  expect(builds()).toBe(1);
});

test('npm pack in a fresh clone packs a build', () => {
  const [{ files }] = JSON.parse(checkout().shell('npm pack --json --dry-run').stdout);
  expect(files.map(({ path }) => path)).toContain('dist/cli/main.js');
});

test('installing from a git URL gives a command that runs', () => {
  const { root, shell } = checkout();
  shell('git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Test');
  const [user, remote] = [temporaryFolder(), pathToFileURL(root)];
  writeFileSync(join(user, 'package.json'), '{}');
  expect(shell(`npm install git+${remote}`, user)).toMatchObject({ status: 0 });
  expect(shell('node_modules/.bin/postern', user).stdout).toBe('started\n');
});

test('a global install from a git URL names the form that works, and that form gives a command that runs', () => {
  const { root, shell } = checkout();
  shell('git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Test');
  const [user, remote] = [temporaryFolder(), `git+${pathToFileURL(root)}`];
  const globally = { npm_config_prefix: temporaryFolder() };
  const { status, stderr } = shell(`npm install --global ${remote}`, user, globally);
  expect(status).toBe(1);
  const [advised] = /npm install --global "[^"]+"/.exec(stderr);
  expect(shell(advised.replace('GIT_URL_OR_FOLDER', remote), user, globally).status).toBe(0);
  expect(shell('bin/postern', globally.npm_config_prefix).stdout).toBe('started\n');
});
