// Changing how an account is signed in to, or deleting it, takes more than an old session or a stolen token.
import type { Session } from '../../model/users/session.js';
import { addSeconds, MINUTE } from '../../platform/clock.js';

export const RECENT_LOGIN_AGE = 10 * MINUTE;

/** Single sign-on does not count. Nor does `auth_time`, which many providers do not send. */
export function providerLoginOf({ providerLoginAt, createdAt }: Session): Date {
  return providerLoginAt ?? createdAt;
}

export function isRecent(providerLoginAt: Date, now: Date): boolean {
  return addSeconds(providerLoginAt, RECENT_LOGIN_AGE) > now;
}
