// Tells a grant that has ended for good from a refusal that may pass.
import type { ProviderDefinition } from './definition.js';
import type { ProviderFailure, ProviderError } from './provider-failure.js';

const REFRESH_TOKEN = /refresh[ _]?token|token was already used/i;
const OUR_FAULT =
  /grant[ _-]?type|secret|missing|required|not (allowed|authori[sz]ed|enabled|permitted|supported)/i;

/** For providers that use a code meant for the client's mistakes, and name the token only in words. */
export function blamesRefreshToken({ code, description }: ProviderError): boolean {
  const isVague = code === 'invalid_request' || code === 'unauthorized_client';
  return isVague && REFRESH_TOKEN.test(description) && !OUR_FAULT.test(description);
}

/** Reads the refusal of a refresh, and of nothing else. */
export function isDeadGrant(provider: ProviderDefinition, { refusal, kind }: ProviderFailure): boolean {
  if (!refusal) return false;
  if (provider.isDeadGrant?.(refusal)) return true;
  // A wrong client secret is the admin's to mend, and says nothing about the grant.
  return kind !== 'wrong_credentials' && /^invalid_(grant|refresh_token)$/.test(refusal.code);
}
