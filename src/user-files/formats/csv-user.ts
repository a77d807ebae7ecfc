// Makes one user of the rows of our CSV that have one external id, unless they are two people.
import { RecordError, type FileIdentity, type FileUser } from '../shape.js';

export interface UserRow {
  line: number;
  user: FileUser;
}

const SEVERAL_ADDRESSES =
  'Their rows have different emails and no name in common. Check that the rows belong to one user.';

function nameIn({ user }: UserRow): string | undefined {
  const name = user.name ?? ([user.givenName, user.familyName].filter(Boolean).join(' ') || user.username);
  return name?.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

function addressIn({ user }: UserRow): string | undefined {
  return user.email?.toLowerCase();
}

function twoPeople(one: UserRow, other: UserRow, difference: string): RecordError {
  const [first, second] = [one.line, other.line].sort((a, b) => a - b);
  return new RecordError(
    `Lines ${first} and ${second} have the same external_id but different ${difference}, so they may be two users. ` +
      'Give each their own external_id, or make the rows agree.',
  );
}

/**
 * Providers may know one person by different names or by different addresses, but one of the two must agree.
 * `isAddressPerRow` says that a row's address is its identity's, and not only the user's. Returns notes.
 */
function requireOnePerson(rows: UserRow[], isAddressPerRow: boolean): string[] {
  const [named, addressed] = [rows.find(nameIn), rows.find(addressIn)];
  const addressAt = new Map<string | undefined, UserRow>();
  let isDoubtful = false;
  for (const row of rows) {
    const [name, address, provider] = [nameIn(row), addressIn(row), row.user.identities[0]?.provider];
    if (named && name && name !== nameIn(named) && (!address || address !== addressIn(named)))
      throw twoPeople(named, row, address && addressIn(named) ? 'names and emails' : 'names');
    if (!addressed || !address) continue;
    const sharesName = name !== undefined && name === nameIn(addressed);
    const earlier = addressAt.get(provider) ?? row;
    addressAt.set(provider, earlier);
    if (!sharesName && addressIn(earlier) !== address) throw twoPeople(earlier, row, 'emails');
    if (address === addressIn(addressed)) continue;
    if (!isAddressPerRow || provider === undefined) throw twoPeople(addressed, row, 'emails');
    isDoubtful ||= !sharesName;
  }
  return isDoubtful ? [SEVERAL_ADDRESSES] : [];
}

/** The first value of each field counts. */
function merge(user: FileUser, next: FileUser): FileUser {
  const hasSameAddress = user.email === undefined || user.email.toLowerCase() === next.email?.toLowerCase();
  const given = Object.entries(user).filter(([, value]) => value !== undefined);
  return Object.assign({}, next, Object.fromEntries(given) as Partial<FileUser>, {
    emailVerified: (user.email !== undefined && user.emailVerified) || (hasSameAddress && next.emailVerified),
    verifiedByMail:
      (user.email !== undefined && user.verifiedByMail) || (hasSameAddress && next.verifiedByMail),
    disabled: user.disabled || next.disabled,
    claims: { ...next.claims, ...user.claims },
    identities: [...user.identities, ...next.identities],
    notes: [...new Set([...(user.notes ?? []), ...(next.notes ?? [])])],
  });
}

/** What every row repeats is the user's, and says nothing about which provider gave it. */
function forgetRepeatedAddress(identities: FileIdentity[]): void {
  const said = new Set(
    identities.map(({ email, emailVerified }) => `${email?.toLowerCase()} ${emailVerified}`),
  );
  if (identities.length > 1 && said.size === 1) for (const identity of identities) identity.email = undefined;
}

export function joinRows(rows: UserRow[], isAddressPerRow: boolean): FileUser {
  const doubts = rows.length > 1 ? requireOnePerson(rows, isAddressPerRow) : [];
  const user = rows.map((row) => row.user).reduce(merge);
  if (isAddressPerRow) forgetRepeatedAddress(user.identities);
  user.notes?.push(...doubts);
  return user;
}
