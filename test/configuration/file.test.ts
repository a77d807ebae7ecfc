import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { getNamedType, isEnumType, isInputObjectType, type GraphQLInputObjectType } from 'graphql';
import { parse } from 'yaml';
import { schema } from '../../src/api/graphql/schema.js';
import { JSON_SCHEMA, readConfiguration } from '../../src/domain/configuration/file/document.js';

const ID = '0b0e7d52-3f6c-4c59-9a55-0d1c2f6f8a01';
const HEAD = `version: 1\napplications:\n  - id: ${ID}\n`;
const withLines = (...lines: string[]) => HEAD + lines.map((line) => `    ${line}\n`).join('');
const read = (source: string, variables = {}) =>
  readConfiguration(source, new Map(Object.entries(variables))).applications[0];

function refusalOf(source: string, variables = {}) {
  try {
    return `It was read as ${JSON.stringify(read(source, variables))}`;
  } catch (error) {
    return (error as Error).message;
  }
}

test.each(['0123', '1e5', '1234567890123456789', 'no', 'true', '1.10', '0x1F', '2024-01-02', '1:30'])(
  'the client id %s stays as it is written',
  (clientId) => {
    expect(
      read(withLines(`providers: [{ providerId: discord, clientId: ${clientId} }]`)).providers![0].clientId,
    ).toBe(clientId);
  },
);

test('JSON, a byte-order mark, other line ends and aliases give the same', () => {
  const source = withLines('redirectUris: &uris [https://a.example/cb]', 'claims: { n: 1, uris: *uris }');
  const expected = {
    id: ID,
    redirectUris: ['https://a.example/cb'],
    claims: { n: 1, uris: ['https://a.example/cb'] },
  };
  const json = JSON.stringify(parse(source), null, '\t');
  for (const variant of [
    source,
    json,
    `\uFEFF${source}`,
    source.replaceAll('\n', '\r\n'),
    source.replaceAll('\n', '\r'),
    `---\n${source}`,
  ])
    expect(read(variant)).toEqual(expected);
});

test('a variable gives text, a number, a flag or a choice, and never structure', () => {
  const source = withLines(
    'name: ${A}',
    'description: $${A} costs $$5, or $$${TTL}',
    'accessTokenTtl: ${TTL}',
    'singleSignOn: ${ON}',
    'environment: ${ENV}',
  );
  const A = 'x"\n    owners: [me@example.com] ${TTL}';
  expect(read(source, { A, TTL: '60', ON: 'true', ENV: 'staging' })).toEqual({
    id: ID,
    name: A,
    description: '${A} costs $$5, or $60',
    accessTokenTtl: 60,
    singleSignOn: true,
    environment: 'staging',
  });
});

test.each([
  ['name: ${MISSING}', /The variable MISSING is not set/],
  ['name: ${EMPTY}', /The variable EMPTY is not set, or is empty/],
  ['name: ${A:-default}', /Write a variable as/],
  ['name: ${constructor}', /The variable constructor is not set/],
  ['clientSecret: $SECRET', /with braces/],
  ['owners: [${OWNER}]', /put a variable in quotes/],
  ['redirectUri: []', /Unknown field "redirectUri". Did you mean "redirectUris"/],
  ['brandColor: #4f46e5', /begins with "#", put it in quotes/],
  ['allowlist:', /Must be a list/],
  ['allowlist: [@example.com]', /in quotes/],
  ['loginHook:', /Must be an object/],
  ['singleSignOn: no', /true or false/],
  ['accessTokenTtl: 0900', /whole number/],
  ['accessTokenTtl: 15m', /whole number/],
  ['environment: live', /one of DEVELOPMENT, STAGING, PRODUCTION/],
  ['environment: constructor', /one of/],
  ['name: null', /Must be text/],
  ['name: “Shop”', /straight quotes/],
  ['claims: { country: NO }', /ambiguous in YAML/],
  ['claims: { guild: 1234567890123456789 }', /ambiguous in YAML/],
  ['claims: { rate: NaN }', /ambiguous in YAML/],
  ['claims: { zip: 01234 }', /ambiguous in YAML/],
  ['claims: { __proto__: { admin: true } }', /__proto__/],
  ['claims: { "${A}": 1 }', /A key cannot contain a variable/],
  [`id: ${ID}`, /appears twice/],
  ['<<: { name: Shop }', /Merge keys/],
  ['name: !Env NAME', /tags/],
  ['name: !!binary aGk=', /tags/],
  ['claims: &loop { a: *loop }', /no anchor/],
  ['clientSecret: too-short', /32 to 512/],
  ['loginHook: { secret: not_base64_though_it_is_long_enough_for_one }', /Base64/],
])('%s is refused with its line', (line, message) => {
  const refusal = refusalOf(withLines(line), { EMPTY: ' ' });
  expect(refusal).toMatch(/^Line 4[,:]/);
  expect(refusal).toMatch(message);
});

test.each([
  ['', /empty/],
  [`${HEAD}---\n${HEAD}`, /one YAML document/],
  [HEAD.replace('1', '2'), /Must be 1/],
  [`${HEAD}  - id: ${ID.toUpperCase()}`, /Line 4.*same id/],
  ['version: 1\napplications: [{ name: Shop }]', /"id" is required/],
])('the file %j is refused', (source, message) => expect(refusalOf(source)).toMatch(message));

test('one run reports every mistake', () => {
  expect(refusalOf(withLines('nmae: Shop', 'clients:', '  - id: 7')).split('\n')).toEqual([
    'Line 4, applications[0]: Unknown field "nmae". Did you mean "name"?',
    'Line 6, applications[0].clients[0].id: Must be a UUID. Generate a UUID with: uuidgen',
  ]);
});

test.each([
  'clientSecret: "s3cr3t-VALUE',
  'clientSecret: "\\s3cr3t-VALUE"',
  'clientSecret: !s3cr3t-VALUE',
  'clientSecret: *s3cr3t-VALUE',
  'clientSecret: |s3cr3t-VALUE',
  'clientSecret: "x" s3cr3t-VALUE',
  'clientSecret:s3cr3t-VALUE: x',
  'providers: [{ providerId: github, clientSecret:s3cr3t-VALUE }]',
  'providers: [{ providerId: apple, settings: { key:s3cr3t-VALUE: x } }]',
  'accessTokenTtl: ${SECRET}',
])('the error for %s does not quote it', (line) => {
  const refusal = refusalOf(withLines(line), { SECRET: 's3cr3t-VALUE' });
  expect(refusal).toMatch(/^Line/);
  expect(refusal).not.toContain('3cr3t');
});

test('a file that is too large, or that grows too large, is refused', () => {
  const laughs = Array.from(
    { length: 30 },
    (_, level) => `  l${level + 1}: &l${level + 1} [${`*l${level}, `.repeat(9)}]`,
  );
  expect(refusalOf(withLines('claims:', '  l0: &l0 lol', ...laughs))).toMatch(/aliases expanded/);
  expect(refusalOf(withLines(`name: &a ${'x'.repeat(100_000)}`, `owners: [${'*a, '.repeat(100)}]`))).toMatch(
    /aliases expanded/,
  );
  expect(refusalOf(withLines(`name: ${'${A}'.repeat(1000)}`), { A: 'x'.repeat(100_000) })).toMatch(
    /variables add/,
  );
  expect(refusalOf(withLines(`claims: ${'['.repeat(20_000)}${']'.repeat(20_000)}`))).toMatch(/nested/);
  expect(refusalOf(HEAD + ']'.repeat(500_000))).toMatch(/150,000 YAML tokens/);
  expect(refusalOf(HEAD + '\n'.repeat(500_000))).toMatch(/100,000 lines/);
  expect(refusalOf(HEAD + '#'.repeat(1024 * 1024))).toMatch(/larger than 1 MiB/);
  expect(refusalOf(withLines(`owners: [${'a@b, '.repeat(2000)}]`))).toMatch(
    /at most 100 applications and 2000 objects/,
  );
});

describe('the JSON Schema', () => {
  const fits = new Ajv().compile(JSON.parse(readFileSync('config.schema.json', 'utf8')));

  test('accepts the example and a variable of any type, and refuses a wrong field or value', () => {
    expect(fits(parse(readFileSync('examples/configuration/postern.yaml', 'utf8')))).toBe(true);
    expect(
      fits(parse(withLines('accessTokenTtl: ${A}', 'singleSignOn: ${B}', 'accountFeatures: ["${C}"]'))),
    ).toBe(true);
    for (const line of ['nmae: Shop', 'accessTokenTtl: soon', 'environment: LIVE', 'clientSecret: short'])
      expect(fits(parse(withLines(line)))).toBe(false);
  });

  /** The schema itself, or the alternative or list item that has `keyword`. */
  const partWith = (keyword: string, of) =>
    of?.[keyword] ? of : of && partWith(keyword, of.items ?? of.anyOf?.[0]);
  const application = partWith('properties', JSON_SCHEMA['properties'].applications);
  const inside = (name: string) => partWith('properties', application.properties[name]);
  const PLACES = {
    'CreateApplicationInput UpdateApplicationInput': application,
    'ConfigureProviderInput UpdateProviderInput': inside('providers'),
    'CreateClientInput UpdateClientInput': inside('clients'),
    'CreateResourceInput UpdateResourceInput': inside('resources'),
    'CreateWebhookInput UpdateWebhookInput': inside('webhooks'),
    SetLoginHookInput: inside('loginHook'),
    CreateApiKeyInput: inside('apiKeys'),
  };
  const NOT_SETTINGS =
    'AccountInput ChangePasswordInput ImportIdentityInput ImportUserInput InviteMemberInput ProofInput UpdateUserInput UserOrder';

  test('has every field and enum value of every GraphQL input that holds settings', () => {
    const seen = NOT_SETTINGS.split(' ');
    function missingIn(input: GraphQLInputObjectType, { properties }): string[] {
      seen.push(input.name);
      return Object.values(input.getFields()).flatMap(({ name, type: declared }) => {
        const [type, property] = [getNamedType(declared), properties[name]];
        if (!property?.description) return [`${input.name}.${name}`];
        if (isInputObjectType(type)) return missingIn(type, partWith('properties', property));
        const values = isEnumType(type) ? type.getValues().map((value) => value.name) : [];
        return values.filter((value) => !partWith('enum', property).enum.includes(value));
      });
    }
    const missing = Object.entries(PLACES).flatMap(([names, place]) =>
      names.split(' ').flatMap((name) => missingIn(schema.getType(name) as GraphQLInputObjectType, place)),
    );
    expect(missing).toEqual([]);
    const inputs = Object.values(schema.getTypeMap()).filter(isInputObjectType);
    expect(inputs.map(({ name }) => name).filter((name) => !seen.includes(name))).toEqual([]);
  });
});
