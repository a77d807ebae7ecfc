// What the descriptions of events are made of. Old events can still be read and redelivered, so a field that any
// release left out is optional.
import { z } from 'zod';

export type Fields = Record<string, z.ZodType>;

export interface EventDescription {
  summary: string;
  data: z.ZodObject;
}

export const id = (description: string): z.ZodType => z.guid().describe(description);
export const text = (description: string): z.ZodType => z.string().describe(description);
export const textOrNull = (description: string): z.ZodType => z.string().nullable().describe(description);
export const names = (description: string): z.ZodType => z.array(z.string()).describe(description);
export const count = (description: string): z.ZodType => z.int().nonnegative().describe(description);
export const flag = (description: string): z.ZodType => z.boolean().describe(description);
export const moment = (description: string): z.ZodType => z.iso.datetime().describe(description);

/** Makes fields optional, with a sentence that tells when they are there. */
export function sometimes(when: string, fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [
      name,
      field.optional().describe(`${field.description ?? ''} ${when}`),
    ]),
  );
}

export const personal = (fields: Fields): Fields =>
  sometimes('This field is erased when the user is deleted.', fields);

export const addedAfter = (release: '0.1.0' | '0.2.0', fields: Fields): Fields =>
  sometimes(`Missing from events recorded by version ${release} or earlier.`, fields);

export function event(summary: string, ...groups: Fields[]): EventDescription {
  const fields = groups.flatMap((group) => Object.entries(group));
  return {
    summary,
    data: z.strictObject({ application_id: id('The application’s ID.'), ...Object.fromEntries(fields) }),
  };
}

export const CHANGED = { changed: names('The names of the fields that changed, without their values.') };
export const PROVIDER = { provider: text('The ID of the provider, such as `github`.') };
export const CONFIG = {
  provider_config_id: id('The provider configuration’s ID.'),
  ...PROVIDER,
  slug: text('The provider configuration’s slug.'),
};
export const HOOK_CALL = {
  hook_status: z
    .int()
    .nullable()
    .describe('The HTTP status of the login hook’s response, or null if there was no response.'),
  hook_duration_ms: count('The duration of the call to the login hook, in milliseconds.'),
};
export const ORIGIN = {
  ip_address: textOrNull('The IP address that the login came from.'),
  user_agent: textOrNull('The User-Agent header of the login request.'),
};
