// Whether an import may believe that an address is verified.
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import { mayVouch, mayVouchUnconfigured, type ImportedAccount } from '../../upstream/imported.js';
import { maySpeakFor } from '../../upstream/kit/email-domains.js';

/** What an identity says of an address. Null where it says nothing. */
export interface Witness {
  email: string | null;
  emailVerified: boolean | null;
  isTrusted: boolean;
  /** Its provider's email domains, if it has any, include the user's email, which may not be its own. */
  coversUsersEmail: boolean;
}

/** If the account may belong to several of `configs`, each must trust it. */
export function isTrustedAt(
  configs: ProviderConfig[],
  providerId: string,
  account: ImportedAccount,
): boolean {
  const candidates = configs.filter((config) => config.providerId === providerId);
  return candidates.length > 0
    ? candidates.every((config) => mayVouch(config, account))
    : mayVouchUnconfigured(providerId, account);
}

export function coversEmail(configs: ProviderConfig[], providerId: string, email: string | null): boolean {
  return configs.every(
    (config) => config.providerId !== providerId || maySpeakFor(config.emailDomains, email),
  );
}

/** A file seldom says where an address came from, so each provider that it may have come from must be trusted. */
export function isBelievable(email: string, witnesses: Witness[]): boolean {
  const sources = witnesses.filter((witness) => (witness.email ?? email) === email);
  // Each shows another address now, but one of them may have given this one.
  if (sources.length === 0)
    return witnesses.every(({ isTrusted, coversUsersEmail }) => isTrusted && coversUsersEmail);
  return (
    sources.some((source) => source.isTrusted && source.email === email && source.emailVerified) ||
    sources.every((source) => source.isTrusted && source.emailVerified !== false)
  );
}
