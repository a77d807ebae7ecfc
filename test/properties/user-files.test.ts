import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { Fingerprints } from '../../src/user-files/fingerprints.js';
import { openCsv } from '../../src/user-files/formats/csv.js';
import { Fields } from '../../src/user-files/formats/fields.js';
import { FileError } from '../../src/user-files/shape.js';
import { hostOf, isSameServer } from '../../src/user-files/servers.js';
import { findHeader } from '../../src/user-files/syntax/csv.js';
import { guardCell, unguardCell } from '../../src/user-files/syntax/formulas.js';
import { JsonSplitter, parseKeepingDigits } from '../../src/user-files/syntax/json.js';
import { bareValue, withoutTextMark } from '../../src/user-files/syntax/marks.js';
import { openText } from '../../src/user-files/syntax/text.js';
import { headerOf, writeUsers } from '../../src/user-files/write.js';
import { CLERK_HEADER, firebaseRow } from '../imports/exports.js';
import { entriesOf, sourceOf } from '../imports/moving.js';

const options = { seed: 18, numRuns: 300 };
const awkward = fc.string({ unit: fc.constantFrom(...`=+-@'",;\t\r\n \\{}[]:aé語😀1`), maxLength: 12 });
const filled = awkward.map((text) => `x${text}x`);
const chunkSize = fc.integer({ min: 1, max: 40 });
const record = fc.dictionary(awkward, fc.oneof(awkward, fc.jsonValue({ maxDepth: 3 })), { maxKeys: 4 });

test('JSON is cut into its records, however it is laid out and wherever its chunks end', () => {
  const layouts = fc.constantFrom(
    (records) => records.map((one) => JSON.stringify(one)).join('\n'),
    (records) => records.map((one) => JSON.stringify(one, null, 1)).join(''),
    (records) => JSON.stringify(records),
    (records) =>
      JSON.stringify(
        { before: { users: [{}] }, name: 'users', other: [{}], users: records, after: [{}] },
        null,
        2,
      ),
  );
  fc.assert(
    fc.property(fc.array(record, { maxLength: 5 }), layouts, chunkSize, (records, layOut, size) => {
      const [text, splitter, found] = [layOut(records), new JsonSplitter(), []];
      for (let at = 0; at < text.length; at += size) found.push(...splitter.push(text.slice(at, at + size)));
      expect([...found, ...splitter.end()].map(({ json }) => JSON.stringify(JSON.parse(json)))).toEqual(
        records.map((one) => JSON.stringify(one)),
      );
    }),
    options,
  );
});

test('a bare number keeps every digit, and text beside it is untouched', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 30n), awkward, (number, text) => {
      const { id, note } = parseKeepingDigits(
        `{"note": ${JSON.stringify(`${text}:${number}`)}, "id": ${number}}`,
      );
      expect([String(id), note]).toEqual([String(number), `${text}:${number}`]);
    }),
    options,
  );
});

test('a time is the same in each of its spellings', () => {
  const spellings = fc.constantFrom(
    (time: Date) => time.toISOString(),
    (time: Date) => time.getTime(),
    (time: Date) => time.toISOString().replace('T', ' ').replace('Z', '000+00'),
    (time: Date) => new Date(time.getTime() - 12_600_000).toISOString().replace('Z', '-03:30'),
  );
  fc.assert(
    fc.property(
      fc.date({ min: new Date('1980'), max: new Date('2200'), noInvalidDate: true }),
      spellings,
      (time, spell) => {
        expect(new Fields({ at: spell(time) }).time('at')).toBe(time.toISOString());
      },
    ),
    options,
  );
});

test('a guarded cell comes back as it was', () => {
  fc.assert(
    fc.property(awkward, (text) => unguardCell(guardCell(text)) === text),
    { ...options, numRuns: 5000 },
  );
});

test('no cell of an export is a formula, whichever separator a spreadsheet expects', () => {
  fc.assert(
    fc.property(awkward, awkward, (externalId, name) => {
      const csv = writeUsers(
        [{ id: 'i', externalId, name, identities: [{ provider: 'p', subject: name }] }],
        'csv',
      );
      const cells = [...parse(csv).flat(), ...csv.split(/[;\t\r\n]/).map((cell) => cell.replace(/^"/, ''))];
      expect(cells.filter((cell) => /^ *[=+\-@]/.test(cell))).toEqual([]);
    }),
    { ...options, numRuns: 2000 },
  );
});

test('what is written is read back, in either format', async () => {
  const user = fc.record({
    externalId: filled,
    name: filled,
    disabled: fc.boolean(),
    claims: fc.dictionary(filled, awkward, { maxKeys: 2, noNullPrototype: true }),
    identities: fc.array(
      fc.record({
        provider: fc.constant('p'),
        issuer: filled,
        subject: awkward.filter((text) => text.trim() !== ''),
      }),
      { maxLength: 3 },
    ),
  });
  const users = fc.uniqueArray(user, {
    selector: ({ externalId }) => externalId,
    minLength: 1,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(users, fc.constantFrom('csv', 'postern'), chunkSize, async (written, format, size) => {
      const entries = await entriesOf(headerOf(format) + writeUsers(written, format), size * 5);
      expect(entries.map((entry) => entry.user)).toMatchObject(written);
    }),
    options,
  );
});

test('rows with one id are one user, in any order and however few fit in memory', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(6), { maxLength: 20 }),
      fc.integer({ min: 100, max: 2000 }),
      async (ids, room) => {
        const csv = `external_id,provider,subject\n${ids.map((id, at) => `${id},p,${at}\n`).join('')}`;
        const read = await openCsv(await openText(sourceOf(csv)), findHeader(csv, 'external_id'), room);
        const found = [];
        for await (const entries of read(() => undefined))
          found.push(
            ...entries.map(
              ({ user }) => `${user.externalId}: ${user.identities.map(({ subject }) => subject)}`,
            ),
          );
        const expected = [...new Set(ids)].map(
          (id) => `${id}: ${[...ids.keys()].filter((at) => ids[at] === id)}`,
        );
        expect(found.sort()).toEqual(expected.sort());
      },
    ),
    { ...options, numRuns: 100 },
  );
});

test('any file gives records or a refusal in words, never a crash', async () => {
  const keys =
    'external_id user_id Id realm enterprise_accounts google_id primary_email_address provider_host disabled_until localId enabled email_addresses external_accounts identities providerUserInfo federatedIdentities provider subject claims created_at id verification';
  const { odd } = fc.letrec((again) => ({
    odd: fc.dictionary(
      fc.constantFrom(...keys.split(' ')),
      fc.oneof(
        { maxDepth: 3 },
        fc.jsonValue({ maxDepth: 1 }),
        again('odd'),
        fc.array(again('odd'), { maxLength: 2 }),
      ),
      { maxKeys: 4 },
    ),
  }));
  const file = fc.oneof(
    fc.uint8Array(),
    odd.map((value) => JSON.stringify(value)),
    awkward.map((text) => `external_id,name\n${text}`),
    awkward.map((text) => `user_id,identities,identities[0].provider,app_metadata.a\na|b,${text}`),
    awkward.map((text) => `${CLERK_HEADER}\n${text},,,,,,,,,,,,`),
    fc
      .tuple(fc.nat(51), awkward)
      .map(([at, text]) => firebaseRow({ 0: 'a' }) + firebaseRow({ 0: 'b', [at]: text })),
    awkward,
  );
  await fc.assert(
    fc.asyncProperty(file, async (content) => {
      const read = await entriesOf(content).catch((error) => error);
      return Array.isArray(read) || read instanceof FileError;
    }),
    { ...options, numRuns: 600 },
  );
});

const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
const marks = fc.constantFrom(
  (text: string) => `'${text}`,
  (text: string) => `=${quoted(text)}`,
);

test('a mark that keeps a cell text comes off, and nothing else does', () => {
  fc.assert(
    fc.property(filled, marks, (text, mark) => {
      const read = [bareValue(mark(text)), withoutTextMark(mark(text)), bareValue(text)];
      expect(read).toEqual([text, text, text]);
    }),
    options,
  );
});

test('a user of Auth0 is the same in its CSV as in its JSON', async () => {
  await fc.assert(
    fc.asyncProperty(
      awkward,
      filled,
      fc.oneof(filled, fc.boolean(), fc.integer()),
      chunkSize,
      async (name, id, plan, size) => {
        const cells = [`github|${id}`, name, true, plan].map((value) =>
          typeof value === 'string' ? quoted(`'${value}`) : value,
        );
        const [fromCsv] = await entriesOf(`user_id,name,blocked,app_metadata.plan\n${cells}\n`, size);
        const [fromJson] = await entriesOf(
          JSON.stringify({ user_id: `github|${id}`, name, blocked: true, app_metadata: { plan } }),
        );
        expect({ ...fromCsv.user, notes: [] }).toEqual({ ...fromJson.user, notes: [] });
      },
    ),
    options,
  );
});

test('no unquoted name or picture in Firebase’s CSV gives a user another’s identity', async () => {
  const inLine = awkward.map((text) => text.replace(/[\r\n]/g, ''));
  await fc.assert(
    fc.asyncProperty(inLine, inLine, fc.constantFrom(5, 6), async (one, other, column) => {
      const rows = [{}, {}, {}, { [column]: one }, { 5: other }].map((more, at) =>
        firebaseRow({ 0: `u${at}`, 7: `${at}`, ...more }),
      );
      const entries = await entriesOf(rows.join('')).catch((error) =>
        error instanceof FileError ? [] : Promise.reject(error),
      );
      for (const { user } of entries.filter((entry) => entry.user))
        expect(user.identities.map(({ provider, subject }) => `${provider} u${subject}`)).toEqual([
          `google.com ${user.externalId}`,
        ]);
    }),
    options,
  );
});

test('rows whose names and addresses both differ are never one user', async () => {
  const row = fc.record({ who: fc.nat(2), provider: fc.constantFrom('github', 'google', '') });
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 4 }), async (rows) => {
      const text = rows.map(
        ({ who, provider }, at) => `1,${who}@example.com,N${who},${provider},${provider && at}\n`,
      );
      const [entry] = await entriesOf(`external_id,email,name,provider,subject\n${text.join('')}`);
      expect('user' in entry).toBe(new Set(rows.map(({ who }) => who)).size === 1);
    }),
    options,
  );
});

test('a server is itself however its address is written, and never one whose name only contains its own', () => {
  fc.assert(
    fc.property(fc.domain(), fc.webPath(), (host, path) => {
      const isSame = (address: string) => isSameServer({ host }, { host: hostOf(address) });
      const others = [
        `https://x${host}`,
        `https://git.${host}`,
        `https://${host}.example`,
        `https://${host}@other.example`,
        `${host}:8443`,
      ];
      expect([`https://${host.toUpperCase()}${path}`, host, ...others].map(isSame)).toEqual([
        true,
        true,
        ...others.map(() => false),
      ]);
    }),
    options,
  );
});

test('fingerprints remember what a set does, as they grow', () => {
  fc.assert(
    fc.property(awkward, fc.nat(5000), (stem, count) => {
      const seen = new Fingerprints();
      for (let at = 0; at < count; at++) seen.add(stem + at);
      return Array.from({ length: 6000 }, (_, at) => seen.has(stem + at) === at < count).every(Boolean);
    }),
    { ...options, numRuns: 20 },
  );
});
