import { z } from 'zod';
import {
  AccountFeature,
  AccountLinking,
  Environment,
  MAX_ACCESS_TOKEN_TTL,
} from '../../model/applications/application.js';
import { ClientType, ExtraGrant } from '../../model/applications/client-row.js';
import { DAY } from '../../platform/clock.js';
import { duration, flag, idText, optionalText, requiredText, text } from '../../platform/input.js';
import { slugList } from '../providers/slug-list.js';
import { customClaims } from '../tokens/formats/custom-claims.js';
import { keySet } from './key-set.js';
import { MAX_REDIRECT_URI_LENGTH, redirectUriMistake } from './redirect-uris.js';

export const MAX_REDIRECT_URIS = 100;
export const MAX_ALLOWLIST_ENTRIES = 1000;
const MAX_SESSION_TTL = 3650 * DAY;

const redirectUri = requiredText(MAX_REDIRECT_URI_LENGTH).pipe(
  z.string().superRefine((uri, context) => {
    const mistake = redirectUriMistake(uri);
    if (mistake) context.addIssue(`${JSON.stringify(uri)} ${mistake}.`);
  }),
);

const redirectUris = z
  .array(redirectUri, 'Must be a list.')
  .max(MAX_REDIRECT_URIS, `At most ${MAX_REDIRECT_URIS} redirect URIs are allowed.`)
  .transform((uris) => [...new Set(uris)]);

const clientType = z.enum(ClientType, 'Must not be null.');

function optionalUrl(start: RegExp, message: string): ReturnType<typeof optionalText> {
  return optionalText(2048).refine((url) => url === null || (start.test(url) && URL.canParse(url)), message);
}

const httpsUrl = optionalUrl(/^https:\/\//i, 'Must be an https URL.');

export const allowlistSchema = z.object({
  // Neither null nor an empty entry is dropped: what was meant as a list must not turn into admitting everyone.
  allowlist: z
    .array(text(300), 'Must be a list.')
    .max(MAX_ALLOWLIST_ENTRIES, `Must have at most ${MAX_ALLOWLIST_ENTRIES} entries.`),
});

export const updateApplicationSchema = z
  .object({
    name: requiredText(100),
    description: optionalText(1000),
    environment: z.enum(Environment, 'Must not be null.'),
    redirectUris,
    clientType,
    requirePkce: flag,
    accountLinking: z.enum(AccountLinking, 'Must not be null.'),
    ...allowlistSchema.shape,
    claims: customClaims,
    accessTokenTtl: duration(1, MAX_ACCESS_TOKEN_TTL),
    refreshTokenTtl: duration(1, MAX_SESSION_TTL),
    sessionMaxAge: duration(1, MAX_SESSION_TTL),
    refreshGrace: duration(0, 60),
    singleSignOn: flag,
    singleSignOnMaxAge: duration(1, 365 * DAY),
    accountFeatures: z
      .array(z.enum(AccountFeature), 'Must be a list.')
      .transform((given) => Object.values(AccountFeature).filter((feature) => given.includes(feature))),
    logoUrl: httpsUrl,
    termsUrl: httpsUrl,
    privacyUrl: httpsUrl,
    supportUrl: optionalUrl(/^(https:\/\/|mailto:\S+@)/i, 'Must be an https or mailto: URL.'),
    providerOrder: slugList,
    brandColor: optionalText(20)
      .refine((color) => color === null || /^#?[\da-f]{6}$/i.test(color), 'Must be a colour such as #4f46e5.')
      .transform((color) => color && `#${color.slice(-6).toLowerCase()}`),
  })
  .partial();

export const createApplicationSchema = updateApplicationSchema
  .omit({ providerOrder: true })
  .extend({ name: requiredText(100) });

const resourceAccess = z.array(
  z.object({
    resourceId: idText,
    scopes: z.array(requiredText(100), 'Must be a list.').transform((scopes) => [...new Set(scopes)]),
  }),
  'Must be a list.',
);

export const updateClientSchema = z
  .object({
    name: requiredText(100),
    type: clientType,
    redirectUris,
    postLogoutRedirectUris: redirectUris,
    // Back-Channel Logout §2.2
    backchannelLogoutUri: optionalText(MAX_REDIRECT_URI_LENGTH).refine(
      (uri) => !uri || !/[#*]/.test(uri),
      'Must not have a fragment or a wildcard.',
    ),
    requirePkce: flag,
    idTokenOnRefresh: flag,
    grants: z.array(z.enum(ExtraGrant), 'Must be a list.').transform((grants) => [...new Set(grants)]),
    resourceAccess,
    jwks: keySet.nullable(),
    jwksUri: optionalText(MAX_REDIRECT_URI_LENGTH),
  })
  .partial();

export const createClientSchema = updateClientSchema.extend({ name: requiredText(100) });
