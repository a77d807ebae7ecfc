import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../../src/platform/settings/settings.js';
import { emptyDatabaseUrl } from '../operations/databases.js';
import { temporaryFolder } from '../platform/fixtures.js';
import { queryOnce } from '../support/postgres.js';
import { runPostern } from '../support/processes.js';

const POSTERN_SECRET = 'n4Jq0vX7cLw2Rk9TgB5yHs8dZp1MfE6u';
const POSTERN_URL = 'https://login.example.com';
const DATABASE_URL = 'postgres://postern:secret@db.example.com/postern';

const serving = (environment) => readSettings({ POSTERN_SECRET, ...environment }, 'serve');

function fileWith(content: string | Buffer) {
  const path = join(temporaryFolder(), 'secret');
  writeFileSync(path, content);
  return path;
}

describe('POSTERN_URL', () => {
  test('sets both URLs, and leaves one listener', () => {
    expect(serving({ POSTERN_URL, POSTERN_API_PORT: '8001' })).toMatchObject({
      apiUrl: POSTERN_URL,
      gateUrl: POSTERN_URL,
      host: '127.0.0.1',
      apiPort: 8001,
      gatePort: undefined,
    });
  });

  test("takes a platform's PORT, on every address unless told otherwise", () => {
    const platform = { POSTERN_URL, PORT: '10000', POSTERN_API_PORT: '9000' };
    expect(serving(platform)).toMatchObject({ apiPort: 10_000, host: '0.0.0.0' });
    expect(serving({ ...platform, POSTERN_HOST: '::1' }).host).toBe('::1');
    expect(readSettings(platform, 'dev').host).toBe('127.0.0.1');
    expect(serving({ PORT: 'http' })).toMatchObject({ apiPort: 8000, gatePort: 8001, host: '127.0.0.1' });
  });

  test.each([
    [{ POSTERN_GATE_URL: 'https://other.example.com' }, /POSTERN_GATE_URL conflicts with POSTERN_URL/],
    [
      { POSTERN_URL: 'http://login.example.com' },
      /Fix these settings:\n {2}POSTERN_URL must use https[^\n]*$/,
    ],
    [{ PORT: 'http' }, / PORT must be a whole number/],
    [{ PORT: '9000', POSTERN_INTERNAL_PORT: '9000' }, /POSTERN_INTERNAL_PORT and PORT are both 9000/],
  ])('with %j is refused', (more, message) => {
    expect(() => serving({ POSTERN_URL, ...more })).toThrow(message);
  });
});

test("a gate on its own takes PORT too, and opens none of the API's secrets", () => {
  const files = {
    POSTERN_SECRET_FILE: '/none',
    DATABASE_URL_FILE: '/none',
    POSTERN_ADMIN_PASSWORD_FILE: '/none',
  };
  const shared = {
    POSTERN_URL,
    PORT: '9000',
    POSTERN_GATE_SECRET: POSTERN_SECRET,
    POSTERN_ADMIN_EMAIL: 'a@b.example',
  };
  expect(readSettings({ ...shared, ...files }, 'serve-gate')).toMatchObject({
    gatePort: 9000,
    secrets: [],
    warnings: [],
  });
});

describe('a secret in a file', () => {
  test.each(
    Object.entries({
      DATABASE_URL,
      REDIS_URL: 'redis://:secret@cache.example.com',
      POSTERN_SECRET,
      POSTERN_GATE_SECRET: POSTERN_SECRET,
      POSTERN_ADMIN_PASSWORD: 'zwölf Zeichen #1',
      HTTP_PROXY: 'http://user:secret@proxy.example.com:3128',
      HTTPS_PROXY: 'http://user:secret@proxy.example.com:3128',
    }),
  )('counts as %s itself', (name, value) => {
    const more = name === 'POSTERN_ADMIN_PASSWORD' ? { POSTERN_ADMIN_EMAIL: 'root@example.com' } : {};
    const expected = readSettings({ ...more, [name]: value }, 'task');
    for (const content of [`${value}\n`, `\uFEFF${value}\r\n`, Buffer.from(`\uFEFF${value}`, 'utf16le')]) {
      expect(readSettings({ ...more, [`${name}_FILE`]: fileWith(content) }, 'task')).toEqual(expected);
    }
  });

  test.each([
    [() => DATABASE_URL, 'names a file that cannot be read (ENOENT).'],
    [temporaryFolder, 'names a file that cannot be read (EISDIR).'],
    [() => fileWith(' \n'), 'names an empty file.'],
    [() => fileWith(`${DATABASE_URL}\nmore`), 'must name a file with one line of UTF-8 text.'],
    [() => fileWith('secret'), 'must begin with postgres:// or postgresql://.'],
  ])('never falls back to the embedded database: %#', (path, reason) => {
    expect(() => serving({ DATABASE_URL_FILE: path() })).toThrow(
      new Error(`Fix these settings:\n  DATABASE_URL_FILE ${reason}`),
    );
  });

  test('and in the variable too is refused', () => {
    expect(() => serving({ POSTERN_SECRET_FILE: fileWith(POSTERN_SECRET) })).toThrow(
      /POSTERN_SECRET_FILE and POSTERN_SECRET are both set/,
    );
  });
});

describe('a name that is no setting', () => {
  test.each([
    ['POSTERN_DATABASE_URL', 'DATABASE_URL'],
    ['POSTERN_DATABASE_URL_FILE', 'DATABASE_URL_FILE'],
    ['POSTERN_REDIS_URL', 'REDIS_URL'],
    ['POSTERN_TRUSTED_PROXY', 'POSTERN_TRUST_PROXY'],
    ['POSTERN_SECRET_KEY', 'POSTERN_SECRET'],
    ['postern_url', 'POSTERN_URL'],
  ])('%s is pointed to %s', (name, nearest) => {
    expect(serving({ [name]: 'x', EDITOR: 'vi' }).warnings).toEqual([
      `${name} is not a setting, and is ignored. Did you mean ${nearest}?`,
    ]);
  });

  test('is named beside the mistake that it causes', () => {
    expect(() => readSettings({ POSTERN_SECERT: POSTERN_SECRET }, 'serve')).toThrow(
      /POSTERN_SECRET is required.*\n.*POSTERN_SECERT is not a setting/,
    );
  });

  test('reaches the output of a command, without its value', async () => {
    const url = await emptyDatabaseUrl();
    const environment = { DATABASE_URL_FILE: fileWith(url), POSTERN_SECERT: POSTERN_SECRET };
    const { code, output } = await runPostern(['migrate'], environment);
    expect([code, output]).toEqual([0, expect.stringContaining('POSTERN_SECERT is not a setting')]);
    expect(output).not.toContain(POSTERN_SECRET);
    expect(await queryOnce(url, 'select from users')).toEqual([]);
  });
});

test.each([
  ['', { PGSSLMODE: 'require' }, '?sslmode=require'],
  ['?sslmode=verify-full', { PGSSLMODE: 'disable' }, '?sslmode=verify-full'],
  ['?ssl=true', { PGSSLMODE: 'disable' }, '?ssl=true'],
  ['?sslmode=verify-ca', { PGSSLROOTCERT: '/a b.crt' }, '?sslmode=verify-ca&sslrootcert=%2Fa%20b.crt'],
  ['', { PGSSLROOTCERT: 'system' }, '?sslrootcert=system'],
  ['', { PGSSLROOTCERT: '/root.crt' }, ''],
  ['', { PGOPTIONS: '-c search_path=a' }, '?options=-c%20search_path%3Da'],
])("libpq's variables fill in what the URL leaves open: %j and %j", (query, variables, expected) => {
  expect(serving({ DATABASE_URL: DATABASE_URL + query, ...variables }).databaseUrl).toBe(
    DATABASE_URL + expected,
  );
});
