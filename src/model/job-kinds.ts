import type { JobKind } from '../platform/jobs/queue.js';

/** The names are stored with waiting jobs, so they never change. Twelve attempts span about 16 hours. */
export const JOBS = {
  revokeProviderConnections: { name: 'revoke_provider_connections', maxAttempts: 25 },
  distrustAddresses: { name: 'distrust_addresses', maxAttempts: 25 },
  confineEmails: { name: 'confine_emails', maxAttempts: 25 },
  emptyApplication: { name: 'empty_application', maxAttempts: 25 },
  endClientSessions: { name: 'end_client_sessions', maxAttempts: 25 },
  endResourceSessions: { name: 'end_resource_sessions', maxAttempts: 25 },
  announceEndedSessions: { name: 'announce_ended_sessions', maxAttempts: 25 },
  enforceAllowlist: { name: 'enforce_allowlist', maxAttempts: 25 },
  narrowGroups: { name: 'narrow_groups', maxAttempts: 25 },
  revokeAtProvider: { name: 'revoke_at_provider', maxAttempts: 12, callsOutside: true },
  deliverWebhook: { name: 'deliver_webhook', maxAttempts: 12, callsOutside: true },
  deliverLogout: { name: 'deliver_logout', maxAttempts: 12, callsOutside: true },
  refreshConnection: { name: 'refresh_connection', maxAttempts: 1, callsOutside: true },
  recheckGroups: { name: 'recheck_groups', maxAttempts: 1, callsOutside: true },
} satisfies Record<string, JobKind>;
