import fc from 'fast-check';
import { listProviders } from '../../src/upstream/catalog/index.js';
import { hostsNamedBy, parseCredentials, parseScopes } from '../../src/upstream/credentials.js';
import { newPrivateKey } from './harness.js';

const CREDENTIALS = { clientId: 'id', clientSecret: 'secret' };
const TENANT = 'aaaaaaaa-0000-4000-8000-000000000001';

function parsed(providerId: string, settings = {}, credentials: object = CREDENTIALS) {
  const result = parseCredentials(providerId, { ...credentials, settings });
  if (!result.ok) throw new Error(JSON.stringify(result.mistakes));
  return result.credentials;
}

function mistakes(providerId: string, input: object) {
  const result = parseCredentials(providerId, input);
  return result.ok ? {} : Object.fromEntries(result.mistakes.map(({ field, message }) => [field, message]));
}

test('cleans pasted credentials and applies defaults', () => {
  expect(
    parsed(
      ' Microsoft ',
      { tenant: '', allowed_tenants: [] },
      { clientId: ' id\r\n', clientSecret: '\tsecret\n' },
    ),
  ).toEqual({
    providerId: 'microsoft',
    clientId: 'id',
    settings: { tenant: 'common' },
    secrets: { client_secret: 'secret' },
  });
});

test.each([
  ['oidc', 'issuer', ' https://ID.example.com/realm/\n', 'https://id.example.com/realm'],
  ['oidc', 'issuer', 'https://id.example.com/.well-known/openid-configuration', 'https://id.example.com'],
  ['oidc', 'issuer', 'id.example.com:8443', 'https://id.example.com:8443'],
  ['oidc', 'issuer', 'http://127.0.0.1:9000/', 'http://127.0.0.1:9000'],
  ['okta', 'domain', 'https://Acme.okta.com/', 'acme.okta.com'],
  ['okta', 'domain', 'https://acme.okta.com/oauth2/default', 'acme.okta.com/oauth2/default'],
  ['onelogin', 'subdomain', 'https://acme.onelogin.com/oidc/2', 'acme'],
  ['google', 'hosted_domain', 'https://Example.com/', 'example.com'],
  ['google', 'hosted_domain', '@example.com', 'example.com'],
  ['microsoft', 'allowed_tenants', `${TENANT.toUpperCase()},\n${TENANT}`, [TENANT]],
])('reads %s %s from %j', (id, name, pasted, clean) => {
  expect(parsed(id, { [name]: pasted }).settings[name]).toEqual(clean);
});

test.each([
  ['oidc', 'issuer', 'ftp://id.example.com'],
  ['oidc', 'issuer', 'javascript:alert(1)'],
  ['oidc', 'issuer', 'https:/id.example.com'],
  ['oidc', 'issuer', 'https://user:password@id.example.com'],
  ['oidc', 'issuer', 'https://id.example.com?tenant=1'],
  ['oidc', 'issuer', 'https://id.example.com#top'],
  ['oidc', 'issuer', 'https://login.microsoftonline.com/{tenant}/v2.0'],
  ['oidc', 'issuer', `https://id.example.com/${'a'.repeat(600)}`],
  ['oidc', 'issuer', { toString: 'junk' }],
  ['okta', 'domain', 'http://acme.okta.com'],
  ['oidc', 'issuer', 'https://https://id.example.com'],
  ['auth0', 'domain', 'acme.auth0.com/dashboard'],
  ['onelogin', 'subdomain', 'example.com/#'],
  ['keycloak', 'realm', '..'],
  ['cognito', 'user_pool_id', 'https://example.com/pool'],
  ['facebook', 'version', '../me'],
  ['microsoft', 'tenant', 'contoso.onmicrosoft.com'],
  ['microsoft', 'allowed_tenants', [TENANT, 7]],
  ['microsoft', 'allowed_tenants', 'common'],
  ['google', 'hosted_domain', false],
  ['google', 'hosted_domain', '*'],
])('refuses %s %s %j, and says what it must be', (id, name, pasted) => {
  expect(mistakes(id, { ...CREDENTIALS, settings: { [name]: pasted } })[`settings.${name}`]).toMatch(
    /must be /i,
  );
});

test('reports every mistake together', () => {
  const input = {
    clientId: 'a\0b',
    clientSecret: 'x'.repeat(5000),
    settings: { isuer: 'https://id.example.com' },
  };
  expect(mistakes('oidc', input)).toEqual({
    clientId: 'Must not contain control characters or line breaks.',
    clientSecret: 'Must be at most 4096 characters.',
    'settings.issuer': 'This field is required.',
    'settings.isuer':
      'Unknown setting. Valid settings for OpenID Connect: issuer, discovery_url, token_auth_method, pkce, groups_claim.',
  });
  expect(mistakes('github', { clientSecret: ' ' })).toEqual({
    clientId: 'This field is required.',
    clientSecret: 'This field is required.',
  });
  expect(mistakes('myspace', CREDENTIALS)).toEqual({ providerId: 'There is no such provider.' });
});

describe("Apple's private key", () => {
  const key = newPrivateKey();
  const ids = { team_id: 'TEAM123456', key_id: 'KEY1234567' };
  const clientId = 'com.example.web';

  test.each([
    ['as it is', key],
    ['with \\n for line ends', key.replaceAll('\n', '\\n')],
    ['with Windows line ends', key.replaceAll('\n', '\r\n')],
    ['on one line', key.replaceAll('\n', ' ')],
    ['without its frame', key.replace(/-----.*-----/g, '')],
  ])('is taken %s, as a secret', (_, private_key) => {
    expect(parsed('apple', { ...ids, private_key }, { clientId })).toMatchObject({
      settings: ids,
      secrets: { private_key: key.trim() },
    });
  });

  test.each([key.slice(0, 100), newPrivateKey('P-384')])(
    'is refused when it cannot sign: %#',
    (private_key) => {
      expect(mistakes('apple', { clientId, settings: { ...ids, private_key } })).toEqual({
        'settings.private_key': expect.stringContaining('P-256'),
      });
    },
  );

  test('takes the place of a secret', () => {
    expect(mistakes('apple', { ...CREDENTIALS, settings: { ...ids, private_key: key } })).toEqual({
      clientSecret: expect.stringContaining('private key'),
    });
  });
});

test('whatever is accepted parses to the same again, and leads to valid URLs', () => {
  const pieces = [
    'https://',
    'http://',
    'a',
    'B.example.com',
    '/',
    '.',
    '..',
    ':443',
    '%',
    ' ',
    'é',
    '?',
    '\\',
    TENANT,
  ];
  const pasted = fc.oneof(
    fc
      .array(fc.constantFrom(...pieces, '/.well-known/openid-configuration'), { maxLength: 5 })
      .map((parts) => parts.join('')),
    fc.constantFrom('sandbox', 'eu-west-1_Ab1', null),
  );
  const forms = listProviders().flatMap(({ id, configFields }) => {
    const names = configFields.filter((field) => field.location === 'settings').map((field) => field.name);
    const settings = fc.record(Object.fromEntries(names.map((name) => [name, pasted])), { requiredKeys: [] });
    return names.length > 0 ? [fc.tuple(fc.constant(id), settings)] : [];
  });
  const property = fc.property(fc.oneof(...forms), ([id, settings]) => {
    const result = parseCredentials(id, { ...CREDENTIALS, settings });
    fc.pre(result.ok);
    expect(parsed(id, result.credentials.settings)).toEqual(result.credentials);
    expect(hostsNamedBy(result.credentials).filter((url) => !URL.canParse(url))).toEqual([]);
  });
  fc.assert(property, { seed: 20_261_221, numRuns: 2000 });
});

test('names the URLs that settings lead to', () => {
  const urls = {
    authorization_url: 'a.example.com/a',
    token_url: 'b.example.com/t',
    userinfo_url: 'http://c.example.com/u',
  };
  expect(hostsNamedBy(parsed('oauth2', urls))).toEqual([
    'https://a.example.com/a',
    'https://b.example.com/t',
    'http://c.example.com/u',
  ]);
  const updatedIssuer = 'https://issuer-cognito-idp.eu-west-1.amazonaws.com/eu-west-1_Ab1';
  expect(hostsNamedBy(parsed('cognito', { user_pool_id: updatedIssuer }))).toEqual([updatedIssuer]);
  expect(hostsNamedBy(parsed('google'))).toEqual([]);
  expect(hostsNamedBy(parsed('sandbox', {}, {}))).toEqual([]);
});

test.each([
  [' openid, email  profile,email\n', ['openid', 'email', 'profile']],
  [
    ['read:user user:email', 'identity[email]', ''],
    ['read:user', 'user:email', 'identity[email]'],
  ],
  ['', []],
  ['"openid"', null],
  ['é', null],
  ['a\0', null],
  ['x'.repeat(300), null],
])('reads the scopes of case %#', (input, scopes) => {
  expect(parseScopes(input)).toEqual(scopes);
});
