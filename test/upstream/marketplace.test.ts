import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProvider, listProviders } from '../../src/upstream/catalog/index.js';
import { providerLogo } from '../../src/upstream/logos/logos.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';

const providers = listProviders();

test('lists sixty providers and three generic ones, most used first', () => {
  expect(new Set(providers.map(({ id }) => id)).size).toBe(63);
  expect(providers.filter(({ category }) => category === 'generic')).toHaveLength(3);
  expect(providers.slice(0, 4).map(({ id }) => id)).toEqual(['google', 'github', 'microsoft', 'apple']);
});

test('finds a provider as people type it', () => {
  expect(findProvider(' GitHub\n')?.id).toBe('github');
  expect(findProvider('constructor')).toBeUndefined();
});

test('describes each set-up form', () => {
  const form = (id: string) =>
    findProvider(id).configFields.map((field) =>
      [field.name, ...['required', 'secret', 'namesHost'].filter((flag) => field[flag])].join(' '),
    );
  expect(form('gitlab')).toEqual([
    'client_id required',
    'client_secret required secret',
    'base_url namesHost',
  ]);
  expect(form('apple')).toEqual([
    'client_id required',
    'team_id required',
    'key_id required',
    'private_key required secret',
    'native_client_ids',
    'native_nonce',
  ]);
  expect(form('sandbox')).toEqual([]);
});

test('has a self-contained logo for each: the brand, or its initial', () => {
  for (const { id } of providers) {
    expect(providerLogo(id)).toMatch(
      /^<svg [^>]+><rect [^>]+\/>(<svg [^>]+>.+<\/svg>|<text [^>]+>[A-Z]<\/text>)<\/svg>$/s,
    );
    expect(providerLogo(id)).not.toMatch(/<(script|image|foreignObject|style)|(href="|url\()[^#]/);
  }
  expect(providerLogo('github')).toContain('<path');
  expect(providerLogo('oauth2')).toContain('>O</text>');
  expect(providerLogo('../github')).toBeUndefined();
});

test('the documentation matches the catalog, and its check notices when it does not', () => {
  const check = (page: string) =>
    spawnSync(process.execPath, [
      '--import=./test/support/register-typescript.js',
      'scripts/provider-docs.ts',
      '--check',
      page,
    ]);
  expect(check('docs/provider-catalog.md').status).toBe(0);

  const folder = mkdtempSync(join(tmpdir(), 'postern-docs-'));
  const stale = join(folder, 'provider-catalog.md');
  writeFileSync(stale, readFileSync('docs/provider-catalog.md', 'utf8').replace('### webex', '### webax'));
  const { status, stderr } = check(stale);
  rmSync(folder, { recursive: true });
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('does not match the catalog')]);
});

test('the documentation calls a code bound by PKCE only where the provider is known to check it', () => {
  const page = readFileSync('docs/provider-catalog.md', 'utf8');
  const isCalledBound = (id: string) => new RegExp(`\\(#${id}\\).*\\| PKCE +\\|`).test(page);
  const checking = FAKE_PROVIDERS.filter(({ pkce }) => pkce === 'supported' || pkce === 'required');
  expect(
    providers
      .map(({ id }) => id)
      .filter(isCalledBound)
      .sort(),
  ).toEqual([...checking.map(({ id }) => id), 'sandbox'].sort());
});

test.each([
  ['okta', 'does not prove'],
  ['kakao', 'business app'],
  ['figma', 'Publish'],
  ['coinbase', 'approved partners'],
  ['spotify', 'five users'],
  ['spotify', 'deprecated'],
  ['salesforce', 'each other org'],
  ['microsoft', 'manifest'],
  ['strava', 'subscription'],
  ['strava', '1 June 2027'],
])("%s's set-up steps name a hurdle: %s", (id, hurdle) => {
  expect(findProvider(id).setupSteps.join(' ')).toContain(hurdle);
});
