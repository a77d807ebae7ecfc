// OpenID Connect Back-Channel Logout 1.0
import { SYSTEM } from '../../../model/events/event.js';
import { LogoutNotice } from '../../../model/users/logout-notice.js';
import { RetryLater, type JobRun } from '../../../platform/jobs/queue.js';
import { OutboundError } from '../../../platform/outbound/failures.js';
import { secondsToWait } from '../../../platform/outbound/retry-after.js';
import { sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { findBackchannelUris } from '../../sessions/logout-notices.js';
import { signLogoutToken } from '../formats/jwt.js';
import type { TokenRuntime } from '../runtime.js';

interface Miss {
  reason: string;
  /** §2.5: only then is the token sent again. */
  mayPass: boolean;
  retryAfter?: number;
}

async function post(runtime: TokenRuntime, uri: string, notice: LogoutNotice): Promise<Miss | undefined> {
  // Signed anew for each try, since it lives two minutes.
  const token = await signLogoutToken(runtime, await runtime.signingKeys.signer(), notice);
  try {
    const { status, headers } = await runtime.outbound.send(uri, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: `logout_token=${token}`,
    });
    if (status >= 200 && status < 300) return undefined;
    const mayPass = status >= 500 || status === 408 || status === 429;
    const retryAfter = secondsToWait(headers['retry-after'], runtime.clock.now());
    return { reason: `The client responded with status ${status}.`, mayPass, retryAfter };
  } catch (error) {
    if (error instanceof OutboundError) return { reason: error.message, mayPass: true };
    throw error;
  }
}

export async function deliverLogout(runtime: TokenRuntime, { id, isLastAttempt }: JobRun): Promise<void> {
  const [notice] = await runtime.db.read((rows) => rows.read(LogoutNotice, sql`id = ${id}`));
  if (!notice) return;
  const { applicationId, clientId, sessionId, userId } = notice;
  // As it is now: an admin may have mended the address, or lost control of it.
  const uri = (await runtime.db.read((rows) => findBackchannelUris(rows, [clientId]))).get(clientId);
  const miss = uri ? await post(runtime, uri, notice) : undefined;
  if (miss?.mayPass && !isLastAttempt)
    throw new RetryLater('The client did not accept the logout token.', miss.retryAfter);

  await commitRows(runtime, SYSTEM, (change) => {
    change.rows.remove(LogoutNotice, id);
    if (!miss) return;
    change.record(applicationId, 'session.logout_undelivered', {
      userId,
      data: { session_id: sessionId, client_id: clientId, reason: miss.reason },
    });
  });
}
