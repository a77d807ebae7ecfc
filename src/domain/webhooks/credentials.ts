// A user name and password in a webhook's URL are sent as Basic authentication (RFC 7617). The URL is stored and
// shown with a mask in place of the secret.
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
  // With no password, the user name is the secret: many services take an API key there.
  const secretPart = password ? 'password' : 'username';
  if (parsed[secretPart] === MASK) {
    // Otherwise whoever may edit could have the stored secret sent to a URL of their own.
    throw invalid({
      field: 'url',
      message: `Type the password in place of ${MASK} when you change the URL.`,
    });
  }
  if (/%3A/i.test(username))
    throw invalid({ field: 'url', message: 'The user name must not contain a colon.' });
  const authorization = `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}`;
  parsed[secretPart] = MASK;
  return { url: parsed.href, authorization };
}
