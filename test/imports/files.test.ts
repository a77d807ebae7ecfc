// Files as people save them: each reads as the clean one does, or is refused in words that name the cause.
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { headerOf, writeUsers } from '../../src/user-files/write.js';
import { entriesOf, lines } from './moving.js';

const CSV = `external_id,email,email_verified,name,provider,subject
1,ann@example.com,true,Ann O’Lée €,google,108234567890123456789
1,ann@example.com,true,Ann O’Lée €,github,007
2,bo@example.com,false,"Bo, ""B"" Chen",,
`;
const USERS = [
  {
    externalId: '1',
    name: 'Ann O’Lée €',
    emailVerified: true,
    identities: [{ subject: '108234567890123456789' }, { subject: '007' }],
  },
  { externalId: '2', name: 'Bo, "B" Chen', emailVerified: false, identities: [] },
];
const RECORDS = [
  {
    external_id: '1',
    email_verified: true,
    name: USERS[0].name,
    identities: [
      { provider: 'google', subject: '108234567890123456789' },
      { provider: 'github', subject: '007' },
    ],
  },
  { external_id: '2', email_verified: false, name: USERS[1].name },
];
const NDJSON = lines(...RECORDS);
const users = async (content) => (await entriesOf(content, 7)).map(({ user, mistake }) => user ?? mistake);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const separated = (separator: string) => CSV.replace(/,(?! )/g, separator);
const marked = (mark: (cell: string) => string) =>
  parse(CSV)
    .map((cells) => `${cells.map((cell) => cell && `"${mark(cell).replaceAll('"', '""')}"`)}\n`)
    .join('');

describe.each([
  ['CSV', CSV],
  ['NDJSON', NDJSON],
  ['a JSON list', JSON.stringify(RECORDS, null, 2)],
])('%s', (_, clean) => {
  test.each([
    ['as it is', clean],
    ['gzipped', gzipSync(clean)],
    ['with a byte-order mark', `\ufeff${clean}`],
    ['in UTF-16', utf16(`\ufeff${clean}`)],
    ['in UTF-16 with no mark, big-endian and gzipped', gzipSync(utf16(clean).swap16())],
    ['in Windows-1252', Buffer.from(clean.replaceAll('’', '\x92').replaceAll('€', '\x80'), 'latin1')],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with CR', clean.replaceAll('\n', '\r')],
    ['with empty lines', clean.replaceAll('\n', '\n \n')],
    ['with no last line end', clean.trim()],
    ['under a title and a comment', `Our "users, all\n# by external_id, sorted\n\n${clean}`],
    ['with other spellings of flags', clean.replaceAll('true', '"YES"').replaceAll('false', '0')],
    [
      'with names in another case',
      clean.replace(/external_id/g, 'External ID').replace(/email_verified/g, 'emailVerified'),
    ],
  ])('%s', async (_, content) => expect(await users(content)).toMatchObject(USERS));
});

test.each([
  ['semicolons', `sep=;\n${separated(';')}`],
  ['tabs', separated('\t')],
  ['rows of empty cells, and an empty last column', CSV.replaceAll('\n', ',\n,,,,,,\n')],
  ['columns in another order', CSV.replace(/^(\w+),(.*)$/gm, '$2,$1')],
  ['spaces around cells', CSV.replace(/,(?![ "])(?<!",)/g, ' , ')],
  ['an apostrophe before each cell', marked((cell) => `'${cell}`)],
  ['each cell as a formula that gives text', marked((cell) => `="${cell.replaceAll('"', '""')}"`)],
  ['a tab before each cell', marked((cell) => `\t${cell}`)],
  ['a user’s rows apart', CSV.replace(/(.*007\n)(.*\n)/, '$2$1')],
])('CSV with %s', async (_, content) => {
  expect((await users(content)).sort((a, b) => a.externalId - b.externalId)).toMatchObject(USERS);
});

test.each(
  [
    ['', /empty/],
    [Buffer.from('PK\x03\x04…'), /spreadsheet or a ZIP/],
    [gzipSync(CSV).subarray(0, -9), /gzip file is damaged/],
    [
      Buffer.concat([Buffer.from(CSV), Buffer.from('3,,,Zo\xeb,,\n', 'latin1')]),
      /Parts of the file are not valid UTF-8/,
    ],
    ['id,email,encrypted_password\n1,a@example.com,x\n', /column external_id.*queries for Supabase/],
    ['[{"id": 1, "email": "a@example.com"}]', /no external_id/],
    ['external_id,email\n', /has no users/],
    ['[]', /has no users/],
    ['{"users": []}', /has no users/],
    ['{"realm":"shop","identityProviders":[]}', /Keycloak realm has no users/],
    [`{"realm":"shop","roles":"${'x'.repeat(2 ** 19)}"}`, /Keycloak realm has no users/],
    ['user_id,email,provider,subject\n1,a@example.com,github,7\n', /column external_id/],
    ['external_id,email,Email\n', /Line 1: the header has the column "Email" twice/],
    [`${CSV}3,"open\n4,b\n`, /Line 5: A quote is never closed/],
    [`${CSV}3,${'x'.repeat(2 ** 21)}\n`, /Line 5: The record is larger than 256 KiB/],
    [`${CSV}3${','.repeat(2 ** 22)}\n`, /Line 5: The record is larger than 256 KiB/],
    [
      `${NDJSON}{"external_id": "${'x'.repeat(2 ** 24 + 2 ** 17)}`,
      /Line 3: The record is larger than 256 KiB/,
    ],
  ].map(([content, cause]) => ({ content, cause })),
)('a file is refused whole: $cause', async ({ content, cause }) => {
  await expect(entriesOf(content)).rejects.toThrow(cause);
});

test('a format can be named, and a wrong name is told', async () => {
  expect(await entriesOf('{"id": "k"}', 9, 'keycloak')).toMatchObject([{ user: { externalId: 'k' } }]);
  expect(await entriesOf(CSV, 9, 'supabase')).toHaveLength(2);
  await expect(entriesOf(CSV, 9, 'auth0')).rejects.toThrow('not an export of Auth0');
});

test.each(
  [
    ['3,,,,google,1.08E+20', /subject is "1.08E\+20": a spreadsheet/],
    ['3,,,,google,"1,08E+20"', /spreadsheet/],
    ['3,,,,github,583231.0', /spreadsheet/],
    ['#N/A,a@example.com,,,,', /external_id is "#N\/A", which is a spreadsheet error value/],
    ['3,,,,github,#####', /subject is "#####"/],
    ['3,,,,github,NaN', /subject is missing/],
    ['3,,maybe,,,', /email_verified must be true or false, not "maybe"/],
    ['3,,,Lee, Ann,google,1', /more cells/],
    ['3,,,,google', /fewer cells/],
    ['(2 rows)', /one cell/],
    ['3;a@example.com;true;;;', /one cell/],
    ['3,,,,,1', /provider is missing/],
    [',a@example.com,,,,', /external_id is missing/],
    [`3,,,${'x'.repeat(2 ** 18)},,`, /larger than 256 KiB/],
  ].map(([row, cause]) => ({ row, cause })),
)('a row is refused with its line, and the next is read: $cause', async ({ row, cause }) => {
  expect((await entriesOf(`${CSV}\n${row}\n4,,,"two\r\nlines",,\n5,,,,,`)).slice(2)).toMatchObject([
    { place: { line: 6 }, mistake: expect.stringMatching(cause) },
    { place: { line: 7 }, user: { externalId: '4' } },
    { place: { line: 9 }, user: { externalId: '5' } },
  ]);
});

test.each(
  [
    ['{"external_id": "3", "name": "cut', /truncated/],
    ['{"external_id": "3", "hash": $2b$10$secret}', /^This is not valid JSON.$/],
    ['null', /not a JSON object/],
    ['{"data": [], "external_id": "3"}', /Put the ID field first/],
    ['{"external_id": 1.08e+20}', /spreadsheet/],
    ['{"external_id": 1.2345E7}', /spreadsheet/],
    ['{"external_id": "3", "identities": [{"provider": "google"}]}', /identities\[0\].subject is missing/],
    ['{"external_id": "3", "identities": "google"}', /identities is not valid JSON/],
    ['{"external_id": "3", "created_at": "01/02/2024"}', /created_at must be written like/],
    ['{"external_id": "3", "created_at": "2024-02-30"}', /created_at must be written like/],
    [`{"external_id": "3", "name": "${'x'.repeat(2 ** 20)}"}`, /larger than 256 KiB/],
  ].map(([line, cause]) => ({ line, cause })),
)('a line is refused, and the next is read: $cause', async ({ line, cause }) => {
  expect((await entriesOf(`${NDJSON}${line}\n{"external_id": "4"}`)).slice(2)).toMatchObject([
    { place: { line: 3 }, mistake: expect.stringMatching(cause) },
    { place: { line: 4 }, user: { externalId: '4' } },
  ]);
});

test('a list that is cut short gives its whole records, and says so', async () => {
  for (const end of [-1, -9])
    expect((await users(JSON.stringify(RECORDS).slice(0, end))).at(-1)).toMatch(/ends in the middle/);
});

test('an unknown field and a subject that looks rounded get a note', async () => {
  const [{ notes }] = await users(
    'external_id,blocked,provider,subject\n1,yes,google,108234567890123000000\n',
  );
  expect(notes).toEqual(['The field "blocked" is ignored.', expect.stringContaining('zeros')]);
});

test('a subject that the file’s end may have cut is refused, or gets a note', async () => {
  expect(await users('external_id,provider,subject,disabled\n1,github,5832')).toEqual([
    expect.stringContaining('fewer cells'),
  ]);
  expect(await users('external_id,provider,subject\n1,github,7\n2,github,5832')).toMatchObject([
    { notes: [] },
    { notes: [expect.stringContaining('truncated')] },
  ]);
});

test('an external id that looks rounded does not join two people', async () => {
  const rows = ['a', 'b'].map((name) => `912345678901234000,${name}@example.com\n`);
  expect(await users(`external_id,email\n${rows.join('')}`)).toEqual([expect.stringContaining('rounded')]);
});

test('a record with a list called users or data is one record', async () => {
  const file = lines({ external_id: '1', data: [] }, { external_id: '2', users: [{ external_id: '3' }] });
  expect(await users(file)).toMatchObject([{ externalId: '1' }, { externalId: '2' }]);
});

test('in an export of ours, a configuration may have any slug', async () => {
  const identities = [{ provider: 'email', subject: '1', issuer: 'https://mail.example.com' }];
  expect(await users(lines({ external_id: '1', identities }))).toMatchObject([{ identities }]);
});

test.each([
  `"'ann@example.com"`,
  `'ann@example.com'`,
  '="ann@example.com"',
  'mailto:ann@example.com',
  '"=HYPERLINK(""mailto:ann@example.com"",""Ann"")"',
  '\u202aann@example.com\u202c\u200b',
  'ann@example.com_x000D_',
])('the cell %s is the address alone', async (cell) => {
  expect(await users(`external_id,email\n1,${cell}\n`)).toMatchObject([{ email: 'ann@example.com' }]);
});

test('an apostrophe is a name’s own unless the row’s ids have one, and always in an export of ours', async () => {
  expect(await users(`external_id,name\n1,'t Hooft\n'2,''t Hooft\n`)).toMatchObject([
    { externalId: '1', name: "'t Hooft", notes: [] },
    { externalId: '2', name: "'t Hooft", notes: [expect.stringContaining('apostrophe')] },
  ]);
  const exported = { id: 'i', externalId: "'1", email: "'a@example.com", name: "'t", identities: [] };
  expect(await users(headerOf('csv') + writeUsers([exported], 'csv'))).toMatchObject([
    { externalId: "'1", email: "'a@example.com", name: "'t" },
  ]);
});

describe('two rows with one external id', () => {
  const read = (one: string, other: string, more = '') =>
    users(`external_id,email,name,provider,subject${more}\n1,${one}\n2,,Cy,,\n1,${other}\n`).then(
      (all) => all[1],
    );

  test.each(
    [
      ['ann@example.com,Ann,github,1', 'bo@example.com,Bo,google,2', 'names and emails'],
      ['ann@example.com,Ann,,', 'bo@example.com,Bo,,', 'names and emails'],
      [',Ann,github,1', ',Bo,google,2', 'names'],
      ['ann@example.com,Ann,github,1', 'bo@example.com,Ann,,', 'emails'],
      ['ann@example.com,,github,1', 'bo@example.com,,github,2', 'emails'],
      ['ann@example.com,Ann,github,1,', 'bo@example.com,Ann,google,2,', 'emails', ',identity_email'],
    ].map(([one, other, what, more]) => ({ one, other, what, more })),
  )('are refused as two people: $one and $other', async ({ one, other, what, more }) => {
    expect(await read(one, other, more)).toContain(
      `Lines 2 and 4 have the same external_id but different ${what},`,
    );
  });

  test.each([
    ['ann@example.com,Ann Lee,github,1', 'ann@work.example,ANN  LEE,google,2', []],
    ['ann@example.com,Ann Lee,github,1', 'Ann@example.com,annie,google,2', []],
    ['ann@example.com,Ann Lee,github,1', ',,google,2', []],
    [
      'ann@example.com,,github,1',
      'ann@work.example,,google,2',
      [expect.stringContaining('no name in common')],
    ],
  ])('are one person: %s and %s', async (one, other, notes) => {
    expect(await read(one, other)).toMatchObject({ identities: [{ subject: '1' }, { subject: '2' }], notes });
  });
});
