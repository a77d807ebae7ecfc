import { HOUR } from '../clock.js';

/** The longest pause that a job's own back-off makes. */
export const MAX_RETRY_AFTER = 6 * HOUR;

/** RFC 9110 §10.2.3: the seconds that a `Retry-After` asks for, as a number or a date. Anything else asks for none. */
export function secondsToWait(header: string | undefined, now: Date): number {
  const value = header?.trim() ?? '';
  // `Date.parse` alone would take "-5" or "1.5" for a date.
  const untilDate = value.endsWith(' GMT') ? Math.ceil((Date.parse(value) - now.getTime()) / 1000) : 0;
  const seconds = /^\d+$/.test(value) ? Number(value) : untilDate;
  return seconds > 0 ? Math.min(seconds, MAX_RETRY_AFTER) : 0;
}
