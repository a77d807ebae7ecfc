// The CSV of `firebase auth:export`, which has no header. Newer versions have more columns at the end.
import { RecordError, type FileUser } from '../shape.js';
import { leadingRows, SEPARATORS, type CsvRow } from '../syntax/csv.js';
import { bareValue } from '../syntax/marks.js';
import { MARKS_REMOVED, rowReader } from './cells.js';
import { Fields } from './fields.js';
import { firebase } from './firebase.js';
import type { Table } from './table.js';

const FIRST_PROVIDERS = ['google.com', 'facebook.com', 'twitter.com', 'github.com'];
const LATER_PROVIDERS = [
  'apple.com',
  'microsoft.com',
  'gc.apple.com',
  'playgames.google.com',
  'linkedin.com',
  'yahoo.com',
];

function columnsOf(provider: string): string[] {
  return ['rawId', 'email', 'displayName', 'photoUrl'].map((name) => `${provider} ${name}`);
}

const COLUMNS = [
  ...['localId', 'email', 'emailVerified', 'passwordHash', 'salt', 'displayName', 'photoUrl'],
  ...FIRST_PROVIDERS.flatMap(columnsOf),
  ...['createdAt', 'lastSignedInAt', 'phoneNumber', 'disabled', 'customAttributes'],
  ...LATER_PROVIDERS.flatMap(columnsOf),
];
const FEWEST_CELLS = COLUMNS.indexOf('lastSignedInAt') + 1;
const readRow = rowReader(COLUMNS);

const USE_JSON = 'Firebase does not quote every cell that needs it. Export the users as JSON.';
/** A name with a quote, a line break and enough commas gives rows that nothing tells from real ones. */
const MAY_BE_FORGED =
  'Firebase does not escape names in its CSV, so a user can forge rows with any ID, email and claims. ' +
  'If users could choose their names, export them as JSON instead.';
const OLD_VERSION =
  'This version of Firebase’s CSV has no columns for Apple, Microsoft, LinkedIn or Yahoo, so such identities are missing.';
const NO_DISABLED =
  'This version of Firebase’s CSV does not say who is disabled, so disabled users can sign in here.';

/** A stray comma or quote would move a cell into the column of an id, or join one user's row to the next. */
function readUser({ cells }: CsvRow, width: number): FileUser {
  if (cells.some((cell) => /[\r\n]/.test(cell)))
    throw new RecordError(`The row spans several lines, which may belong to other users. ${USE_JSON}`);
  if (cells.length !== width)
    throw new RecordError(`The row has ${cells.length} cells, and most have ${width}. ${USE_JSON}`);
  const { values, isMarked } = readRow(cells);
  // Firebase always writes it, so this is a title or a total.
  if (!values.emailVerified)
    throw new RecordError('The row is not a user record: its third cell must be true or false.');
  const providerUserInfo = [...FIRST_PROVIDERS, ...LATER_PROVIDERS]
    .map((providerId) => ({
      providerId,
      rawId: values[`${providerId} rawId`],
      email: values[`${providerId} email`],
    }))
    .filter(({ rawId, email }) => rawId || email);
  const user = firebase.read(new Fields({ ...values, providerUserInfo }), new Map());
  user.notes?.push(MAY_BE_FORGED);
  if (isMarked) user.notes?.push(MARKS_REMOVED);
  if (width < COLUMNS.length) user.notes?.push(OLD_VERSION);
  // Every row ends in a comma, which makes one more cell.
  if (width <= COLUMNS.indexOf('disabled') + 1) user.notes?.push(NO_DISABLED);
  return user;
}

function mostCommon(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([one, ones], [other, others]) => others - ones || one - other)[0]?.[0] ?? 0;
}

export async function findFirebaseTable(head: string): Promise<Table | undefined> {
  for (const separator of SEPARATORS) {
    const header = { names: COLUMNS, separator, length: 0, lines: 0 };
    const rows = (await leadingRows(head, header)).filter(
      ({ cells }) => cells.length >= FEWEST_CELLS && cells[2],
    );
    // Another table may have a flag in its third column too, but its header comes first.
    if (!/^(true|false)$/i.test(bareValue(rows[0]?.cells[2] ?? ''))) continue;
    const width = mostCommon(rows.map(({ cells }) => cells.length));
    return { title: 'Firebase CSV', header, read: (row) => readUser(row, width) };
  }
  return undefined;
}
