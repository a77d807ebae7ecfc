// Reads the values of a record as people and programs write them, or says which one cannot be read.
import { isRoundedNumber, quote, RecordError } from '../shape.js';
import { parseKeepingDigits } from '../syntax/json.js';
import { isSpreadsheetError } from '../syntax/marks.js';

/** As databases, their clients, pandas and JavaScript write a missing value. */
const NOTHING = /^([Nn]ull|NULL|\(null\)|[[<]NULL[\]>]|<null>|\\N|None|NaN|nan|NaT|<NA>|N\/A|undefined|)$/;
const FLAGS = new Map<string, boolean>([
  ...'true t yes y 1 on wahr vrai verdadero vero'.split(' ').map((word) => [word, true] as const),
  ...'false f no n 0 off falsch faux falso'.split(' ').map((word) => [word, false] as const),
]);
const TIME =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;
/** Below this a count since 1970 is of seconds, and from it on of milliseconds. */
const FIRST_IN_MILLISECONDS = 1e11;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseTime(text: string): number {
  if (/^\d{9,13}$/.test(text)) return Number(text) * (Number(text) < FIRST_IN_MILLISECONDS ? 1000 : 1);
  const [
    ,
    year,
    month,
    day,
    hour = '0',
    minute = '00',
    second = '00',
    fraction = '',
    zone,
    zoneMinutes = '00',
  ] = TIME.exec(text) ?? [];
  const date = `${year}-${month}-${day}`;
  // February 30 would become a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return NaN;
  const time = `${hour.padStart(2, '0')}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  return Date.parse(`${date}T${time}${zone ? `${zone}:${zoneMinutes}` : 'Z'}`);
}

export class Fields {
  constructor(
    readonly values: Record<string, unknown>,
    private readonly path = '',
  ) {}

  static parse(json: string): Fields {
    try {
      return new Fields(parseKeepingDigits(json) as Record<string, unknown>);
    } catch {
      // The parser's own message quotes the record, which may hold a hash or a token.
      throw new RecordError('This is not valid JSON.');
    }
  }

  has(name: string): boolean {
    return Object.hasOwn(this.values, name);
  }

  mistake(name: string, message: string): RecordError {
    return new RecordError(`${this.path}${name} ${message}`);
  }

  /** Null is a surname, so here only an empty value is none. */
  prose(name: string): string | undefined {
    const value = this.values[name] ?? '';
    if (typeof value !== 'string' && typeof value !== 'number') throw this.mistake(name, 'must be text.');
    return String(value).trim() || undefined;
  }

  text(name: string): string | undefined {
    const text = this.prose(name);
    if (text !== undefined && isSpreadsheetError(text))
      throw this.mistake(
        name,
        `is ${quote(text)}, which is a spreadsheet error value. Export the file again.`,
      );
    return text === undefined || NOTHING.test(text) ? undefined : text;
  }

  id(name: string): string | undefined {
    const id = this.text(name);
    const value = this.values[name];
    if (!isRoundedNumber(id ?? '') && (typeof value !== 'number' || Number.isInteger(value))) return id;
    const mend = 'Export the file again, and keep that column as text.';
    throw this.mistake(name, `is ${quote(id ?? '')}: a spreadsheet has converted it to a number. ${mend}`);
  }

  requiredId(name: string): string {
    const id = this.id(name);
    if (id === undefined) throw this.mistake(name, 'is missing.');
    return id;
  }

  flag(name: string): boolean | undefined {
    const value = this.values[name];
    if (typeof value === 'boolean') return value;
    const text = this.text(name);
    const flag = FLAGS.get(text?.toLowerCase() ?? '');
    if (text === undefined || flag !== undefined) return flag;
    throw this.mistake(name, `must be true or false, not ${quote(text)}.`);
  }

  /** Without a zone, it is in UTC. */
  time(name: string): string | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const time = new Date(parseTime(text));
    if (time.getUTCFullYear() >= 1970 && time.getUTCFullYear() <= 9999) return time.toISOString();
    throw this.mistake(name, `must be written like 2024-01-31T09:30:00Z, not ${quote(text)}.`);
  }

  /** It may be JSON inside text. */
  private nested(name: string): unknown {
    const value = this.values[name] ?? undefined;
    if (typeof value !== 'string') return value;
    try {
      return NOTHING.test(value.trim()) ? undefined : parseKeepingDigits(value);
    } catch {
      throw this.mistake(name, 'is not valid JSON.');
    }
  }

  object(name: string): Fields {
    const value = this.nested(name) ?? {};
    if (!isObject(value)) throw this.mistake(name, 'must be a JSON object.');
    return new Fields(value, `${this.path}${name}.`);
  }

  list(name: string): Fields[] {
    const value = this.nested(name) ?? [];
    if (!Array.isArray(value) || !value.every(isObject))
      throw this.mistake(name, 'must be a list of objects.');
    return value.map((item, at) => new Fields(item, `${this.path}${name}[${at}].`));
  }

  /** The same, with each key as `rename` gives it. */
  renamed(rename: (key: string) => string): Fields {
    const entries = Object.entries(this.values).map(([key, value]) => [rename(key), value] as const);
    return new Fields(Object.fromEntries(entries), this.path);
  }
}
