import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { devSecret, resolveDataDir } from '../../src/platform/data-dir.js';
import { temporaryFolder } from './fixtures.js';

function defaultFrom(cwd) {
  const script = `
    await import('${pathToFileURL('test/support/register-typescript.js')}');
    const { resolveDataDir } = await import('${pathToFileURL('src/platform/data-dir.js')}');
    process.stdout.write(resolveDataDir(undefined));`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' });
}

test('each working directory has its own lasting default, outside itself', () => {
  const checkout = temporaryFolder();
  const folder = defaultFrom(checkout);
  expect(isAbsolute(folder)).toBe(true);
  expect(folder.startsWith(checkout)).toBe(false);
  expect(defaultFrom(checkout)).toBe(folder);
  expect(resolveDataDir(undefined)).not.toBe(folder);
});

test('a configured folder may be relative or begin with ~', () => {
  expect(resolveDataDir('data')).toBe(resolve('data'));
  expect(resolveDataDir('~/data')).toBe(join(homedir(), 'data'));
});

test('the dev secret is made once, also in a race, and only its owner can read it', async () => {
  const folder = join(temporaryFolder(), 'data');
  const secrets = await Promise.all([1, 2, 3].map(() => devSecret(folder, { create: true })));
  expect(secrets[0]).toHaveLength(43);
  expect(new Set([...secrets, await devSecret(folder, { create: false })]).size).toBe(1);
  expect(readdirSync(folder)).toEqual(['dev-secret']);
  expect(statSync(join(folder, 'dev-secret')).mode & 0o777).toBe(0o600);
});

test('looking for the dev secret creates nothing', async () => {
  const folder = join(temporaryFolder(), 'data');
  expect(await devSecret(folder, { create: false })).toBeUndefined();
  expect(existsSync(folder)).toBe(false);
});

test('a damaged dev secret is reported, never replaced', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'dev-secret'), '');
  await expect(devSecret(folder, { create: true })).rejects.toThrow('is damaged');
});

test('a data folder that cannot be made is named, with the setting', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  await expect(devSecret(file, { create: true })).rejects.toThrow(/file cannot be used.*POSTERN_DATA_DIR/);
});
