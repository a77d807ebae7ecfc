// Our own shape, which the queries for Supabase, Auth.js and Better Auth give too.
import { hostOf, realmIssuerOf } from '../servers.js';
import { quote, type FileIdentity, type FileUser } from '../shape.js';
import { plainName } from '../syntax/csv.js';
import type { Fields } from './fields.js';
import { OWN_SIGN_IN, type Format } from './format.js';

/** The six that every CSV file has, and then the rest. */
export const COLUMNS = [
  ...['external_id', 'email', 'email_verified', 'name', 'provider', 'subject'],
  ...['issuer', 'identity_email', 'identity_email_verified', 'verified_by_mail', 'given_name', 'family_name'],
  ...['picture', 'is_name_pinned', 'is_picture_pinned', 'username', 'disabled', 'claims'],
  ...['created_at', 'last_login_at', 'id'],
];
/** An export has no use for these. */
const READ_ONLY = ['identities', 'provider_host', 'disabled_until'];
const NAMES = new Map([...COLUMNS, ...READ_ONLY].map((name) => [plainName(name), name]));
const KNOWN = new Set(NAMES.values());

/** What other systems list beside their providers, and check themselves. */
const NOT_PROVIDERS = ['email', 'phone', 'anonymous', 'credential', 'credentials', 'password'];

/** These may give no address, and Better Auth then stores a username or an id in its place. */
const WITHOUT_ADDRESSES = ['twitter', 'x', 'tiktok', 'roblox', 'reddit', 'wechat'];

const BLOCK_ENDS = 'Their block is temporary, but in Postern they stay disabled until an admin enables them.';
const NO_ADDRESS = 'Their email is a username or a placeholder, so it is not imported.';

export function ourName(name: string): string {
  return KNOWN.has(name) ? name : (NAMES.get(plainName(name)) ?? name);
}

function withOurNames(record: Fields): Fields {
  return Object.keys(record.values).every((name) => KNOWN.has(name)) ? record : record.renamed(ourName);
}

function isOwnSignIn(record: Fields): boolean {
  return !record.text('issuer') && NOT_PROVIDERS.includes(record.text('provider')?.toLowerCase() ?? '');
}

function serverOf(record: Fields): FileIdentity['server'] {
  const address = record.text('provider_host');
  if (address === undefined) return undefined;
  const host = hostOf(address);
  if (host === undefined) throw record.mistake('provider_host', 'must be a host or a URL.');
  return { host, issuer: realmIssuerOf(address) };
}

/** None for a user who has no provider. `prefix` begins the names of its address and flag. */
export function readIdentity(record: Fields, prefix = ''): FileIdentity[] {
  const provider = record.text('provider');
  if (provider === undefined && record.id('subject') !== undefined)
    throw record.mistake('provider', 'is missing.');
  const issuer = record.text('issuer');
  if (provider === undefined || isOwnSignIn(record)) return [];
  // With an issuer it comes from an export of ours, where two subjects that differ at all are two people.
  const exact = issuer && record.values.subject;
  return [
    {
      provider,
      issuer,
      server: serverOf(record),
      subject: typeof exact === 'string' && exact ? exact : record.requiredId('subject'),
      email: record.text(`${prefix}email`),
      emailVerified: record.flag(`${prefix}email_verified`),
    },
  ];
}

/** A block whose end has passed is over, whatever the flag says. */
function readBlock(record: Fields): { disabled?: boolean; hasEnd?: boolean } {
  const [disabled, end] = [record.flag('disabled'), record.text('disabled_until')];
  if (end === undefined || disabled === false) return { disabled };
  if (end === 'infinity') return { disabled: true };
  const isAhead = Date.parse(record.time('disabled_until') ?? '') > Date.now();
  return { disabled: isAhead, hasEnd: isAhead };
}

export function dropStandInAddress(user: FileUser): FileUser {
  const { email, identities, notes = [] } = user;
  if (email === undefined) return user;
  const isStandIn = email.includes('@')
    ? /\.invalid$/i.test(email)
    : identities.some(({ provider }) => WITHOUT_ADDRESSES.includes(provider.toLowerCase()));
  return isStandIn
    ? { ...user, email: undefined, emailVerified: false, notes: [...notes, NO_ADDRESS] }
    : user;
}

export function readProfile(record: Fields): Omit<FileUser, 'identities'> {
  const { disabled, hasEnd } = readBlock(record);
  const unread = Object.keys(record.values).filter((name) => name && !KNOWN.has(name));
  return {
    externalId: record.requiredId('external_id'),
    email: record.text('email'),
    emailVerified: record.flag('email_verified'),
    verifiedByMail: record.flag('verified_by_mail'),
    name: record.prose('name'),
    givenName: record.prose('given_name'),
    familyName: record.prose('family_name'),
    picture: record.text('picture'),
    isNamePinned: record.flag('is_name_pinned'),
    isPicturePinned: record.flag('is_picture_pinned'),
    username: record.prose('username'),
    disabled,
    claims: record.object('claims').values,
    createdAt: record.time('created_at'),
    lastLoginAt: record.time('last_login_at'),
    notes: [
      ...unread.map((name) => `The field ${quote(name)} is ignored.`),
      ...(hasEnd ? [BLOCK_ENDS] : []),
      ...(isOwnSignIn(record) ? [OWN_SIGN_IN] : []),
    ],
  };
}

export const postern: Format = {
  title: 'Postern',
  recognises: (record) => withOurNames(record).has('external_id'),
  read(given) {
    const record = withOurNames(given);
    const listed = record.list('identities').map(withOurNames);
    const user = Object.assign(readProfile(record), {
      identities: [
        ...readIdentity(record, record.has('identity_email') ? 'identity_' : ''),
        ...listed.flatMap((identity) => readIdentity(identity)),
      ],
    });
    if (listed.some(isOwnSignIn)) user.notes?.push(OWN_SIGN_IN);
    return dropStandInAddress(user);
  },
};
