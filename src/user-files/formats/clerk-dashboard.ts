// What the export button of Clerk's dashboard gives: flat records with no identities.
import type { FileUser } from '../shape.js';
import type { Header } from '../syntax/csv.js';
import { isBlocked } from './clerk.js';
import { Fields } from './fields.js';
import { nameOf, type Format } from './format.js';
import { byHeader, type Table } from './table.js';

const NO_IDENTITIES =
  'Clerk’s dashboard exports no identities, so a user is matched only when they sign in with the same verified email. ' +
  'Export from Clerk’s API to keep the identities.';
const NO_BANS = 'Clerk’s dashboard does not export who is banned, so banned users can sign in here.';

function verifiedAddresses(record: Fields): string[] {
  const listed = record.values.verified_email_addresses;
  const text = Array.isArray(listed) ? listed.join() : (record.text('verified_email_addresses') ?? '');
  return text.toLowerCase().split(/[\s|,;]+/);
}

function readUser(record: Fields): FileUser {
  const email = record.text('primary_email_address');
  return {
    externalId: record.requiredId('id'),
    email,
    emailVerified: email !== undefined && verifiedAddresses(record).includes(email.toLowerCase()),
    ...nameOf(record.prose('first_name'), record.prose('last_name')),
    username: record.prose('username'),
    disabled: isBlocked(record),
    claims: record.object('public_metadata').values,
    createdAt: record.time('created_at'),
    identities: [],
    notes: record.has('banned') ? [NO_IDENTITIES] : [NO_IDENTITIES, NO_BANS],
  };
}

export const clerkDashboard: Format = {
  title: 'Clerk',
  recognises: (record) => record.has('primary_email_address') && record.has('id'),
  read: readUser,
};

export function findClerkTable(header: Header): Table | undefined {
  const names = header.names.map((name) => name.toLowerCase().replaceAll(' ', '_'));
  if (!names.includes('id') || !names.includes('primary_email_address')) return undefined;
  return { title: 'Clerk CSV', header, read: byHeader(names, (values) => readUser(new Fields(values))) };
}
