// Reads a profile into an identity whose every field is safe to store.
import type { Identity, UpstreamLogin } from '../contract.js';
import type { ProfileField, ProfileRule, UnsignedName } from '../kit/definition.js';
import { judgeEmail, trustOf } from '../kit/email-trust.js';
import { pick, pickText, type JsonObject } from '../kit/json.js';
import { expectedIssuer } from '../kit/location.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import { toAvatarUrl, toEmail, toName, toSubject } from '../kit/profile-values.js';
import { withoutLastSlash } from '../kit/text.js';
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

const LAST_SECOND_OF_9999 = 253_402_300_799;

function readPath(profile: JsonObject, path: string): unknown {
  if (!path.includes(' ')) return pick(profile, path);
  const parts = path.split(' ').map((part) => pickText(profile, part));
  return parts.filter(Boolean).join(' ');
}

function requireSubject(value: unknown): string {
  const subject = toSubject(value);
  if (subject !== null) return subject;
  throw new ProviderFailure('invalid_answer', 'The profile has no usable user ID.', {
    advice:
      'Check that the scopes allow reading the profile. If the settings have a path to the user ID, check that path too.',
  });
}

function toAuthTime(value: unknown): number | null {
  return typeof value === 'number' && value > 0 && value <= LAST_SECOND_OF_9999 ? Math.floor(value) : null;
}

export function readIdentity(
  { provider, client: { settings } }: Conversation,
  server: Server,
  login: Pick<UpstreamLogin, 'trustEmail' | 'emailDomains'>,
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

  const trust = trustOf(provider, settings, server.metadata);
  const email = trust.rule === 'no_email' ? null : toEmail(read(rule.email));
  const issuer =
    provider.namespace?.(settings, claims ?? profile) ?? withoutLastSlash(server.issuer ?? provider.id);
  const subject = requireSubject(read(rule.subject));
  const expected = expectedIssuer(provider, settings);
  const otherIds = provider.imports?.otherIds?.flatMap((path) => toSubject(read(path)) ?? []) ?? [];
  const importedIds = expected === issuer ? otherIds : [subject, ...otherIds];
  return {
    issuer,
    subject,
    aliases:
      importedIds.length > 0 ? importedIds.map((id) => ({ issuer: expected, subject: id })) : undefined,
    email,
    ...judgeEmail(trust, { email, profile, override: login.trustEmail, domains: login.emailDomains }),
    name: toName(read(rule.name)) ?? toName(unsigned?.name),
    givenName: toName(read(rule.givenName) ?? unsigned?.givenName) ?? undefined,
    familyName: toName(read(rule.familyName) ?? unsigned?.familyName) ?? undefined,
    handle: toName(read(rule.handle)) ?? undefined,
    avatarUrl: toAvatarUrl(read(rule.avatar)),
    authTime: toAuthTime(claims?.auth_time),
  };
}
