// What an answer to a revocation proves.
import { pick, pickList, pickText } from './json.js';
import { ProviderFailure } from './provider-failure.js';

const ENDED = /^(invalid_token|token_revoked|token_expired|account_inactive)$/;
// RFC 7009 §2.1: a live token of another client is refused with one of these.
const NOT_OURS = /^(invalid_grant|unauthorized_client|invalid_client|access_denied)$/;

/** A refusal that the provider did not put into an error. */
export function notRevoked(message: string): ProviderFailure {
  return new ProviderFailure('provider_refused', message, {
    refusal: { status: 200, code: '', description: '' },
  });
}

/** Whether the body of a successful answer says that nothing was revoked. */
export function deniesSuccess(body: unknown): boolean {
  const verdicts = [body, ...['success', 'revoked', 'response'].map((name) => pick(body, name))];
  return (
    verdicts.some((verdict) => verdict === false || verdict === 0) ||
    /^(error|fail)/i.test(pickText(body, 'status', 'result') ?? '') ||
    pickList(body, 'errors').length > 0
  );
}

/** RFC 7009 §2.2: a token that is already invalid is what was asked for. */
export function saysTokenEnded({ refusal }: ProviderFailure): boolean {
  return ENDED.test(refusal?.code ?? '');
}

/** Weaker than that: it counts only together with a dead refresh token. */
export function suggestsTokenEnded({ refusal }: ProviderFailure): boolean {
  if (!refusal || NOT_OURS.test(refusal.code)) return false;
  const { status, code, description } = refusal;
  const words = `${code} ${description}`;
  const blamesToken = /token|auth\b/i.test(words) && /invalid|expired|revoked|unknown/i.test(words);
  return status === 401 || status === 404 || ENDED.test(code) || blamesToken;
}
