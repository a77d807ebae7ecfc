import { z } from 'zod';
import { isStorable } from '../../../platform/input.js';

const MAX_VALUE_BYTES = 4096;

function whatIsWrong({ input }: { input: unknown }): string {
  if (input == null) return 'is missing';
  return Array.isArray(input) ? 'must be sent once, as a string' : 'must be a string';
}

export const required = z.string({ error: whatIsWrong }).trim().min(1, 'is missing');

/** RFC 6749 §3.1: a parameter with no value counts as left out. */
export const optional = z
  .string({ error: whatIsWrong })
  .nullish()
  .transform((value) => value?.trim() || undefined);

/** Returned to the application exactly as it came, so it is not trimmed. The limit is in bytes, since it is stored. */
function opaqueUpTo(maxBytes: number): z.ZodType<string | undefined, string | undefined> {
  return z
    .string('must be sent once, as a string')
    .refine((value) => Buffer.byteLength(value) <= maxBytes, `must be at most ${maxBytes} bytes long`)
    .refine(isStorable, 'must not contain NUL characters or invalid Unicode')
    .optional()
    .transform((value) => value || undefined);
}

/** An optional parameter that may be stored. */
export function boundedTo(maxBytes: number): z.ZodType<string | undefined> {
  return optional.pipe(opaqueUpTo(maxBytes));
}

export const opaque = opaqueUpTo(MAX_VALUE_BYTES);
export const bounded = boundedTo(MAX_VALUE_BYTES);

export function describeMistakes(error: z.ZodError): string {
  return error.issues.map(({ path, message }) => `The parameter ${path.join('.')} ${message}.`).join(' ');
}
