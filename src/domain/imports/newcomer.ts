// Checks one user of an import, and makes the rows that they would have. Nothing here asks the database.
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import { Connection } from '../../model/users/connection.js';
import { User } from '../../model/users/user.js';
import { normalizeEmail } from '../../platform/input.js';
import {
  doubtAbout,
  locateIdentity,
  toAvatarUrl,
  toEmail,
  toName,
  toSubject,
  type Doubt,
  type ImportedAccount,
} from '../../upstream/imported.js';
import {
  isRoundedNumber,
  quote,
  RecordError,
  type PortableIdentity,
  type PortableUser,
} from '../../user-files/shape.js';
import { identityKeyOf } from '../connections/identity.js';
import { customClaims, isReserved } from '../tokens/formats/custom-claims.js';
import { coversEmail, isBelievable, isTrustedAt, type Witness } from './witnesses.js';

const MAX_IDENTITIES = 50;
const MAX_ISSUER_LENGTH = 8192;

/** Each completes "An identity at google …". */
const DOUBTS: Record<Doubt, string> = {
  other_issuer: 'comes from a different issuer than the one that this provider is configured with.',
  not_admitted: 'seems to be outside the domain, workspace or tenant that the provider’s settings allow.',
  foreign_id: 'has a type of ID that the provider does not send at login, so it is unlikely to match.',
  app_scoped:
    'has an app-specific ID, so it matches only if you use the same app registration at the provider as before.',
};

type Nullable<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };
export type IdentityInput = Nullable<PortableIdentity> & { provider: string };
export type UserInput = Nullable<Omit<PortableUser, 'identities' | 'createdAt' | 'lastLoginAt'>> & {
  identities?: IdentityInput[] | null;
  createdAt?: Date | string | null;
  lastLoginAt?: Date | string | null;
};

export interface Newcomer {
  /** Without a username yet. */
  user: User & { externalId: string };
  connections: Connection[];
  wantedUsername: string | null;
  knowsSignUpTime: boolean;
  notes: string[];
  mayBeLockedOut: boolean;
}

export interface Destination {
  applicationId: string;
  configs: ProviderConfig[];
  now: Date;
}

function readId(field: string, given: string | null | undefined): string {
  const id = toSubject(given);
  if (id === null)
    throw new RecordError(`The ${field} must be 1 to 255 characters long, with no control characters.`);
  if (isRoundedNumber(id))
    throw new RecordError(`The ${field} is ${quote(id)}: a spreadsheet has converted it to a number.`);
  return id;
}

function readEmail(given: string | null | undefined): string | null {
  if (!given?.trim()) return null;
  const email = toEmail(given);
  if (email === null) throw new RecordError(`${quote(given)} is not a valid email.`);
  return normalizeEmail(email);
}

function readClaims(given: UserInput['claims']): User['claims'] {
  if (!given) return {};
  const allowed = Object.entries(given).filter(([name]) => !isReserved(name));
  const { data, error } = customClaims.safeParse(Object.fromEntries(allowed));
  if (data) return data;
  throw new RecordError(`The claims are invalid: ${error.issues[0]?.message.replace(/\p{C}/gu, '�')}`);
}

function readTime(field: string, given: Date | string): Date {
  const time = new Date(given);
  if (time.getUTCFullYear() >= 1970 && time.getUTCFullYear() <= 9999) return time;
  throw new RecordError(`The ${field} must be between 1970 and 9999.`);
}

/** By its slug, or by the provider's id where that leaves no doubt. */
function findConfig(configs: ProviderConfig[], name: string): ProviderConfig | undefined {
  const ofKind = configs.filter(({ providerId }) => providerId === name);
  return configs.find(({ slug }) => slug === name) ?? (ofKind.length === 1 ? ofKind[0] : undefined);
}

/** Where the file does not show the account's own address, the user's is the best guess. */
function accountOf({ subject, issuer, email }: IdentityInput, user: User): ImportedAccount {
  return { id: subject ?? '', issuer: issuer || null, email: ownAddress(email) ?? user.email };
}

function ownAddress(given: IdentityInput['email']): string | null {
  return toEmail(given) && readEmail(given);
}

function readUser(input: UserInput, { applicationId, now }: Destination): Newcomer['user'] {
  const createdAt = readTime('creation time', input.createdAt ?? now);
  const [name, avatarUrl] = [toName(input.name), toAvatarUrl(input.picture)];
  return Object.assign(new User(), {
    applicationId,
    externalId: readId('external ID', input.externalId?.trim()),
    email: readEmail(input.email),
    emailVerified: false,
    name,
    avatarUrl,
    givenName: toName(input.givenName),
    familyName: toName(input.familyName),
    isNamePinned: name !== null && input.isNamePinned === true,
    isAvatarPinned: avatarUrl !== null && input.isPicturePinned === true,
    claims: readClaims(input.claims),
    awaitsLogin: true,
    disabledAt: input.disabled ? now : null,
    createdAt,
    updatedAt: now,
    lastLoginAt: readTime('last login', input.lastLoginAt ?? createdAt),
  });
}

function toConnection(user: User, config: ProviderConfig, identity: IdentityInput): Connection {
  const given = { subject: readId('subject', identity.subject), issuer: identity.issuer };
  if (given.issuer && (given.issuer.length > MAX_ISSUER_LENGTH || /\p{C}/u.test(given.issuer)))
    throw new RecordError('The issuer is too long, or has control characters.');
  const { issuer, subject } = locateIdentity(config, given);
  return Object.assign(new Connection(), {
    applicationId: user.applicationId,
    userId: user.id,
    providerConfigId: config.id,
    providerId: config.providerId,
    issuer,
    providerUserId: subject,
    identityKey: identityKeyOf(config, { issuer, subject }),
    awaitsLogin: true,
    createdAt: user.createdAt,
    updatedAt: user.updatedAt,
  });
}

function giveAddress(connection: Connection, { email, emailVerified, isTrusted }: Witness, user: User): void {
  const isTheUsers = email === user.email && user.emailVerified;
  connection.email = email;
  connection.emailVerified = email !== null && isTrusted && (emailVerified ?? isTheUsers);
}

/** Throws a `RecordError` that names the cause. */
export function readNewcomer(input: UserInput, destination: Destination): Newcomer {
  const user = readUser(input, destination);
  const notes = new Set<string>();
  if (input.picture && !user.avatarUrl)
    notes.add('The picture is not a valid http or https URL, so it is not imported.');
  for (const name of Object.keys(input.claims ?? {}).filter(isReserved))
    notes.add(`The claim ${quote(name)} is not imported, because Postern or a standard reserves that name.`);
  if ((input.identities?.length ?? 0) > MAX_IDENTITIES)
    throw new RecordError(`A user can have at most ${MAX_IDENTITIES} identities.`);
  const identities = (input.identities ?? []).map((identity) => {
    const config = findConfig(destination.configs, identity.provider);
    const account = accountOf(identity, user);
    const candidates = config ? [config] : destination.configs;
    const providerId = config?.providerId ?? identity.provider;
    const witness: Witness = {
      email: ownAddress(identity.email),
      emailVerified: identity.emailVerified ?? null,
      isTrusted: isTrustedAt(candidates, providerId, account),
      coversUsersEmail: coversEmail(candidates, providerId, user.email),
    };
    return { identity, config, account, witness };
  });

  if (user.email !== null && input.emailVerified) {
    const witnesses = identities.map(({ witness }) => witness);
    user.emailVerified = input.verifiedByMail === true || isBelievable(user.email, witnesses);
    if (!user.emailVerified)
      notes.add(
        'The email is imported as unverified, because it may come from a provider or an account that is not trusted.',
      );
  }

  const connections = new Map<string, Connection>();
  let hasSureIdentity = false;
  for (const { identity, config, account, witness } of identities) {
    if (identity.skip) {
      notes.add(`An identity at ${quote(identity.provider)} is not imported.`);
      continue;
    }
    if (!config) throw new RecordError(`No provider has the slug ${quote(identity.provider)}.`);
    const connection = toConnection(user, config, identity);
    giveAddress(connection, witness, user);
    if (!connections.has(connection.identityKey)) connections.set(connection.identityKey, connection);
    const doubt = doubtAbout(config, account);
    if (doubt) notes.add(`An identity at ${config.slug} ${DOUBTS[doubt]}`);
    else hasSureIdentity ||= config.isEnabled;
  }

  const stored = [...connections.values()];
  user.isEmailVouched =
    user.emailVerified && !stored.some(({ email, emailVerified }) => emailVerified && email === user.email);
  const mayGoUnrecognised = !hasSureIdentity && !user.emailVerified;
  const risk = user.disabledAt ? 'Disabled, but may be able to sign up again' : 'May be unable to sign in';
  if (mayGoUnrecognised)
    notes.add(`${risk}: the user has no verified email, and no identity that is certain to match at login.`);
  const wantedUsername = input.username?.trim() || null;
  return {
    user,
    connections: stored,
    wantedUsername,
    knowsSignUpTime: Boolean(input.createdAt),
    notes: [...notes],
    mayBeLockedOut: mayGoUnrecognised && !user.disabledAt,
  };
}
