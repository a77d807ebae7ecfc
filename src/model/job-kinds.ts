import type { JobKind } from '../platform/jobs.js';

/** The names are stored with waiting jobs, so they never change. Twelve attempts span about 16 hours. */
export const JOBS = {
  revokeProviderConnections: { name: 'revoke_provider_connections', maxAttempts: 25 },
  distrustAddresses: { name: 'distrust_addresses', maxAttempts: 25 },
  emptyApplication: { name: 'empty_application', maxAttempts: 25 },
  endClientSessions: { name: 'end_client_sessions', maxAttempts: 25 },
  endResourceSessions: { name: 'end_resource_sessions', maxAttempts: 25 },
  announceEndedSessions: { name: 'announce_ended_sessions', maxAttempts: 25 },
  enforceAllowlist: { name: 'enforce_allowlist', maxAttempts: 25 },
  narrowGroups: { name: 'narrow_groups', maxAttempts: 25 },
  revokeAtProvider: {
    name: 'revoke_at_provider',
    maxAttempts: 12,
    calls: { table: 'provider_revocations', column: 'provider_config_id' },
  },
  deliverWebhook: {
    name: 'deliver_webhook',
    maxAttempts: 12,
    calls: { table: 'webhook_deliveries', column: 'webhook_id' },
  },
  deliverLogout: {
    name: 'deliver_logout',
    maxAttempts: 12,
    calls: { table: 'logout_notices', column: 'client_id' },
  },
  refreshConnection: {
    name: 'refresh_connection',
    maxAttempts: 1,
    calls: { table: 'connections', column: 'provider_config_id' },
  },
  recheckGroups: {
    name: 'recheck_groups',
    maxAttempts: 1,
    calls: { table: 'connections', column: 'provider_config_id' },
  },
} satisfies Record<string, JobKind>;
