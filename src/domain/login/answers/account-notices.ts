// What the account page says of the last action or login. Anyone can write its URL, so that only picks among our messages.
import type { MessageKey } from '../../../platform/languages/language.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import type { Notice } from '../account-contract.js';
import { messageKeyOf } from './refusals.js';

const SUCCESSES = [
  'accountLinked',
  'accountUnlinked',
  'sessionEnded',
  'sessionsEnded',
  'appDisconnected',
  'signedInAgain',
  'signedOut',
] as const satisfies MessageKey[];
const FAILURES = [
  'alreadyRemoved',
  'neededToSignIn',
  'notOffered',
  'signInAgain',
  'pageWasStale',
] as const satisfies MessageKey[];

/** The value of the page's parameter `notice`. */
export type Outcome = (typeof SUCCESSES | typeof FAILURES)[number];

/** Their usual descriptions are for developers. */
const REFUSALS = new Map<unknown, MessageKey>([
  ['OTHER_USER', 'otherUser'],
  ['ATTEMPT_INVALID', 'pageWasStale'],
]);

function noticeOfErrorCode(errorCode: unknown, reference: string | undefined): Notice | undefined {
  const messageKey = REFUSALS.get(errorCode) ?? (typeof errorCode === 'string' && messageKeyOf(errorCode));
  return messageKey ? { messageKey, isSuccess: false, reference } : undefined;
}

export function noticeOf(outcome: Outcome): Notice {
  return { messageKey: outcome, isSuccess: SUCCESSES.some((key) => key === outcome) };
}

export function noticeOfRefusal({ more }: OAuthError): Notice | undefined {
  const notice = noticeOfErrorCode(more.errorCode, more.reference);
  return notice && { ...notice, hookMessage: more.hookMessage };
}

/** A refused login comes back to the page with the parameters that any client would get. */
export function noticeInUrl(parameters: Record<string, unknown>): Notice | undefined {
  const { notice, error_code: errorCode, error_description: description } = parameters;
  const outcome = [...SUCCESSES, ...FAILURES].find((key) => key === notice);
  if (outcome) return noticeOf(outcome);
  const reference =
    typeof description === 'string' ? /Reference: ([\da-f]{12})$/.exec(description)?.[1] : undefined;
  return noticeOfErrorCode(errorCode, reference);
}
