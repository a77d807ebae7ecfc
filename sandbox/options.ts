import type { Clock } from '../src/platform/clock.js';

/** URLs are public ones, without a last slash. */
export interface SandboxOptions {
  sandboxUrl: string;
  apiUrl: string;
  gateUrl: string;
  demoApplicationId: string;
  /** Every key of the sandbox is derived from it, so tokens and cookies outlive a restart. */
  secret: string;
  clock: Clock;
}
