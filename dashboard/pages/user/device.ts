import { deviceOf } from '../../../src/platform/pages/device.js';

/** "Firefox on Windows", or the user agent's own words if it is none that we know. */
export function deviceName(userAgent: string | null): string {
  if (!userAgent) return 'Unknown device';
  const device = deviceOf(userAgent);
  return device ? `${device.browser} on ${device.system}` : userAgent;
}
