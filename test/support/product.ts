// What `importPostern()` gives a suite. See environment.js.
export { startPostern } from '../../cli/start.js';
export { createLogger } from '../../src/platform/logging/logger.js';
export { readSettings } from '../../src/platform/settings/settings.js';
export { misdescribedEvents } from './stored-events.js';

/** Made here, since a suite's `Date` is another class than the one that this Postern knows. */
export function shiftedClock(offsetMs: () => number) {
  return { now: () => new Date(Date.now() + offsetMs()) };
}

declare global {
  function importPostern(): Promise<typeof import('./product.js')>;
}
