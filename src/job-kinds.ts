import type { JobKind } from './platform/jobs.js';

/** The names are stored with waiting jobs, so they never change. Twelve attempts span about 16 hours. */
export const JOBS = {
  deliverWebhook: { name: 'deliver_webhook', maxAttempts: 12, priority: 0 },
  refreshConnection: { name: 'refresh_connection', maxAttempts: 1, priority: 1 },
  revokeProviderConnections: { name: 'revoke_provider_connections', maxAttempts: 25, priority: 1 },
  emptyApplication: { name: 'empty_application', maxAttempts: 25, priority: 1 },
  revokeAtProvider: { name: 'revoke_at_provider', maxAttempts: 12, priority: 2 },
} satisfies Record<string, JobKind>;
