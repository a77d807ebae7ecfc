// Auth0's CSV. A column is a path into the user's JSON, such as `identities[0].connection` or `app_metadata.plan`.
import { leadingRows, type CsvRow, type Header } from '../syntax/csv.js';
import { parseKeepingDigits } from '../syntax/json.js';
import { bareValue, hasTextMark } from '../syntax/marks.js';
import { auth0Name, LACKS_BLOCKED, readAuth0User } from './auth0.js';
import { Fields } from './fields.js';
import { byHeader, type Table } from './table.js';

type Tree = Record<string, unknown>;

/** Every id of Auth0's begins with a strategy and a bar, which tells its table from any other with a `user_id`. */
const AUTH0_ID = /^[a-z][\w-]*\|./;

function put(tree: Tree, [key = '', ...rest]: string[], value: unknown): void {
  if (rest.length === 0) return void (tree[key] = value);
  if (typeof tree[key] !== 'object' || tree[key] === null) tree[key] = Object.create(null);
  put(tree[key] as Tree, rest, value);
}

/** As text, `false` would be a claim that counts as true. */
function metadataValue(value: string, cell: string): unknown {
  try {
    return hasTextMark(cell) ? value : parseKeepingDigits(value);
  } catch {
    return value;
  }
}

function toRecord(names: string[], values: Record<string, string>, cells: string[]): Fields {
  const record = Object.create(null) as Tree;
  names.forEach((name, at) => {
    const value = values[name];
    if (!value) return;
    const path = name.replace(/^identities\[(\d+)\]/, 'identities.$1').split('.');
    put(record, path, name.startsWith('app_metadata.') ? metadataValue(value, cells[at] ?? '') : value);
  });
  if (typeof record.identities === 'object') record.identities = Object.values(record.identities as Tree);
  return new Fields(record);
}

export async function findAuth0Table(
  head: string,
  header: Header,
  isNamed: boolean,
): Promise<Table | undefined> {
  const names = header.names.map(auth0Name);
  const column = names.indexOf('user_id');
  if (column < 0) return undefined;
  const isAuth0s = ({ cells }: CsvRow): boolean => AUTH0_ID.test(bareValue(cells[column] ?? ''));
  if (!isNamed && !(await leadingRows(head, header)).some(isAuth0s)) return undefined;
  const listsIdentities = names.some((name) => /^identities(\[[1-9]\d*\]\.user_id)?$/.test(name));
  const notes = names.includes('blocked') ? [] : [LACKS_BLOCKED];
  return {
    title: 'Auth0 CSV',
    header,
    read: byHeader(names, (values, cells) =>
      readAuth0User(toRecord(names, values, cells), listsIdentities, notes),
    ),
  };
}
