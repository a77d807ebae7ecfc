// The gate's cookie for single sign-on is `secret.id`. Every login replaces the secret. The id stays, so that a logout
// still finds the browser's sessions if a new secret never reached it, or went to a thief.
import { digest, randomSecret } from '../../platform/secrets.js';

/** A browser has more than one only if its first logins ended at the same moment in several tabs. */
const MAX_IDS = 4;

export interface SessionCookies {
  browserHashes: string[];
  secretHashes: string[];
}

function idsIn(cookies: string[]): string[] {
  return [...new Set(cookies.flatMap((cookie) => cookie.split('.').slice(1).filter(Boolean)))].slice(
    0,
    MAX_IDS,
  );
}

export function readSessionCookies(cookies: string[]): SessionCookies {
  return {
    browserHashes: idsIn(cookies).map((id) => digest(id)),
    secretHashes: cookies.map((cookie) => digest(cookie.split('.')[0] ?? '')),
  };
}

/** The one cookie that replaces these. */
export function nextSessionCookie(cookies: string[]): {
  cookie: string;
  browserHash: string;
  secretHash: string;
} {
  const [id = randomSecret(), ...others] = idsIn(cookies);
  const secret = randomSecret();
  return { cookie: [secret, id, ...others].join('.'), browserHash: digest(id), secretHash: digest(secret) };
}
