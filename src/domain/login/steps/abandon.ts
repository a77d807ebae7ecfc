import { readClient, type Client } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import type { LoginAttempt, ReturnAddress } from '../../../model/logins/attempt.js';
import { mayReturnTo } from '../../applications/redirect-uris.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import type { NextStep } from '../contract.js';
import { failDeviceLogin, lockWaitingDevice } from '../rules/device-outcomes.js';
import { lostClient } from '../rules/lost-client.js';
import { recordFailure } from '../rules/outcomes.js';
import { DeadEnd, returnRefusal } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

/** An admin who removes a redirect URI may have lost control of it. */
export async function requireStillAt(
  { rows }: RowsChange,
  attempt: LoginAttempt,
  client: Client | null,
  { redirectUri }: ReturnAddress,
): Promise<Client> {
  if (!client) throw await lostClient(rows, attempt);
  if (mayReturnTo(client, redirectUri)) return client;
  throw new DeadEnd(pageText('addressRemoved', ['removedMeanwhile']));
}

/** Records a failed login, and sends the user back with a reference under which admins find it. */
export async function abandon(
  change: RowsChange,
  attempt: LoginAttempt,
  config: ProviderConfig | null,
  refused: OAuthError,
): Promise<NextStep> {
  const { request } = attempt;
  // A test login has no application to go back to.
  if (request.intent === 'test') throw new DeadEnd({ title: 'Test login failed', message: refused.message });
  attempt.stage = 'finished';
  if (request.intent === 'device')
    return failDeviceLogin(change, await lockWaitingDevice(change, request), config, refused);
  // Also of a deleted application, whose users are sent back with an error.
  const client = await requireStillAt(
    change,
    attempt,
    await readClient(change.rows, attempt.clientId),
    request,
  );
  const reference = recordFailure(change, { client, grant: 'authorization_code' }, config, refused);
  return returnRefusal(change.runtime.settings, request, refused, ` Reference: ${reference}`);
}
