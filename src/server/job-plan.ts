import { enforceAllowlist, queueAllowlistSweeps } from '../domain/admission/enforce.js';
import { emptyApplication } from '../domain/applications/empty.js';
import { confineEmails, distrustAddresses } from '../domain/connections/distrust.js';
import { narrowGroups } from '../domain/connections/groups.js';
import { queueDueRefreshes, refreshAhead } from '../domain/connections/keep-fresh.js';
import { queueDueRechecks, recheckGroups } from '../domain/connections/recheck-groups.js';
import { revokeAtProvider } from '../domain/connections/revoke-at-provider.js';
import { revokeProviderConnections } from '../domain/connections/withdraw-config.js';
import { commitChange, commitRows } from '../domain/events/commit.js';
import { endClientSessions, endResourceSessions } from '../domain/sessions/batches.js';
import { announceEndedSessions } from '../domain/sessions/end-sessions.js';
import { deliverLogout } from '../domain/tokens/endpoints/back-channel.js';
import type { TokenRuntime } from '../domain/tokens/runtime.js';
import { deliverWebhook } from '../domain/webhooks/deliver.js';
import { SYSTEM } from '../model/events/event.js';
import { JOBS } from '../model/job-kinds.js';
import { HOUR, MINUTE } from '../platform/clock.js';
import type { JobPlan } from '../platform/jobs/queue.js';
import { cleanUp } from './clean-up.js';

/** All background work. */
export function jobPlan(runtime: TokenRuntime): JobPlan {
  return {
    handlers: [
      [JOBS.deliverWebhook, (job) => deliverWebhook(runtime, job)],
      [JOBS.deliverLogout, (job) => deliverLogout(runtime, job)],
      [
        JOBS.endClientSessions,
        ({ id }) => commitChange(runtime, SYSTEM, (change) => endClientSessions(change, id)),
      ],
      [
        JOBS.endResourceSessions,
        ({ id }) => commitChange(runtime, SYSTEM, (change) => endResourceSessions(change, id)),
      ],
      [
        JOBS.announceEndedSessions,
        ({ id }) => commitRows(runtime, SYSTEM, (change) => announceEndedSessions(change, id)),
      ],
      [JOBS.refreshConnection, ({ id }) => refreshAhead(runtime, id)],
      [JOBS.recheckGroups, async ({ id }) => void (await recheckGroups(runtime, SYSTEM, id))],
      [JOBS.narrowGroups, ({ id }) => commitChange(runtime, SYSTEM, (change) => narrowGroups(change, id))],
      [JOBS.enforceAllowlist, ({ id }) => enforceAllowlist(runtime, id)],
      [JOBS.revokeAtProvider, (job) => revokeAtProvider(runtime, job)],
      [
        JOBS.distrustAddresses,
        ({ id }) => commitChange(runtime, SYSTEM, (change) => distrustAddresses(change, id)),
      ],
      [JOBS.confineEmails, ({ id }) => commitChange(runtime, SYSTEM, (change) => confineEmails(change, id))],
      [JOBS.emptyApplication, ({ id }) => emptyApplication(runtime, id)],
      [
        JOBS.revokeProviderConnections,
        ({ id }) => commitChange(runtime, SYSTEM, (change) => revokeProviderConnections(change, id)),
      ],
    ],
    schedules: {
      keep_tokens_fresh: [MINUTE, () => queueDueRefreshes(runtime)],
      queue_group_checks: [5 * MINUTE, () => queueDueRechecks(runtime)],
      sweep_allowlists: [HOUR, () => queueAllowlistSweeps(runtime)],
      clean_up: [10 * MINUTE, () => cleanUp(runtime)],
      rotate_signing_keys: [HOUR, () => runtime.signingKeys.rotateIfDue(runtime.settings.keyRotationDays)],
    },
  };
}
