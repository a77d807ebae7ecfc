// Recognises a file by its content, and reads its users one by one.
import { findAuth0Table } from './formats/auth0-csv.js';
import { auth0 } from './formats/auth0.js';
import { clerkDashboard, findClerkTable } from './formats/clerk-dashboard.js';
import { clerk } from './formats/clerk.js';
import { openCsv } from './formats/csv.js';
import { findFirebaseTable } from './formats/firebase-csv.js';
import { firebase } from './formats/firebase.js';
import type { Format, RealmProviders } from './formats/format.js';
import { keycloak } from './formats/keycloak.js';
import { ourName, postern } from './formats/postern.js';
import { refuseSupabaseDump } from './formats/supabase.js';
import { openTable, type Table } from './formats/table.js';
import { jsonEntries, readRealmProviders, recognise } from './open-json.js';
import { openRealm, type NamedSource } from './open-realm.js';
import { FileError, type UserFile } from './shape.js';
import { findHeader } from './syntax/csv.js';
import { headOf, openText, type Source, type Text } from './syntax/text.js';

const JSON_FORMATS: Record<string, Format> = { clerk, postern, firebase, auth0, keycloak };
/** The docs' queries for these give our own shape. */
const BY_QUERY = ['supabase', 'authjs', 'better-auth'];
export const FORMAT_NAMES = [...Object.keys(JSON_FORMATS), 'csv', ...BY_QUERY].sort();

const HEAD_LENGTH = 64 * 1024;
const BEGINS_JSON = /^[ \t]*(\{\s*["}]|\[\s*[{\]])/m;
const SEE_DOCS =
  'See docs/moving-users.md for the supported formats, and for the queries for Supabase, Auth.js and Better Auth.';
const NO_REALM_USERS =
  'This Keycloak realm has no users. If they are in files such as NAME-users-0.json, import those together with it. ' +
  'The admin console exports no users: use kc.sh export.';

async function openJson(text: Text, head: string, named: Format | undefined): Promise<UserFile> {
  const recognised = named && named !== clerk ? named : await recognise(text);
  const format = named === clerk && recognised !== clerkDashboard ? clerk : recognised;
  if (!format) {
    refuseSupabaseDump(head);
    throw new FileError(`The records have no external_id, and are in no other known format. ${SEE_DOCS}`);
  }
  const providers = format === keycloak ? await readRealmProviders(text) : (new Map() as RealmProviders);
  return { title: format.title, encoding: text.encoding, entries: jsonEntries(text, format, providers) };
}

/** It goes by the first line that could be a header, since a user further down may be called anything. */
async function findTable(
  head: string,
  beforeJson: string,
  named: Format | undefined,
): Promise<Table | undefined> {
  const mayBe = (format: Format): boolean => (named ?? format) === format;
  const headless = mayBe(firebase) ? await findFirebaseTable(beforeJson) : undefined;
  if (headless) return headless;
  const header = findHeader(beforeJson, 'external_id', 'user_id', 'id');
  if (!header || (!named && header.names.map(ourName).includes('external_id'))) return undefined;
  return (
    (mayBe(clerk) ? findClerkTable(header) : undefined) ??
    (mayBe(auth0) ? findAuth0Table(head, header, named === auth0) : undefined)
  );
}

async function openByContent(text: Text, head: string, formatName?: string): Promise<UserFile> {
  const { encoding } = text;
  const named = BY_QUERY.includes(formatName ?? '') ? postern : JSON_FORMATS[formatName ?? ''];
  const jsonStart = formatName === 'csv' ? -1 : head.search(BEGINS_JSON);
  const beforeJson = jsonStart < 0 ? head : head.slice(0, jsonStart);

  const table = await findTable(head, beforeJson, named);
  if (table) return { title: table.title, encoding, entries: await openTable(text, table) };
  const header = (named ?? postern) === postern ? findHeader(beforeJson, 'external_id') : undefined;
  if (header) return { title: 'CSV', encoding, entries: await openCsv(text, header) };
  if (jsonStart >= 0) return openJson(text, head, formatName === 'supabase' ? undefined : named);

  refuseSupabaseDump(head);
  if (named && named !== postern)
    throw new FileError(`This file is not an export of ${named.title}. ${SEE_DOCS}`);
  const lacks = 'CSV with the column external_id, and no CSV of Auth0, Clerk or Firebase';
  throw new FileError(
    `The file is ${formatName === 'csv' ? 'not' : 'neither JSON nor'} ${lacks}. ${SEE_DOCS}`,
  );
}

/** Importing nobody would look like success. */
async function requireRecords(file: UserFile, otherwise: string): Promise<UserFile> {
  for await (const entries of file.entries(() => undefined)) if (entries.length > 0) return file;
  throw new FileError(otherwise);
}

/** Throws a `FileError` that names the cause. `formatName` is one of `FORMAT_NAMES`. */
export async function openUserFile(source: Source, formatName?: string): Promise<UserFile> {
  const text = await openText(source);
  const head = await headOf(text, HEAD_LENGTH);
  if (!head.trim()) throw new FileError('The file is empty.');
  const isRealm = /"realm"\s*:/.test(head);
  return requireRecords(
    await openByContent(text, head, formatName),
    isRealm ? NO_REALM_USERS : 'The file has no users.',
  );
}

/** The same for an export that is a folder. */
export async function openUserFolder(files: NamedSource[]): Promise<UserFile> {
  return requireRecords(await openRealm(files), NO_REALM_USERS);
}
