// Reads what a login hook answered. There is one way to refuse, and anything unclear is a failure.
import type { CustomClaims } from '../../model/applications/application.js';
import { isObject, parseJson } from '../../upstream/kit/json.js';
import { customClaims } from '../tokens/formats/custom-claims.js';

export const MAX_MESSAGE_LENGTH = 500;

export type Verdict =
  | { outcome: 'allowed'; claims?: CustomClaims }
  | { outcome: 'denied'; message?: string }
  | { outcome: 'failed'; error: string };

function failed(error: string): Verdict {
  return { outcome: 'failed', error };
}

function cleanMessage(message: unknown): string | undefined {
  if (typeof message !== 'string') return undefined;
  const line = message
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return (
    Array.from(line.slice(0, 2 * MAX_MESSAGE_LENGTH))
      .slice(0, MAX_MESSAGE_LENGTH)
      .join('') || undefined
  );
}

/** An error never quotes the body's values, which may be another service's secrets. */
export function readAnswer(status: number, text: string): Verdict {
  if (status === 204) return { outcome: 'allowed' };
  if (status !== 200) return failed(`The hook returned status ${status}, but it must return 200 or 204.`);
  const body = parseJson(text);
  if (!isObject(body))
    return failed(
      'The hook returned 200 without a JSON object. To allow a login without adding claims, return 204.',
    );
  const { deny = false, message, claims, ...unknown } = body;
  // Whatever else is wrong with a refusal, `allowOnFailure` must not let it in.
  if (deny === true) return { outcome: 'denied', message: cleanMessage(message) };
  if (deny !== false || claims === undefined || Object.keys(unknown).length > 0)
    return failed('The hook must return either { "claims": {…} } or { "deny": true, "message": "…" }.');
  const parsed = customClaims.safeParse(claims);
  if (parsed.success) return { outcome: 'allowed', claims: parsed.data };
  return failed(`The hook’s claims are not valid. ${parsed.error.issues[0]?.message}`);
}
