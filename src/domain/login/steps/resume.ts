// What holds whenever a browser comes back to an attempt, from the chooser or from the provider.
import type { RowsChange } from '../../../model/change.js';
import { LoginAttempt } from '../../../model/logins/attempt.js';
import { digest } from '../../../platform/secrets.js';
import { sql, type Sql } from '../../../platform/sql.js';
import type { NextStep } from '../contract.js';
import { DeadEnd } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';
import { browserHashOf } from '../requests/attempts.js';

export function unknownLink(): DeadEnd {
  return new DeadEnd(pageText('linkNotValid', ['incompleteOrOld', 'startAgain']));
}

function requireOpen(attempt: LoginAttempt | undefined, browser: string[]): LoginAttempt {
  if (!attempt) throw unknownLink();
  attempt.browserHash ??= browserHashOf(browser);
  // RFC 9700 §4.7: otherwise someone could have a victim finish a login of theirs.
  if (!browser.some((mark) => digest(mark) === attempt.browserHash)) {
    throw new DeadEnd(pageText('otherBrowser', ['orCookiesBlocked', 'startAgain']));
  }
  if (attempt.stage === 'claimed' || attempt.stage === 'finished') {
    throw new DeadEnd(pageText('linkUsed', ['worksOnce']), 'ATTEMPT_USED');
  }
  return attempt;
}

export async function lockOpenAttempt(
  { rows }: RowsChange,
  where: Sql,
  browser: string[],
): Promise<LoginAttempt> {
  const [attempt] = await rows.hold(LoginAttempt, sql`${where} for update`);
  return requireOpen(attempt, browser);
}

/** The gate keeps nothing, so each step reminds it of the login's language. */
export function inLanguageOf({ request }: LoginAttempt, next: NextStep): NextStep {
  return request.intent === 'test' ? next : Object.assign(next, { uiLocales: request.uiLocales });
}
