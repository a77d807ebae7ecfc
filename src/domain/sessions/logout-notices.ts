import type { EntityManager } from '@mikro-orm/postgresql';
import type { Change } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { LogoutNotice } from '../../model/users/logout-notice.js';
import type { Session } from '../../model/users/session.js';
import { enqueue } from '../../platform/jobs/queue.js';

/** By client id. Deleted clients count, since deleting one ends sessions too. */
export async function findBackchannelUris(
  em: EntityManager,
  clientIds: string[],
): Promise<Map<string, string>> {
  const rows = await em.execute<{ id: string; uri: string }[]>(
    'select id, backchannel_logout_uri as uri from clients where id in (?) and backchannel_logout_uri is not null',
    [[...new Set(clientIds)]],
  );
  return new Map(rows.map(({ id, uri }) => [id, uri]));
}

/** Has the clients that listen for it told that these sessions have ended. */
export async function queueLogoutNotices(
  { em, now }: Change,
  ended: Pick<Session, 'id' | 'applicationId' | 'clientId' | 'userId'>[],
): Promise<void> {
  if (ended.length === 0) return;
  const uris = await findBackchannelUris(
    em,
    ended.map(({ clientId }) => clientId),
  );
  const notices = ended
    .filter((session) => uris.has(session.clientId))
    .map((session) =>
      em.create(LogoutNotice, {
        applicationId: session.applicationId,
        clientId: session.clientId,
        sessionId: session.id,
        userId: session.userId,
        createdAt: now,
      }),
    );
  await enqueue(
    em,
    JOBS.deliverLogout,
    notices.map(({ id, clientId }) => ({ id, callee: clientId })),
  );
}
