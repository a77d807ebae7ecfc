import { readFileSync } from 'node:fs';
import express from 'express';
import { OperatorError } from '../../src/platform/errors/operator-error.js';
import { readSettings } from '../../src/platform/settings/settings.js';

const SECRET = 'n4Jq0vX7cLw2Rk9TgB5yHs8dZp1MfE6u';
const OTHER_SECRET = 'Wb3xK8rQe5Vt0LmC7aYh2NsJ9gDz4UoP';
const PRODUCTION = { POSTERN_SECRET: SECRET };

function mistakes(environment, purpose = 'serve') {
  try {
    readSettings(environment, purpose);
    return [];
  } catch (error) {
    expect(error).toBeInstanceOf(OperatorError);
    const [, ...lines] = error.message.split('\n');
    return lines.map((line) => line.trim());
  }
}

const names = (lines) => lines.map((line) => line.split(' ')[0]).sort();

test('dev needs no settings, and an empty one counts as unset', () => {
  expect(readSettings({ POSTERN_API_PORT: '', DATABASE_URL: ' ' }, 'dev')).toEqual({
    isDev: true,
    secrets: [],
    host: '127.0.0.1',
    apiPort: 8000,
    apiPortSetting: 'POSTERN_API_PORT',
    gatePort: 8001,
    sandboxPort: 8002,
    apiUrl: 'http://localhost:8000',
    gateUrl: 'http://localhost:8001',
    sandboxUrl: 'http://localhost:8002',
    internalHost: '127.0.0.1',
    internalPort: 0,
    dashboardOrigins: [],
    trustProxy: false,
    allowedPrivateHosts: ['localhost', '127.0.0.1', '[::1]'],
    loginsPerMinute: 600,
    apiCostPerMinute: 20_000_000,
    registrationsPerHour: 60,
    logLevel: 'info',
    eventRetentionDays: 90,
    keyRotationDays: 90,
    databasePoolSize: 10,
    managementKeys: [],
    maxRequestsInFlight: 512,
    requireTotp: false,
    proxies: { except: [] },
    warnings: [],
  });
});

test('values are read as people type them', () => {
  const environment = {
    POSTERN_SECRET: ` ${SECRET} , ${OTHER_SECRET}\n`,
    DATABASE_URL: 'postgresql://postern@/postern?host=/run/postgresql',
    POSTERN_HOST: '[::]',
    POSTERN_API_URL: 'HTTPS://Api.Example.com:443/',
    POSTERN_GATE_PORT: ' 9001 ',
    POSTERN_DASHBOARD_ORIGINS: 'https://a.example.com/, http://localhost:3000',
    POSTERN_ALLOW_PRIVATE_HOSTS: 'http://SSO.internal:8080/ fd00::5',
    POSTERN_ADMIN_EMAIL: 'Admin@Example.com',
    POSTERN_ADMIN_PASSWORD: 'twelve chars',
    POSTERN_LOGINS_PER_MINUTE: '0',
    POSTERN_LOG_LEVEL: 'WARN',
  };
  expect(readSettings(environment, 'serve')).toMatchObject({
    isDev: false,
    secrets: [SECRET, OTHER_SECRET],
    databaseUrl: environment.DATABASE_URL,
    host: '::',
    apiUrl: 'https://api.example.com',
    gateUrl: 'http://localhost:9001',
    dashboardOrigins: ['https://a.example.com', 'http://localhost:3000'],
    allowedPrivateHosts: ['sso.internal:8080', '[fd00::5]'],
    firstAdmin: { email: 'admin@example.com', password: 'twelve chars' },
    loginsPerMinute: 0,
    logLevel: 'warn',
  });
});

test.each([
  ['TRUE', true],
  ['off', false],
  ['2', 2],
  ['loopback, 10.0.0.0/8 fd00::1', 'loopback,10.0.0.0/8,fd00::1'],
])('POSTERN_TRUST_PROXY=%s is a value that Express takes', (text, expected) => {
  const { trustProxy } = readSettings({ POSTERN_TRUST_PROXY: text }, 'dev');
  expect(express().set('trust proxy', trustProxy).get('trust proxy')).toBe(expected);
});

test('all mistakes are reported together, by name and without their values', () => {
  const environment = {
    DATABASE_URL: 'mysql://me:hunter2@db/postern',
    REDIS_URL: 'redis://:hunter2#@cache',
    POSTERN_SECRET: `${SECRET},hunter2`,
    POSTERN_GATE_SECRET: 'hunter2',
    POSTERN_API_PORT: 'hunter2',
    POSTERN_GATE_URL: 'https://me:hunter2@example.com',
    POSTERN_ADMIN_EMAIL: 'hunter2',
    POSTERN_ADMIN_PASSWORD: 'hunter2',
    POSTERN_PROVIDER_EMULATOR: 'http://localhost:9000',
  };
  expect(names(mistakes(environment))).toEqual(Object.keys(environment).sort());
  expect(mistakes(environment).join()).not.toMatch(new RegExp(`hunter2|${SECRET}`));
});

test.each([
  ['POSTERN_SECRET', '', 'is required'],
  ['POSTERN_SECRET', ',', 'is required'],
  ['POSTERN_SECRET', SECRET.slice(1), 'at least 32'],
  ['POSTERN_SECRET', 'a'.repeat(40), 'repetitive'],
  ['POSTERN_SECRET', `${'changeme'.repeat(4)}cha`, 'repetitive'],
  ['POSTERN_GATE_SECRET', SECRET, 'must differ'],
  ['POSTERN_GATE_SECRET', `${OTHER_SECRET}é`, 'ASCII'],
  ['POSTERN_API_URL', 'http://example.com', 'https'],
  ['POSTERN_GATE_URL', 'http://localhost.example.com', 'https'],
  ['POSTERN_API_URL', 'https://example.com/auth', 'no path'],
  ['POSTERN_API_URL', 'localhost:8000', 'must be a URL'],
  ['POSTERN_DASHBOARD_ORIGINS', '*', '"*"'],
  ['POSTERN_DASHBOARD_ORIGINS', 'https://a.example.com,https://*.example.com', '(entry 2)'],
  ['POSTERN_DASHBOARD_ORIGINS', 'http://example.com', 'https'],
  ['POSTERN_PROVIDER_EMULATOR', 'https://example.com', 'loopback'],
  ['POSTERN_GATE_PORT', '8000', 'POSTERN_API_PORT are both 8000'],
  ['POSTERN_INTERNAL_PORT', '8001', 'POSTERN_GATE_PORT are both 8001'],
  ['POSTERN_API_PORT', '65536', '1 to 65535'],
  ['POSTERN_API_PORT', '1e3', 'whole number'],
  ['POSTERN_DATABASE_POOL_SIZE', '1', 'from 2'],
  ['POSTERN_HOST', '0.0.0.0:8000', 'no port'],
  ['POSTERN_TRUST_PROXY', 'nginx', 'number of proxies'],
  ['POSTERN_ALLOW_PRIVATE_HOSTS', '10.0.0.0/8', 'range'],
  ['POSTERN_LOG_LEVEL', 'loud', 'one of'],
  ['DATABASE_URL', 'postgres://me:50%@db/postern', 'Percent-encode'],
  ['REDIS_URL', 'redis://cache/postern', 'database number'],
])('serve refuses %s=%s', (name, value, reason) => {
  const found = mistakes({ ...PRODUCTION, [name]: value });
  expect(names(found)).toEqual([name]);
  expect(found[0]).toContain(reason);
});

test('a weak secret may stay in the list while it is rotated out', () => {
  expect(mistakes({ POSTERN_SECRET: `${SECRET},${'a'.repeat(32)}` })).toEqual([]);
});

test('the first admin needs both its settings', () => {
  expect(names(mistakes({ POSTERN_ADMIN_EMAIL: 'a@example.com' }, 'dev'))).toEqual([
    'POSTERN_ADMIN_PASSWORD',
  ]);
  expect(names(mistakes({ POSTERN_ADMIN_PASSWORD: SECRET }, 'dev'))).toEqual(['POSTERN_ADMIN_EMAIL']);
});

test('dev stays on loopback', () => {
  const open = { POSTERN_HOST: '0.0.0.0', POSTERN_INTERNAL_HOST: '::' };
  expect(names(mistakes(open, 'dev'))).toEqual(Object.keys(open));
  expect(mistakes({ POSTERN_HOST: '::1', POSTERN_INTERNAL_HOST: 'localhost' }, 'dev')).toEqual([]);
});

test("the emulator's host may be called", () => {
  const { allowedPrivateHosts } = readSettings({ POSTERN_PROVIDER_EMULATOR: 'http://127.0.0.2:9/' }, 'task');
  expect(allowedPrivateHosts).toEqual(['127.0.0.2:9']);
});

test('each half of a split deployment asks only for what it needs, and finds the other', () => {
  expect(names(mistakes({}, 'serve-api'))).toEqual(['POSTERN_GATE_SECRET', 'POSTERN_SECRET']);
  expect(names(mistakes({}, 'serve-gate'))).toEqual(['POSTERN_GATE_SECRET']);
  const shared = { POSTERN_GATE_SECRET: OTHER_SECRET };
  expect(readSettings({ ...shared, ...PRODUCTION }, 'serve-api').internalPort).toBe(8003);
  expect(readSettings(shared, 'serve-gate').internalUrl).toBe('http://127.0.0.1:8003');
  const moved = { ...shared, POSTERN_INTERNAL_PORT: '9003' };
  expect(readSettings(moved, 'serve-gate').internalUrl).toBe('http://127.0.0.1:9003');
});

test('docs/configuration.md names every variable that is read', () => {
  const read = new Set();
  readSettings(new Proxy({}, { get: (_, name) => void read.add(name) }), 'dev');
  const page = readFileSync('docs/configuration.md', 'utf8');
  expect(read).toContain('DATABASE_URL');
  expect([...read].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
