// What an identity from a file is worth at a configuration, before anyone has signed in with it.
import { findDefinition } from './catalog/index.js';
import type { ProviderSettings } from './contract.js';
import type { ImportedAccount, ProviderDefinition } from './kit/definition.js';
import { maySpeakFor } from './kit/email-domains.js';
import { trustOf } from './kit/email-trust.js';
import { expectedIssuer, locate } from './kit/location.js';
import { parseWebUrl } from './kit/text.js';

export type { ImportedAccount };

export { toAvatarUrl, toEmail, toName, toSubject } from './kit/profile-values.js';

interface Configuration {
  providerId: string;
  settings: ProviderSettings;
  trustEmail: boolean | null;
  emailDomains: string[];
}

export interface ImportedIdentity {
  issuer: string;
  subject: string;
}

/** Why an imported identity may never match a login. */
export type Doubt = 'other_issuer' | 'not_admitted' | 'foreign_id' | 'app_scoped';

export function hasUnknownIssuer({ providerId, issuer }: { providerId: string; issuer: string }): boolean {
  return findDefinition(providerId)?.imports?.unknownIssuer === issuer;
}

/** Where a configuration's users sign in. Its issuer is null if it has none, or one for each tenant. */
export function serverOf({ providerId, settings }: Pick<Configuration, 'providerId' | 'settings'>): {
  host: string;
  issuer: string | null;
} {
  const provider = findDefinition(providerId);
  // The sandbox has no address outside `postern dev`.
  const location = provider ? locate(provider, settings, providerId) : { discover: providerId };
  const [url, issuer] =
    'discover' in location
      ? [location.discover, location.discover]
      : [location.authorization, location.issuer];
  return {
    host: parseWebUrl(url)?.host ?? providerId,
    issuer: issuer && parseWebUrl(issuer) ? issuer : null,
  };
}

/** Only an export of ours gives an issuer, and its subject is then as a login gave it. */
export function locateIdentity(
  { providerId, settings }: Configuration,
  { subject, issuer }: { subject: string; issuer?: string | null },
): ImportedIdentity {
  if (issuer) return { issuer, subject };
  const provider = findDefinition(providerId);
  return {
    issuer: provider ? expectedIssuer(provider, settings) : providerId,
    subject: provider?.imports?.cleanId?.(subject, settings) ?? subject,
  };
}

function isOtherIssuer(
  provider: ProviderDefinition,
  settings: ProviderSettings,
  issuer: string | null,
): boolean {
  return issuer !== null && issuer !== expectedIssuer(provider, settings) && !provider.isIssuer?.(issuer);
}

function admits(
  { imports }: ProviderDefinition,
  settings: ProviderSettings,
  account: ImportedAccount,
): boolean | undefined {
  return imports?.admits ? imports.admits(account, settings) : true;
}

function doubtAboutId(providerId: string, subject: string): Doubt | undefined {
  const rule = findDefinition(providerId)?.imports;
  if (rule?.isForeignId?.(subject)) return 'foreign_id';
  return rule?.isAppScoped?.(subject) ? 'app_scoped' : undefined;
}

/** Then the user's verified address may have to find them. */
export function isDoubtfulId(providerId: string, subject: string): boolean {
  return doubtAboutId(providerId, subject) !== undefined;
}

export function doubtAbout(config: Configuration, account: ImportedAccount): Doubt | undefined {
  const { providerId, settings } = config;
  const provider = findDefinition(providerId);
  if (!provider || isOtherIssuer(provider, settings, account.issuer)) return 'other_issuer';
  if (admits(provider, settings, account) === false) return 'not_admitted';
  return doubtAboutId(
    providerId,
    locateIdentity(config, { subject: account.id, issuer: account.issuer }).subject,
  );
}

/** Whether a file may say on this account's word that an address is verified. Never if a login would not believe it. */
export function mayVouch(
  { providerId, settings, trustEmail, emailDomains }: Configuration,
  account: ImportedAccount,
): boolean {
  const provider = findDefinition(providerId);
  if (!provider || isOtherIssuer(provider, settings, account.issuer)) return false;
  if (!maySpeakFor(emailDomains, account.email)) return false;
  const { rule } = trustOf(provider, settings);
  const isOurJudgement = account.issuer !== null && account.issuer !== provider.imports?.unknownIssuer;
  if (rule === 'no_email' || !(admits(provider, settings, account) ?? isOurJudgement)) return false;
  return trustEmail ?? (rule !== 'never' && (isOurJudgement || !provider.imports?.overstatesEmail));
}

/** The same for a provider that has no configuration. One that anyone can host is then a server that nobody knows. */
export function mayVouchUnconfigured(providerId: string, account: ImportedAccount): boolean {
  const provider = findDefinition(providerId);
  if (!provider || provider.settings?.some(({ namesHost }) => namesHost)) return false;
  return mayVouch({ providerId, settings: {}, trustEmail: null, emailDomains: [] }, account);
}
