import fc from 'fast-check';
import { parseDocument } from 'yaml';
import { readConfiguration } from '../../src/domain/configuration/file/document.js';
import {
  escapeVariables,
  fillVariables,
  variableHider,
} from '../../src/domain/configuration/file/variables.js';
import { joinConfigurations, writeConfiguration } from '../../src/domain/configuration/file/write.js';
import { Problem } from '../../src/platform/errors/problem.js';
import { apply, exportOf, management, MANAGEMENT_KEY } from '../configuration/applying.js';
import { usePostern } from '../support/postern.js';

const seed = 34;
const ID = '0b0e7d52-3f6c-4c59-9a55-0d1c2f6f8a01';
const PIECES = [
  ...'${}#:-*&!|>"\'\\[],~@%`“” \n\r\té😀\u0085\u2028\uFEFF\uFFFD',
  ...'${A} $$ << no oN null 0123 1e5 1_0 .iNf --- a'.split(' '),
];
const odd = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    odd,
    fc.boolean(),
    fc.constant(null),
    fc.integer(),
    fc.constantFrom(0.5, 1e-7),
    fc.array(tie('value'), { maxLength: 2 }),
    tie('object'),
  ),
  object: fc.dictionary(odd, tie('value'), { maxKeys: 3, noNullPrototype: true }),
})).object as fc.Arbitrary<Record<string, unknown>>;

test('escaped text is filled in to itself', () => {
  fc.assert(
    fc.property(odd, (text) => fillVariables(escapeVariables(text), () => 'a variable') === text),
    { seed, numRuns: 2000 },
  );
});

test('a variable’s value is hidden wherever it stands, in any letter case', () => {
  const property = fc.property(fc.stringMatching(/^[a-z\d"\\]{8,20}$/), odd, odd, (value, before, after) => {
    const hide = variableHider(new Map([['NAME', value]]));
    expect(hide(`${before} ${value.toUpperCase()} ${JSON.stringify(value)} ${after}`)).toBe(
      `${before} \${NAME} "\${NAME}" ${after}`,
    );
  });
  fc.assert(property, { seed });
});

test('whatever an export writes is read back as it was', () => {
  const property = fc.property(odd, json, (name, claims) => {
    const entry = { id: ID, name, allowlist: [name], claims };
    const written = writeConfiguration([entry]);
    expect(readConfiguration(written, new Map()).applications).toEqual([entry]);
    expect(joinConfigurations([written])).toBe(written);
  });
  fc.assert(property, { seed, numRuns: 1000 });
});

test('any text is read, or is refused with a line', () => {
  const property = fc.property(
    fc.constantFrom('', 'name: ', 'claims: ', 'owners: ['),
    odd,
    odd,
    (field, first, second) => {
      try {
        readConfiguration(
          `version: 1\napplications:\n  - id: ${ID}\n    ${field}${first}${second}`,
          new Map(),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(Problem);
        expect((error as Problem).message).toMatch(/^Line \d+/);
      }
    },
  );
  fc.assert(property, { seed, numRuns: 2000 });
});

describe('two installations', () => {
  const settings = {
    POSTERN_ADMIN_EMAIL: undefined,
    POSTERN_ADMIN_PASSWORD: undefined,
    POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY,
  };
  const [source, target] = [usePostern(settings), usePostern(settings)];
  const some = <Fields extends object>(required: Fields, optional: object) =>
    fc.record({ ...required, ...optional } as Record<string, fc.Arbitrary<unknown>>, {
      requiredKeys: Object.keys(required),
    });
  const label = odd.map((text) => `a${text}`);
  const [flag, id, is] = [fc.boolean(), fc.noBias(fc.uuid()), fc.constant];
  const url = id.map((path) => `https://api.example.com/${path}`);
  const few = <Value>(value: fc.Arbitrary<Value>) => fc.array(value, { maxLength: 2 });

  const provider = (providerId: string, more: object) =>
    some(
      {
        providerId: is(providerId),
        clientId: fc.constantFrom('0123', '1e5', 'no'),
        clientSecret: is('${SECRET}'),
        ...more,
      },
      {
        displayName: label,
        scopes: fc.constantFrom(null, ['a b']),
        trustEmail: fc.option(flag),
        isEnabled: flag,
        isListed: flag,
        autoProvision: flag,
      },
    );
  const application = url.chain((resource) =>
    some(
      {
        id,
        name: label,
        providers: fc.tuple(
          provider('github', { groups: is(['Acme']) }),
          provider('oidc', {
            slug: is('work'),
            settings: is({ issuer: 'sso.example.com/', pkce: 'off' }),
            emailDomains: fc.subarray(['Bücher.example']),
          }),
        ),
        resources: fc.tuple(
          some(
            {
              url: is(resource),
              name: label,
              scopes: fc.tuple(some({ name: is('read') }, { description: odd })),
            },
            { allowOutsideClients: flag, providers: is(['work']) },
          ),
        ),
      },
      {
        description: fc.option(odd),
        environment: fc.constantFrom('STAGING', 'PRODUCTION'),
        clientType: fc.constantFrom('PUBLIC', 'CONFIDENTIAL'),
        redirectUris: few(url),
        requirePkce: flag,
        allowlist: fc.subarray(['GitHub:acme', '@Example.com']),
        claims: json,
        accessTokenTtl: fc.integer({ min: 1, max: 86_400 }),
        accountFeatures: fc.shuffledSubarray(['SESSIONS', 'CONNECTIONS', 'DELETION']),
        brandColor: fc.constantFrom('#ABCDEF', '123456', null),
        providerOrder: fc.shuffledSubarray(['work', 'github']),
        owners: fc.shuffledSubarray(['b@example.com', 'A@example.com']),
        clients: few(
          some(
            { id, name: label, type: is('CONFIDENTIAL') },
            {
              grants: is(['CLIENT_CREDENTIALS']),
              resourceAccess: is([{ resource, scopes: ['read'] }]),
              jwksUri: url,
            },
          ),
        ),
        webhooks: few(
          some(
            { url: fc.oneof(url, is('https://hooks.example.com')), events: is(['user.merged']) },
            { description: odd, isEnabled: flag },
          ),
        ),
        loginHook: fc.option(some({ url }, { timeoutMs: is(500), allowOnFailure: flag })),
        apiKeys: few(
          fc.record({ name: label, scopes: fc.shuffledSubarray(['READ', 'WRITE'], { minLength: 1 }) }),
        ),
      },
    ),
  );

  /** An export has no secret, and a new provider needs one. */
  function withProviderSecrets(exported: string) {
    const document = parseDocument(exported);
    for (const index of [0, 1])
      document.setIn(['applications', 0, 'providers', index, 'clientSecret'], '${SECRET}');
    return String(document);
  }

  test('export, apply to an empty installation, and export again give the same document', async () => {
    const variables = { SECRET: 'the-provider-secret' };
    const escapeAll = (_name: string, value: unknown) => {
      if (typeof value === 'string') return value === '${SECRET}' ? value : escapeVariables(value);
      const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
      return isObject
        ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [escapeVariables(key), inner]))
        : value;
    };
    const property = fc.asyncProperty(application, async (entry) => {
      await apply(management(source), JSON.stringify({ version: 1, applications: [entry] }, escapeAll), {
        variables,
      });
      const exported = await exportOf(management(source), entry.id as string);
      expect((await apply(management(source), exported, { dryRun: true, prune: true })).changes).toEqual([]);
      await target.sql('delete from applications');
      await apply(management(target), withProviderSecrets(exported), { variables });
      expect(await exportOf(management(target), entry.id as string)).toBe(exported);
    });
    await fc.assert(property, { seed, numRuns: 15, endOnFailure: true });
  });
});
