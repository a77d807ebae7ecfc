// How an attempt starts, whoever asked for it.
import { referenceTo, type Client } from '../../../model/applications/client.js';
import type { RowsChange } from '../../../model/change.js';
import { ATTEMPT_TTL, LoginAttempt, type AuthorizeRequest } from '../../../model/logins/attempt.js';
import { addSeconds } from '../../../platform/clock.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import type { NextStep } from '../contract.js';
import type { Choices } from './choices.js';
import { chooserStep, newHandle } from './chooser.js';
import { sendToProvider } from './upstream-login.js';

export function browserHashOf(browser: string[]): string {
  return digest(browser[0] ?? randomSecret());
}

/** Tied to the browser that begins it. */
export function newAttempt(
  { rows, now }: Pick<RowsChange, 'rows' | 'now'>,
  client: Client,
  request: LoginAttempt['request'],
  browserHash: string,
): LoginAttempt {
  return rows.create(LoginAttempt, {
    request,
    browserHash,
    createdAt: now,
    expiresAt: addSeconds(now, ATTEMPT_TTL),
    ...referenceTo(client),
  });
}

/** To the provider that the request names, or else to the chooser. */
export function startAttempt(
  change: Pick<RowsChange, 'runtime' | 'rows' | 'now'>,
  { client, request, choices }: { client: Client; request: AuthorizeRequest; choices: Choices },
  browser: string[],
): NextStep | Promise<NextStep> {
  const { runtime } = change;
  const attempt = newAttempt(change, client, request, browserHashOf(browser));
  const [first] = choices.configs;
  if (choices.isDecided && first) return sendToProvider(runtime, attempt, first);
  return chooserStep(runtime.settings, { attempt, handle: newHandle(attempt), client }, choices);
}
