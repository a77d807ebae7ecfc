import type { IncomingMessage } from 'node:http';
import type { Clock } from '../src/platform/clock.js';
import type { Upstream } from '../src/upstream/contract.js';
import type { ApiClient } from './api-client.js';
import type { GateCookies } from './cookies.js';

/** What every route of the gate works with. */
export interface Gate {
  url: string;
  api: ApiClient;
  upstream: Upstream;
  cookies: GateCookies;
  clock: Clock;
  addressOf: (request: IncomingMessage) => string | undefined;
}
