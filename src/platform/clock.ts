/** The one source of time for lifetimes, so that tests move it instead of sleeping. */
export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function addSeconds(time: Date, seconds: number): Date {
  return new Date(time.getTime() + seconds * 1000);
}

export function subtractSeconds(time: Date, seconds: number): Date {
  return addSeconds(time, -seconds);
}

export function epochSeconds(time: Date): number {
  return Math.floor(time.getTime() / 1000);
}
