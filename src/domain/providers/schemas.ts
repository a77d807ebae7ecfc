import { z } from 'zod';
import { flag, optionalText, text, type Unchecked } from '../../platform/input.js';
import { parseScopes } from '../../upstream/credentials.js';
import type { CredentialsInput } from '../provider-settings/credentials.js';
import { domainList } from './domains.js';

const MAX_SCOPES = 100;
const MAX_GROUPS = 100;

const scopeList = z
  .array(text(4000))
  .transform((scopes) => parseScopes(scopes))
  .pipe(
    z
      .array(z.string(), 'Scopes must be printable ASCII, with no quotes or backslashes.')
      .max(MAX_SCOPES, `At most ${MAX_SCOPES} scopes are allowed.`),
  );

export const slugSchema = z.object({
  slug: text(40)
    .toLowerCase()
    .regex(/^([a-z\d]+([_-][a-z\d]+)*)?$/, 'Use letters, digits and single hyphens.')
    .refine((slug) => slug !== 'authorize', 'The slug "authorize" is reserved.')
    .nullish(),
});

/** Everything but the registration, which the catalog parses. */
export const optionsSchema = z
  .object({
    scopes: scopeList.nullable(),
    optionalScopes: scopeList.nullable().transform((scopes) => scopes ?? []),
    groups: z
      .array(text(255))
      .max(MAX_GROUPS, `At most ${MAX_GROUPS} groups are allowed.`)
      .nullable()
      .transform((groups) => groups ?? []),
    displayName: optionalText(100),
    autoProvision: flag,
    trustEmail: flag.nullable(),
    keepTokensFresh: flag,
    isEnabled: flag,
    emailDomains: domainList,
    isListed: flag,
    isRequiredForDomains: flag,
  })
  .partial();

export type ProviderInput = CredentialsInput & Unchecked<typeof slugSchema> & Unchecked<typeof optionsSchema>;
