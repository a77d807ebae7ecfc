// Users as files have them. This folder imports nothing else of ours, and runs in the dashboard as in the command.

export const MAX_BATCH_USERS = 500;
export const MAX_RECORD_LENGTH = 256 * 1024;

export interface PortableIdentity {
  provider: string;
  subject?: string;
  issuer?: string;
  email?: string;
  emailVerified?: boolean;
  skip?: boolean;
}

/** As `importUsers` takes it. */
export interface PortableUser {
  externalId: string;
  email?: string;
  emailVerified?: boolean;
  verifiedByMail?: boolean;
  name?: string;
  givenName?: string;
  familyName?: string;
  picture?: string;
  isNamePinned?: boolean;
  isPicturePinned?: boolean;
  username?: string;
  disabled?: boolean;
  claims?: Record<string, unknown>;
  createdAt?: string;
  lastLoginAt?: string;
  identities: PortableIdentity[];
}

/** Where a provider signs people in. */
export interface Server {
  host: string;
  issuer?: string | null;
}

/** `provider` is the file's name for it. */
export interface FileIdentity extends PortableIdentity {
  /** What the file says that this name stands for. Null for a server of the team's own, whose name proves nothing. */
  kind?: string | null;
  /** Where the file says that it is from. */
  server?: Server;
  /** Without a mapping it is left out, and its user is not refused. */
  isOptional?: boolean;
  /** For the report, if it is imported. */
  note?: string;
}

export interface FileUser extends PortableUser {
  identities: FileIdentity[];
  notes?: string[];
}

/** Where a record begins. `record` is its number in a list, for files that are one long line. */
export interface Place {
  /** In an export of several files. */
  file?: string;
  line: number;
  record?: number;
}

export type Entry = { place: Place; user: FileUser } | { place: Place; mistake: string };

/** Reads a file from its start. `onProgress` gets the share that has been read. */
export type Entries = (onProgress: (share: number) => void) => AsyncIterable<Entry[]>;

export interface UserFile {
  /** Such as "Auth0". */
  title: string;
  encoding: string;
  entries: Entries;
}

/** The file as a whole cannot be read. */
export class FileError extends Error {}

/** One record cannot be read. */
export class RecordError extends Error {}

export const TOO_LARGE = `The record is larger than ${MAX_RECORD_LENGTH / 1024} KiB.`;

export function describePlace({ file, line, record }: Place): string {
  return [file, `line ${line}`, record && `record ${record}`].filter(Boolean).join(', ');
}

/** A value from a file, made safe for a terminal. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text).replace(/\p{C}/gu, '�');
}

export function entryAt(place: Place, read: () => FileUser): Entry {
  try {
    return { place, user: read() };
  } catch (error) {
    if (error instanceof RecordError) return { place, mistake: error.message };
    throw error;
  }
}

/** As in 1.08E+20, 583231.0 or 583,231. A hexadecimal id such as 12e45 has neither a point nor a sign. */
export function isRoundedNumber(id: string): boolean {
  return /^\d+([.,]\d+e[+-]?\d+|e\+\d+|[.,]0{1,2})$|^\d{1,3}(,\d{3})+$/i.test(id);
}
