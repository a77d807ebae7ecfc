// Building blocks for parsing what people type.
import { z } from 'zod';
import { DAY } from './clock.js';
import { invalid } from './errors/problem.js';
import { lowerCaseAscii } from './letter-case.js';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** The id in its stored form, or null if it cannot be one. */
export function parseId(id: string): string | null {
  const cleaned = id.trim().toLowerCase();
  return UUID.test(cleaned) ? cleaned : null;
}

/** PostgreSQL holds neither NUL nor half a surrogate pair. */
export function isStorable(value: string): boolean {
  return !value.includes('\0') && value.isWellFormed();
}

export function normalizeEmail(email: string): string {
  return lowerCaseAscii(email.trim());
}

export function text(maxLength: number): z.ZodString {
  return z
    .string('Must be text.')
    .trim()
    .max(maxLength, `Must be at most ${maxLength} characters long.`)
    .refine(isStorable, 'Must not contain NUL characters or invalid Unicode.');
}

export function requiredText(maxLength: number): z.ZodString {
  return text(maxLength).min(1, 'Must not be empty.');
}

/** Empty text means none. */
export function optionalText(maxLength: number): z.ZodType<string | null> {
  return text(maxLength)
    .transform((value) => value || null)
    .nullable();
}

export function wholeNumber(min: number, max: number): z.ZodNumber {
  const message = `Must be a whole number from ${min} to ${max}.`;
  return z.int(message).min(min, message).max(max, message);
}

function inLargestUnit(seconds: number): string {
  const [count, unit] = seconds > 0 && seconds % DAY === 0 ? [seconds / DAY, 'day'] : [seconds, 'second'];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/** A number of seconds. The message names its units, so it is also right in a form that counts in minutes. */
export function duration(min: number, max: number): z.ZodNumber {
  const message = `Must be between ${inLargestUnit(min)} and ${inLargestUnit(max)}.`;
  return z.int(message).min(min, message).max(max, message);
}

export const flag = z.boolean('Must be true or false.');

export const idText = z.string().transform(parseId).pipe(z.string('Must be a UUID.'));

export const emailAddress = text(254)
  .regex(/^[^\s@]+@[^\s@]+$/, 'Must be a valid email.')
  .transform(normalizeEmail);

/** Reports every mistake together, each by its field. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw invalid(
    ...result.error.issues.map(({ path, message }) => ({
      field: path.filter((part) => typeof part === 'string').join('.'),
      ...(path.some((part) => typeof part === 'number') && { path: path.join('.') }),
      message,
    })),
  );
}

/** Drops what an update left out, so that it can be assigned over the stored values. */
export function givenFields<Input extends object>(input: Input): Partial<Input> {
  return Object.fromEntries(
    Object.entries(input).filter(([, value]) => value !== undefined),
  ) as Partial<Input>;
}

type Present<Filters> = { [Name in keyof Filters]?: NonNullable<Filters[Name]> };

/** Drops the filters that were left out or null: both mean "any". */
export function givenFilters<Filters extends object>(filters: Filters): Present<Filters> {
  return Object.fromEntries(Object.entries(filters).filter(([, value]) => value != null)) as Present<Filters>;
}

/** What a caller hands to a service that parses it with `Schema`. A null gets its refusal there. */
export type Unchecked<Schema extends z.ZodType> = {
  [Name in keyof z.input<Schema>]?: z.input<Schema>[Name] | null;
};
