// Recognises the format of JSON by its records, and reads its users one by one.
import { auth0 } from './formats/auth0.js';
import { clerkDashboard } from './formats/clerk-dashboard.js';
import { clerk } from './formats/clerk.js';
import { Fields } from './formats/fields.js';
import { firebase } from './formats/firebase.js';
import type { Format, RealmProviders } from './formats/format.js';
import { isServiceAccount, keycloak, readRealmProvider } from './formats/keycloak.js';
import { postern } from './formats/postern.js';
import { RecordError, type Entries, type Entry } from './shape.js';
import { jsonRecords, type JsonRecord } from './syntax/json.js';
import type { Text } from './syntax/text.js';

/** In the order in which they are tried: a user of Clerk has an `external_id` too. */
const FORMATS = [clerk, clerkDashboard, postern, firebase, auth0, keycloak];
const RECORDS_TO_TRY = 100;
const FEDERATED_USER =
  'Keycloak reads this user from a directory such as LDAP, and exports neither their profile nor whether they are disabled.';

function fieldsIfValid(record: JsonRecord): Fields | undefined {
  try {
    return 'json' in record ? Fields.parse(record.json) : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if no format has such records. A file without a readable one passes for ours, whose reader says what is wrong. */
export async function recognise(text: Text): Promise<Format | undefined> {
  let unknown = 0;
  for await (const records of jsonRecords(text.read())) {
    for (const record of records) {
      if (record.list === 'identityProviders' || record.list === 'federatedUsers') return keycloak;
      const fields = fieldsIfValid(record);
      const format = fields && FORMATS.find(({ recognises }) => recognises(fields));
      if (format) return format;
      if (record.isRealm) return keycloak;
      if (fields) unknown++;
    }
    if (unknown >= RECORDS_TO_TRY) break;
  }
  return unknown === 0 ? postern : undefined;
}

/** Keycloak lists them after its users, or in a file of their own. */
export async function readRealmProviders(text: Text): Promise<RealmProviders> {
  const providers: RealmProviders = new Map();
  for await (const records of jsonRecords(text.read())) {
    for (const record of records.filter(({ list }) => list === 'identityProviders')) {
      const fields = fieldsIfValid(record);
      const alias = fields?.values.alias;
      if (!fields || typeof alias !== 'string') continue;
      const [provider, earlier] = [readRealmProvider(alias, fields), providers.get(alias)];
      // Two realms in one file may mean different servers by one alias.
      const isAmbiguous = earlier && JSON.stringify(earlier) !== JSON.stringify(provider);
      providers.set(alias, isAmbiguous ? { kind: null } : provider);
    }
  }
  return providers;
}

function toEntries(record: JsonRecord, format: Format, providers: RealmProviders): Entry[] {
  const { place, list } = record;
  if (list === 'identityProviders' || (record.isRealm && format === keycloak)) return [];
  if (list === 'federatedUsers') return [{ place, mistake: FEDERATED_USER }];
  if ('mistake' in record) return [{ place, mistake: record.mistake }];
  try {
    const fields = Fields.parse(record.json);
    return format === keycloak && isServiceAccount(fields)
      ? []
      : [{ place, user: format.read(fields, providers) }];
  } catch (error) {
    if (error instanceof RecordError) return [{ place, mistake: error.message }];
    throw error;
  }
}

export function jsonEntries(text: Text, format: Format, providers: RealmProviders): Entries {
  return async function* (onProgress) {
    for await (const records of jsonRecords(text.read(onProgress)))
      yield records.flatMap((record) => toEntries(record, format, providers));
  };
}
