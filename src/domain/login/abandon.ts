import { randomBytes } from 'node:crypto';
import { AddedClient } from '../../model/applications/added-client.js';
import { Application } from '../../model/applications/application.js';
import { Client } from '../../model/applications/client.js';
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Change } from '../../model/change.js';
import { userActor } from '../../model/events/event.js';
import type { LoginAttempt, ReturnAddress } from '../../model/logins/attempt.js';
import { isRegistered, urisInForce } from '../applications/redirect-uris.js';
import { countLogin } from '../figures/count-login.js';
import { aboutConfig } from '../providers/service.js';
import type { NextStep } from './contract.js';
import { DeadEnd, returnRefusal, type Refusal } from './refusals.js';

/** An admin who removes a redirect URI may have lost control of it. */
export async function clientStillAt(
  { em }: Change,
  attempt: LoginAttempt,
  { redirectUri }: ReturnAddress,
): Promise<Client> {
  const { applicationId, addedClientId: id } = attempt;
  // Also a deleted application, whose users are sent back with an error.
  const application = await em.findOneOrFail(Application, applicationId);
  const row = id ? await em.findOne(AddedClient, { id, deletedAt: null }) : application;
  const client = row && new Client(application, row);
  if (client && isRegistered(urisInForce(client), redirectUri)) return client;
  throw new DeadEnd(
    'This return address is no longer registered',
    'It was removed while you were signing in.',
  );
}

/** Records a failed login, and sends the user back with a reference under which admins find it. */
export async function abandon(
  change: Change,
  attempt: LoginAttempt,
  config: ProviderConfig | null,
  refused: Refusal,
): Promise<NextStep> {
  const { applicationId, request } = attempt;
  // A test login has no application to go back to.
  if (request.intent === 'test') throw new DeadEnd('This test login cannot go on', refused.message);
  const client = await clientStillAt(change, attempt, request);
  attempt.stage = 'finished';

  const { errorCode = refused.error, userId, details, personal } = refused.more;
  const reference = randomBytes(6).toString('hex');
  change.record(applicationId, 'login.failed', {
    actor: userActor(userId ?? null),
    reference,
    userId,
    personal,
    data: {
      client_id: client.id,
      error_code: errorCode,
      message: refused.message,
      ...(config && aboutConfig(config)),
      ...details,
    },
  });
  await countLogin(change, { applicationId, providerId: config?.providerId, outcome: errorCode });
  return returnRefusal(change.runtime.settings, request, refused, ` Reference: ${reference}`);
}
