import type { Identity, ProviderSettings } from '../contract.js';
import type { EmailTrust, ProviderDefinition } from './definition.js';
import { maySpeakFor } from './email-domains.js';
import { isTrue, pick, type JsonObject } from './json.js';
import type { Metadata } from './metadata.js';

export function verifiedBy(...flags: string[]): EmailTrust {
  return { rule: 'flags', flags };
}

export function neverVerified(because: string): EmailTrust {
  return { rule: 'never', because };
}

export const NO_FLAG = neverVerified('the provider does not say whether it verified the email');

export const SHARED_HOST = neverVerified(
  'anyone can create a tenant on this host and give its users any email',
);

export function trustOf(
  { emailTrust }: ProviderDefinition,
  settings: ProviderSettings,
  metadata?: Metadata,
): EmailTrust {
  return typeof emailTrust === 'function' ? emailTrust(settings, metadata) : emailTrust;
}

export function judgeEmail(
  trust: EmailTrust,
  {
    email,
    profile,
    override,
    domains,
  }: { email: string | null; profile: JsonObject; override: boolean | null; domains: string[] },
): Pick<Identity, 'emailVerified' | 'emailVerifiedReason'> {
  const verdict = (emailVerified: boolean, emailVerifiedReason: string): ReturnType<typeof judgeEmail> => ({
    emailVerified,
    emailVerifiedReason,
  });
  if (email === null || trust.rule === 'no_email') return verdict(false, 'The provider sent no email.');
  if (!maySpeakFor(domains, email))
    return verdict(false, 'The email is outside this provider’s email domains.');
  if (override !== null)
    return verdict(override, `This provider’s email trust setting (trust_email) is ${override}.`);
  if (trust.rule === 'implied') return verdict(true, 'The provider sends only verified emails.');
  if (trust.rule === 'never') return verdict(false, `The email is not trusted, because ${trust.because}.`);

  const unmet = trust.flags.find((flag) => !isTrue(pick(profile, flag)));
  if (unmet === undefined) return verdict(true, `The provider sent ${trust.flags.join(' and ')} as true.`);
  const missing = pick(profile, unmet) == null;
  return verdict(
    false,
    missing ? `The provider did not send ${unmet}.` : `The provider's ${unmet} is not true.`,
  );
}
