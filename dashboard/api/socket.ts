import { createClient } from 'graphql-ws';

const MAX_RETRY_WAIT_MS = 15_000;

/** Carries subscriptions. It connects when the first one starts, and the cookie authenticates it. */
export const socket = createClient({
  url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (retries) =>
    new Promise((resolve) => setTimeout(resolve, Math.min(1000 * 2 ** retries, MAX_RETRY_WAIT_MS))),
});
