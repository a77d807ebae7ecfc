import { isLiveClient, readClient, type Client } from '../../../model/applications/client.js';
import type { Runtime } from '../../../model/runtime.js';
import { parseId } from '../../../platform/input.js';
import { sql } from '../../../platform/sql.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import { findTarget, resourceParameter } from '../../tokens/requests/target.js';
import { startAttempt } from '../requests/attempts.js';
import { narrowChoices, readChoices, type Choices } from '../requests/choices.js';
import { readAuthorizeRequest, readClientFields, returnAddressOf } from '../requests/authorize-request.js';
import { askForConsent } from './consent.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { returnRefusal } from '../answers/refusals.js';

async function findOwnClient(
  { db }: Runtime,
  clientId: string,
  parameters: Record<string, unknown>,
): Promise<{ client: Client; offered: Choices } | undefined> {
  const id = parseId(clientId);
  if (!id) return undefined;
  const applicationId = sql`(select application_id from clients where id = ${id})`;
  const [client, offered] = await db.read((rows) =>
    Promise.all([readClient(rows, id), readChoices(rows, applicationId, parameters)]),
  );
  return isLiveClient(client) && !client.isOutside ? { client, offered } : undefined;
}

export async function begin(
  runtime: TokenRuntime,
  { parameters, browser }: LoginCallInput<'begin'>,
): Promise<NextStep> {
  const { db, settings, clock } = runtime;
  const { client_id: clientId, redirect_uri: redirectUri } = readClientFields(parameters);
  const own = await findOwnClient(runtime, clientId, parameters);
  if (!own) return askForConsent(runtime, parameters);
  const { client, offered } = own;
  const to = returnAddressOf(client, redirectUri, parameters);
  try {
    const target = await findTarget(db, client, resourceParameter.parse(parameters.resource));
    const request = await readAuthorizeRequest(runtime, { client, target, to }, parameters);
    const choices = narrowChoices(settings, offered, request);
    return await db.transact((rows) =>
      startAttempt({ runtime, rows, now: clock.now() }, { client, request, choices }, browser),
    );
  } catch (error) {
    if (error instanceof OAuthError) return returnRefusal(settings, to, error);
    throw error;
  }
}
