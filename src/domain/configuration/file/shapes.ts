// The kinds of value in a configuration file. Each is read, written and described in one place, so the parser, exports
// and the JSON Schema cannot drift apart. Whether a value is acceptable is for the services to say.
import { closest, distance } from 'fastest-levenshtein';
import { parseId } from '../../../platform/input.js';
import { joinPath } from './mistakes.js';
import { BadValue, isNull, type Reading } from './reading.js';
import type { Entry, Tree } from './syntax.js';
import { fillVariables } from './variables.js';

type JsonSchema = Record<string, unknown>;

export interface Shape<Value> {
  schema: JsonSchema;
  read(tree: Tree, path: string, reading: Reading): Value;
  /** As an export and a plan show it. Undefined leaves the field out. */
  write(value: Value): unknown;
}

export type ValueOf<Of> = Of extends Shape<infer Value> ? Value : never;

const same = <Value>(value: Value): Value => value;

function orVariable(schema: JsonSchema): JsonSchema {
  return { anyOf: [schema, { type: 'string', pattern: '\\$\\{[A-Za-z_]\\w*\\}' }] };
}

/** A value with a fixed spelling. `parse` returns undefined for any other. */
function word<Value>(
  schema: JsonSchema,
  expected: string,
  parse: (text: string) => Value | undefined,
): Shape<Value> {
  return {
    schema: orVariable(schema),
    read(tree, _path, reading) {
      const value = parse(reading.word(tree, expected));
      if (value === undefined) throw new BadValue(expected);
      return value;
    },
    write: same,
  };
}

export const text: Shape<string> = {
  schema: { type: 'string' },
  read: (tree, _path, reading) => reading.text(tree),
  write: same,
};

export const integer = word(
  { type: 'integer', minimum: 0 },
  'Must be a whole number, with no unit or leading zero.',
  (digits) => (/^(0|[1-9]\d{0,14})$/.test(digits) ? Number(digits) : undefined),
);

const FLAGS = new Map([
  ['true', true],
  ['false', false],
]);

export const flag = word({ type: 'boolean' }, 'Must be true or false.', (typed) =>
  FLAGS.get(typed.toLowerCase()),
);

export const uuid = word(
  { type: 'string', pattern: '^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$' },
  'Must be a UUID. Generate a UUID with: uuidgen',
  (typed) => parseId(typed) ?? undefined,
);

export const version = word(
  { const: 1 },
  'Must be 1. This release of Postern supports no other version.',
  (typed) => (typed === '1' ? 1 : undefined),
);

/** The file has an enum's GraphQL names. */
export function choice<Value extends string>(members: Record<string, Value>): Shape<Value> {
  const names = Object.keys(members);
  return {
    ...word({ enum: names }, `Must be one of ${names.join(', ')}.`, (typed) => members[typed.toUpperCase()]),
    write: (value) => value.toUpperCase(),
  };
}

/** Text that is never written. */
export function secret(rule?: { pattern: RegExp; message: string }): Shape<string> {
  return {
    schema: rule ? orVariable({ type: 'string', pattern: rule.pattern.source }) : text.schema,
    read(tree, _path, reading) {
      if (tree.kind === 'scalar' && /^\$[A-Z_][A-Z\d_]*$/.test(tree.text))
        throw new BadValue('Write a variable with braces, as in ${NAME}.');
      const value = reading.text(tree).trim();
      if (value === '') throw new BadValue('Must not be empty. Leave it out to keep the stored secret.');
      if (rule && !rule.pattern.test(value)) throw new BadValue(rule.message);
      return value;
    },
    write: () => undefined,
  };
}

export function nullable<Value>(shape: Shape<Value>): Shape<Value | null> {
  return {
    schema: { anyOf: [shape.schema, { type: 'null' }] },
    read: (tree, path, reading) => (isNull(tree) ? null : shape.read(tree, path, reading)),
    write: (value) => (value === null ? null : shape.write(value)),
  };
}

export function list<Value>(item: Shape<Value>): Shape<Value[]> {
  return {
    schema: { type: 'array', items: item.schema },
    read(tree, path, reading) {
      if (tree.kind !== 'list') throw new BadValue('Must be a list. Write an empty list as [].');
      return tree.items.map((inner, index) => {
        const innerPath = joinPath(path, index);
        return reading.at(innerPath, inner.line, () => item.read(inner, innerPath, reading));
      });
    },
    write: (values) => values.map((value) => item.write(value)),
  };
}

function entriesOf(tree: Tree): Entry[] {
  if (tree.kind !== 'map') throw new BadValue('Must be an object, with "name: value" for each field.');
  return tree.entries;
}

/** Anything else is not repeated in a message: a slip of the keyboard can make a secret part of a key. */
function looksLikeName(key: string): boolean {
  return /^[A-Za-z][A-Za-z_-]{0,29}$/.test(key);
}

function unknownField(key: string, known: string[]): string {
  if (!looksLikeName(key)) return 'Unknown field. Check for a space after each colon.';
  const nearest = closest(key, known);
  const advice =
    distance(key, nearest) <= 3 ? `Did you mean "${nearest}"?` : `The valid fields are ${known.join(', ')}.`;
  return `Unknown field "${key}". ${advice}`;
}

type Fields = Record<string, [shape: Shape<unknown>, description: string]>;

type Values<Of extends Fields, Needed extends keyof Of> = { [Name in Needed]: ValueOf<Of[Name][0]> } & {
  [Name in keyof Of]?: ValueOf<Of[Name][0]>;
};

export interface RecordShape<Value> extends Shape<Value> {
  write(value: Value): Record<string, unknown>;
}

export function record<Of extends Fields, Needed extends keyof Of & string = never>(
  fields: Of,
  required: Needed[] = [],
): RecordShape<Values<Of, Needed>> {
  const shapes = new Map(Object.entries(fields).map(([name, [shape]]) => [name, shape]));
  const properties = Object.entries(fields).map(
    ([name, [{ schema }, description]]) => [name, { description, ...schema }] as const,
  );
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(properties),
      required,
      additionalProperties: false,
    },
    read(tree, path, reading) {
      const values: Record<string, unknown> = {};
      for (const { key, line, value } of entriesOf(tree)) {
        const [shape, innerPath] = [shapes.get(key), joinPath(path, key)];
        if (shape) values[key] = reading.at(innerPath, line, () => shape.read(value, innerPath, reading));
        else reading.refuse({ line, path, message: unknownField(key, [...shapes.keys()]) });
      }
      for (const name of required.filter((name) => !(name in values)))
        reading.refuse({ line: tree.line, path, message: `The field "${name}" is required.` });
      return values as Values<Of, Needed>;
    },
    write(value) {
      const written = [...shapes].map(
        ([name, shape]) => [name, value[name] === undefined ? undefined : shape.write(value[name])] as const,
      );
      return Object.fromEntries(written.filter(([, field]) => field !== undefined));
    },
  };
}

/** A provider's settings, whose names its catalog entry decides. */
export const providerSettings: Shape<Record<string, unknown>> = {
  schema: {
    type: 'object',
    additionalProperties: { anyOf: [text.schema, list(text).schema, { type: 'null' }] },
  },
  read(tree, path, reading) {
    const entries = entriesOf(tree).map(({ key, line, value }) => {
      if (!looksLikeName(key))
        throw new BadValue('Has an unknown setting. Check for a space after each colon.');
      const shape = value.kind === 'list' ? list(text) : nullable(text);
      const innerPath = joinPath(path, key);
      return [
        key,
        reading.at<unknown>(innerPath, line, () => shape.read(value, innerPath, reading)),
      ] as const;
    });
    return Object.fromEntries(entries);
  },
  write: same,
};

/** What some version of YAML reads as a flag or a number. */
export const AMBIGUOUS =
  /^(true|false|yes|no|on|off|[-+]?(\.inf|\.nan|infinity|nan|0x[\da-f]+|0o[0-7]+|(\d[\d_]*(\.\d*)?|\.\d+)(e[-+]?\d+)?))$/i;
const MAX_JSON_DEPTH = 32;

function keyOf(key: string): string {
  return fillVariables(key, () => {
    throw new BadValue('A key cannot contain a variable. For the text "${", write "$${".');
  });
}

/** With no field to give a type, a flag or a number must be spelled as JSON would spell it. */
function readJson(tree: Tree, path: string, reading: Reading, depth = 0): unknown {
  if (depth > MAX_JSON_DEPTH) throw new BadValue('Is nested too deeply.');
  const inner = (value: Tree): unknown => readJson(value, path, reading, depth + 1);
  if (tree.kind === 'list') return tree.items.map(inner);
  if (tree.kind === 'map')
    return Object.fromEntries(tree.entries.map(({ key, value }) => [keyOf(key), inner(value)]));
  if (isNull(tree)) return null;
  if (tree.isQuoted || !AMBIGUOUS.test(tree.text)) return reading.text(tree);
  const value = FLAGS.get(tree.text) ?? Number(tree.text);
  if (JSON.stringify(value) === tree.text) return value;
  const message =
    'This value is ambiguous in YAML. If it is text, put it in quotes. Otherwise write true, false or a plain number.';
  return reading.refuse({ line: tree.line, path, message });
}

export function jsonObject<Value extends object>(): Shape<Value> {
  return {
    schema: { type: 'object' },
    read(tree, path, reading) {
      entriesOf(tree);
      return readJson(tree, path, reading) as Value;
    },
    write: same,
  };
}
