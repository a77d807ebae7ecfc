import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import {
  buildSchema,
  findBreakingChanges,
  lexicographicSortSchema,
  parse,
  printSchema,
  visit,
} from 'graphql';
import { accountSchema } from '../../src/api/graphql/account/schema.js';
import { schema } from '../../src/api/graphql/schema.js';
import { FIXTURES } from '../operations/releases.js';

const committed = readFileSync('schema.graphql', 'utf8');

describe.each([
  ['schema.graphql', schema, 500],
  ['schema.account.graphql', accountSchema, 50],
])('%s', (file, served, leastDefinitions) => {
  test('is what the server serves, and is shipped in the package', () => {
    expect(printSchema(buildSchema(readFileSync(file, 'utf8')))).toBe(
      printSchema(lexicographicSortSchema(served)),
    );
    expect(JSON.parse(readFileSync('package.json', 'utf8')).files).toContain(file);
  });

  test('describes every type, field, argument and enum value', () => {
    const definitions = [];
    visit(parse(printSchema(served)), {
      enter: (node) => void (node.kind.endsWith('Definition') && definitions.push(node)),
    });
    expect(definitions.length).toBeGreaterThan(leastDefinitions);
    expect(
      definitions.filter(({ description }) => !description?.value.trim()).map(({ name }) => name.value),
    ).toEqual([]);
  });
});

test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.graphql')))(
  'the schema breaks no client of %s',
  (name) => {
    const released = buildSchema(readFileSync(join(FIXTURES, name), 'utf8'));
    expect(findBreakingChanges(released, buildSchema(committed))).toEqual([]);
  },
);

describe('check:schema', () => {
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'postern-schema-'));
    writeFileSync(join(folder, 'schema.released.graphql'), committed);
    for (const name of ['schema.account.graphql', 'schema.account.released.graphql'])
      copyFileSync('schema.account.graphql', join(folder, name));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  function check(current: string, ...flags: string[]) {
    writeFileSync(join(folder, 'schema.graphql'), current);
    const script = resolve('scripts/check-schema.js');
    return spawnSync(process.execPath, [script, ...flags], { cwd: folder, encoding: 'utf8' });
  }

  const withoutField = committed.replace(/ *"""[^"]*"""\n *needsSetup: Boolean!\n/, '');

  test('passes a new field', () => {
    expect(check(`${committed} extend type Server { version: String }`).status).toBe(0);
  });

  test('fails on a removed field and on a newly required input, and names both', () => {
    const { status, stderr } = check(`${withoutField} extend input AccountInput { phone: String! }`);
    expect(status).toBe(1);
    expect(stderr).toContain('Server.needsSetup was removed');
    expect(stderr).toContain('required field phone');
  });

  test('fails on a field that the account schema has lost', () => {
    const released = `${readFileSync('schema.account.graphql', 'utf8')} extend type Me { phone: String }`;
    writeFileSync(join(folder, 'schema.account.released.graphql'), released);
    expect(check(committed)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Me.phone was removed'),
    });
  });

  test('holds against the new schema after a release', () => {
    expect(check(`${withoutField} extend type Server { version: String }`, '--release').status).toBe(0);
    expect(check(withoutField)).toMatchObject({
      status: 1,
      stderr: expect.not.stringContaining('needsSetup'),
    });
  });

  test('fails when the released schema is empty or missing', () => {
    const failure = { status: 1, stderr: expect.stringContaining('schema.released.graphql cannot be read') };
    writeFileSync(join(folder, 'schema.released.graphql'), '');
    expect(check(committed)).toMatchObject(failure);
    rmSync(join(folder, 'schema.released.graphql'));
    expect(check(committed)).toMatchObject(failure);
  });
});
