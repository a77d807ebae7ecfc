// Reads a profile into an identity whose every field is safe to store.
import type { Identity, UpstreamLogin } from '../contract.js';
import type { ProfileField, ProfileRule, UnsignedName } from '../kit/definition.js';
import { judgeEmail } from '../kit/email-trust.js';
import { pick, pickText, type JsonObject } from '../kit/json.js';
import { Problem } from '../kit/problem.js';
import { isPlainText, parseWebUrl, shorten, toLine, withoutLastSlash } from '../kit/text.js';
import type { Conversation } from './conversation.js';
import type { Server } from './server.js';

const STANDARD_CLAIMS: Omit<ProfileRule, 'source'> = {
  subject: 'sub',
  email: 'email',
  name: ['name', 'given_name family_name', 'preferred_username'],
  givenName: 'given_name',
  familyName: 'family_name',
  handle: 'preferred_username',
  avatar: 'picture',
};

const MAX_SUBJECT_LENGTH = 255;
const MAX_EMAIL_LENGTH = 254;
const MAX_NAME_LENGTH = 200;
const MAX_URL_LENGTH = 2048;
const LAST_SECOND_OF_9999 = 253_402_300_799;

const EMAIL = /^[^\s@<>,;"\p{C}]+@[^\s@<>,;".\p{C}]+(\.[^\s@<>,;".\p{C}]+)+$/u;
// İ and the Kelvin sign turn into ASCII when lower-cased, and would then match someone else's address.
const ASCII_IN_DISGUISE = /[\u0130\u212a]/;

function readPath(profile: JsonObject, path: string): unknown {
  if (!path.includes(' ')) return pick(profile, path);
  const parts = path.split(' ').map((part) => pickText(profile, part));
  return parts.filter(Boolean).join(' ');
}

/** A subject is never tidied: two that differ must stay different. */
function toSubject(value: unknown): string {
  const subject = Number.isSafeInteger(value) ? String(value) : value;
  if (
    typeof subject === 'string' &&
    subject.trim() &&
    subject.length <= MAX_SUBJECT_LENGTH &&
    isPlainText(subject)
  ) {
    return subject;
  }
  throw new Problem('invalid_answer', 'The profile has no usable user ID.', {
    advice: "Check that the scopes allow reading the profile, and any path to the user's ID in the settings.",
  });
}

function toEmail(value: unknown): string | null {
  const email = typeof value === 'string' ? value.trim() : '';
  return email.length <= MAX_EMAIL_LENGTH && EMAIL.test(email) && !ASCII_IN_DISGUISE.test(email)
    ? email
    : null;
}

function toName(value: unknown): string | null {
  return (typeof value === 'string' && shorten(toLine(value), MAX_NAME_LENGTH)) || null;
}

function toAvatarUrl(value: unknown): string | null {
  const url = typeof value === 'string' ? parseWebUrl(value.trim())?.href : undefined;
  return url && url.length <= MAX_URL_LENGTH ? url : null;
}

function toAuthTime(value: unknown): number | null {
  return typeof value === 'number' && value > 0 && value <= LAST_SECOND_OF_9999 ? Math.floor(value) : null;
}

export function readIdentity(
  { provider, client: { settings } }: Conversation,
  server: Server,
  login: Pick<UpstreamLogin, 'trustEmail'>,
  { profile, claims, unsigned }: { profile: JsonObject; claims?: JsonObject; unsigned?: UnsignedName },
): Identity {
  const rule = claims ? Object.assign({}, STANDARD_CLAIMS, provider.profile) : provider.profile;
  const read = (field: ProfileField = []): unknown =>
    typeof field === 'function'
      ? field(profile, settings)
      : [field]
          .flat()
          .map((path) => readPath(profile, path))
          .find((value) => value != null && value !== '');

  const { emailTrust } = provider;
  const trust = typeof emailTrust === 'function' ? emailTrust(settings, server.metadata) : emailTrust;
  const email = trust.rule === 'no_email' ? null : toEmail(read(rule.email));
  return {
    issuer:
      provider.namespace?.(settings, claims ?? profile) ?? withoutLastSlash(server.issuer ?? provider.id),
    subject: toSubject(read(rule.subject)),
    email,
    ...judgeEmail(trust, { email, profile, override: login.trustEmail }),
    name: toName(read(rule.name)) ?? toName(unsigned?.name),
    givenName: toName(read(rule.givenName) ?? unsigned?.givenName) ?? undefined,
    familyName: toName(read(rule.familyName) ?? unsigned?.familyName) ?? undefined,
    handle: toName(read(rule.handle)) ?? undefined,
    avatarUrl: toAvatarUrl(read(rule.avatar)),
    authTime: toAuthTime(claims?.auth_time),
  };
}
