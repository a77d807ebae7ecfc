import type { Change } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { LogoutNotice } from '../../model/users/logout-notice.js';
import type { Session } from '../../model/users/session.js';
import type { Statements } from '../../platform/database/statements.js';
import { addJobs } from '../../platform/jobs/queue.js';
import { arrayOf, sql } from '../../platform/sql.js';

export type SessionReference = Pick<Session, 'id' | 'applicationId' | 'clientId' | 'userId'>;

/** By client id. Deleted clients count, since deleting one ends sessions too. */
export async function findBackchannelUris(
  statements: Statements,
  clientIds: string[],
): Promise<Map<string, string>> {
  const found = await statements.run<{ id: string; uri: string }>(sql`
    select id, backchannel_logout_uri as uri from clients
    where id = any(${arrayOf([...new Set(clientIds)], 'uuid')}) and backchannel_logout_uri is not null`);
  return new Map(found.map(({ id, uri }) => [id, uri]));
}

/** Has the clients that listen for it told that these sessions have ended. */
export async function queueLogoutNotices(
  { statements, now }: Change,
  ended: SessionReference[],
): Promise<void> {
  if (ended.length === 0) return;
  const uris = await findBackchannelUris(
    statements,
    ended.map(({ clientId }) => clientId),
  );
  const jobs = ended
    .filter(({ clientId }) => uris.has(clientId))
    .map(({ id: sessionId, applicationId, clientId, userId }) => {
      const { id } = statements.create(LogoutNotice, {
        applicationId,
        clientId,
        sessionId,
        userId,
        createdAt: now,
      });
      return { id, callee: clientId };
    });
  if (jobs.length > 0) statements.defer(addJobs(JOBS.deliverLogout, jobs));
}
