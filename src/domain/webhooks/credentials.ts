// A user name and password in a webhook's URL are sent as Basic authentication (RFC 7617). The URL is stored and
// shown with one mask in place of both, since many services take an API key as the user name.
import { unescape } from 'node:querystring';
import { invalid } from '../../platform/errors/problem.js';

const MASK = '***';

export function withoutCredentials(url: string): string {
  const parsed = URL.parse(url);
  if (!parsed?.username && !parsed?.password) return url;
  return Object.assign(parsed, { username: '', password: '' }).href;
}

/** The URL as it may be shown, and the value of the `Authorization` header if it had credentials. */
export function takeCredentials(typed: string): { url: string; authorization?: string } {
  const parsed = URL.parse(typed);
  if (!parsed?.username && !parsed?.password) return { url: typed };
  const { username, password } = parsed;
  if (username === MASK && !password) {
    // Otherwise whoever may edit could have the stored secret sent to a URL of their own.
    throw invalid({
      field: 'url',
      message: `Enter the username and password in place of ${MASK} when you change the URL.`,
    });
  }
  if (/%3A/i.test(username))
    throw invalid({ field: 'url', message: 'The username must not contain a colon.' });
  const authorization = `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}`;
  return { url: Object.assign(parsed, { username: MASK, password: '' }).href, authorization };
}
