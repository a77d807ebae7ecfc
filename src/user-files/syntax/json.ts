// Cuts JSON into records without holding the file: one on each line, a list, or a list inside an object.
// The streaming libraries stop at the first bad record, and hold a record of any size.
import { FileError, MAX_RECORD_LENGTH, TOO_LARGE, type Place } from '../shape.js';

/** `list` is the key of the object's list that it stood in. `isRealm` marks a top-level object with the key `realm`. */
export type JsonRecord = { place: Place; list?: string; isRealm?: boolean } & (
  { json: string } | { mistake: string }
);

const LISTS = ['users', 'data', 'identityProviders', 'federatedUsers'];
/** An object with one of these is a user, whatever lists it has. */
const ID_KEYS = ['external_id', 'externalId', 'user_id', 'localId'];
const MAX_KEY_LENGTH = 32;
/** A record that goes on for this long may never end. */
const GIVE_UP_LENGTH = 64 * MAX_RECORD_LENGTH;
const NOT_AN_OBJECT = 'This is not a JSON object.';
const LIST_BEFORE_ID =
  'This record has a list named users or data before its ID field. Put the ID field first.';
const CUT_SHORT = 'The record is truncated.';

const [LF, CR, SPACE, QUOTE, HASH, COMMA, SLASH, COLON, BACKSLASH] = [10, 13, 32, 34, 35, 44, 47, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT, BYTE_ORDER_MARK] = [91, 93, 123, 125, 0xfeff];

interface OpenRecord {
  place: Place;
  depth: number;
  /** Where it begins in the whole text. */
  start: number;
  /** What earlier chunks had of it, unless it is too large. */
  text: string;
}

export class JsonSplitter {
  private found: JsonRecord[] = [];
  private chunk = '';
  private offset = 0;
  private line = 1;
  private previous = LF;
  private depth = 0;
  private skipsLine = false;
  private hasBegun = false;
  private string: { start: number; head: string; isEscaped: boolean } | undefined;
  /** The last string directly inside a top-level object. */
  private key = '';
  private isRealm = false;
  private hasId = false;
  private list: { name?: string; depth: number; isInScalar: boolean } | undefined;
  private listed = 0;
  private record: OpenRecord | undefined;

  /** The records that end in this part of the text. */
  push(chunk: string): JsonRecord[] {
    this.chunk = chunk;
    for (let at = 0; at < chunk.length; at++) {
      const unit = chunk.charCodeAt(at);
      if (unit === LF || unit === CR) this.endLine(unit);
      else if (this.string) this.readString(this.string, unit, at);
      else if (unit > SPACE && unit !== BYTE_ORDER_MARK && !this.skipsLine) this.readMark(unit, at);
      this.previous = unit;
    }
    if (this.string) this.string.head = this.stringUpTo(this.string, chunk.length);
    if (this.record) this.keep(this.record);
    this.offset += chunk.length;
    return this.found.splice(0);
  }

  end(): JsonRecord[] {
    if (this.depth === 0) return [];
    const place = this.record?.place ?? { line: this.line };
    return [{ place, mistake: 'The file ends in the middle of its JSON. It may be truncated.' }];
  }

  private endLine(unit: number): void {
    if (unit === CR || this.previous !== CR) this.line++;
    this.skipsLine = false;
    // No string spans lines, so a lost quote spoils only its own record.
    this.string = undefined;
  }

  private stringUpTo({ start, head }: { start: number; head: string }, end: number): string {
    const from = Math.max(0, start - this.offset);
    return (head + this.chunk.slice(from, Math.min(end, from + MAX_KEY_LENGTH))).slice(0, MAX_KEY_LENGTH);
  }

  private readString(string: NonNullable<JsonSplitter['string']>, unit: number, at: number): void {
    if (string.isEscaped || unit === BACKSLASH) string.isEscaped = !string.isEscaped;
    else if (unit === QUOTE) {
      this.string = undefined;
      if (this.depth !== 1 || this.list) return;
      this.key = this.stringUpTo(string, at);
      if (this.hasId || !ID_KEYS.includes(this.key)) return;
      this.hasId = true;
      if (!this.record) this.found.push({ place: { line: this.line }, mistake: LIST_BEFORE_ID });
    }
  }

  private readMark(unit: number, at: number): void {
    const beginsLine = this.previous === LF || this.previous === CR;
    if (unit === OPEN_OBJECT && beginsLine && this.record?.depth === 0) {
      this.found.push({ place: this.record.place, mistake: CUT_SHORT });
      this.depth = 0;
    }
    if (this.depth === 0 && unit !== OPEN_OBJECT && unit !== OPEN_LIST) return this.readOutside(unit);
    if (this.list?.depth === this.depth) this.readBetween(this.list, unit, at);
    if (unit === QUOTE) this.string = { start: this.offset + at + 1, head: '', isEscaped: false };
    else if (unit === OPEN_OBJECT || unit === OPEN_LIST) this.open(unit, at);
    else if (unit === CLOSE_OBJECT || unit === CLOSE_LIST) this.close(at);
    else if (unit === COMMA) this.key = '';
    else if (unit === COLON && this.depth === 1 && !this.list) this.isRealm ||= this.key === 'realm';
  }

  /** Above the first record, any line is a title. */
  private readOutside(unit: number): void {
    if (unit === COMMA) return;
    this.skipsLine = true;
    if (this.hasBegun && unit !== HASH && unit !== SLASH)
      this.found.push({ place: { line: this.line }, mistake: NOT_AN_OBJECT });
  }

  private readBetween(list: NonNullable<JsonSplitter['list']>, unit: number, at: number): void {
    if (unit === COMMA || unit === CLOSE_LIST) list.isInScalar = false;
    else if (unit === OPEN_OBJECT) this.begin({ line: this.line, record: ++this.listed }, at);
    else if (!list.isInScalar) {
      list.isInScalar = true;
      const place = { line: this.line, record: ++this.listed };
      this.found.push({ place, list: list.name, mistake: NOT_AN_OBJECT });
    }
  }

  private begin(place: Place, at: number): void {
    this.record = { place, depth: this.depth, start: this.offset + at, text: '' };
  }

  private open(unit: number, at: number): void {
    if (this.depth === 0) {
      [this.hasBegun, this.isRealm, this.hasId, this.key] = [true, false, false, ''];
      if (unit === OPEN_OBJECT) this.begin({ line: this.line }, at);
      else this.list = { depth: 1, isInScalar: false };
    } else if (
      this.depth === 1 &&
      unit === OPEN_LIST &&
      !this.list &&
      !this.hasId &&
      LISTS.includes(this.key)
    ) {
      // So the object is no record itself.
      this.record = undefined;
      this.list = { name: this.key, depth: 2, isInScalar: false };
    }
    this.depth++;
  }

  private close(at: number): void {
    if (this.list?.depth === this.depth) this.list = undefined;
    const { record } = this;
    if (--this.depth !== record?.depth) return;
    this.record = undefined;
    const [place, list] = [record.place, this.list?.name];
    const isRealm = record.depth === 0 && this.isRealm;
    if (this.offset + at + 1 - record.start > MAX_RECORD_LENGTH) {
      this.found.push({ place, list, isRealm, mistake: TOO_LARGE });
    } else {
      const json = record.text + this.chunk.slice(Math.max(0, record.start - this.offset), at + 1);
      this.found.push({ place, list, isRealm, json });
    }
  }

  private keep(record: OpenRecord): void {
    const length = this.offset + this.chunk.length - record.start;
    const rest = this.chunk.slice(Math.max(0, record.start - this.offset));
    record.text = length > MAX_RECORD_LENGTH ? '' : record.text + rest;
    // Keycloak puts a realm's roles and groups before its users.
    if (length > GIVE_UP_LENGTH && !(this.isRealm && record.depth === 0))
      throw new FileError(`Line ${record.place.line}: ${TOO_LARGE} Nothing after it was read.`);
  }
}

export async function* jsonRecords(chunks: AsyncIterable<string>): AsyncIterable<JsonRecord[]> {
  const splitter = new JsonSplitter();
  for await (const chunk of chunks) yield splitter.push(chunk);
  yield splitter.end();
}

const MAY_HAVE_LONG_NUMBER = /[:,[]\s*-?(\d{16}|[\d.]+[eE])/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.]*(?:[eE][+-]?\d+)?/g;

/** Like `JSON.parse`, but a number whose digits could be lost, or already are, stays as it is written. */
export function parseKeepingDigits(json: string): unknown {
  if (!MAY_HAVE_LONG_NUMBER.test(json)) return JSON.parse(json);
  const isInexact = (token: string): boolean =>
    !token.startsWith('"') && (/e\+?\d/i.test(token) || Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER);
  return JSON.parse(json.replace(STRING_OR_NUMBER, (token) => (isInexact(token) ? `"${token}"` : token)));
}
