import { isLiveClient, readClient, type Client } from '../../../model/applications/client.js';
import type { Runtime } from '../../../model/runtime.js';
import type { BrowserSession } from '../../../model/users/browser-session.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import { parseId } from '../../../platform/input.js';
import { sql } from '../../../platform/sql.js';
import { readHeld } from '../../sessions/browser-sessions.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import { findTarget, resourceParameter } from '../../tokens/requests/target.js';
import { narrowChoices, readChoices, type Choices } from '../requests/choices.js';
import {
  PARAMETER_NAMES,
  readAuthorizeRequest,
  readClientFields,
  returnAddressOf,
} from '../requests/authorize-request.js';
import { askForConsent } from './consent.js';
import { startLogin } from './single-sign-on.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { repeatRequest } from '../answers/carried-requests.js';
import { returnRefusal } from '../answers/refusals.js';

async function findOwnClient(
  { db }: Runtime,
  clientId: string,
  { parameters, sessionCookies }: LoginCallInput<'begin'>,
): Promise<{ client: Client; offered: Choices | undefined; held: BrowserSession[] } | undefined> {
  const id = parseId(clientId);
  if (!id) return undefined;
  const applicationId = sql`(select application_id from clients where id = ${id})`;
  const [client, offered, held] = await db.read((rows) =>
    Promise.all([
      readClient(rows, id),
      // A browser that has signed in before will probably not need them.
      sessionCookies?.length ? undefined : readChoices(rows, applicationId, parameters),
      readHeld(rows, sessionCookies, applicationId),
    ]),
  );
  return isLiveClient(client) && !client.isOutside ? { client, offered, held } : undefined;
}

export async function begin(runtime: TokenRuntime, call: LoginCallInput<'begin'>): Promise<NextStep> {
  const { db, settings } = runtime;
  const { parameters } = call;
  const { client_id: clientId, redirect_uri: redirectUri } = readClientFields(parameters);
  const own = await findOwnClient(runtime, clientId, call);
  if (!own) return askForConsent(runtime, call);
  const { client, offered, held } = own;
  const to = returnAddressOf(client, redirectUri, parameters);
  try {
    const target = await findTarget(db, client, resourceParameter.parse(parameters.resource));
    const request = await readAuthorizeRequest(runtime, { client, target, to }, parameters);
    if (client.application.singleSignOn && call.mayLackCookies)
      return repeatRequest('/oauth/authorize', PARAMETER_NAMES, parameters);
    const choicesIn = async (rows: Rows): Promise<Choices> =>
      narrowChoices(
        settings,
        offered ?? (await readChoices(rows, client.application.id, parameters)),
        request,
      );
    return await startLogin(runtime, { client, request, readChoices: choicesIn }, { ...call, held });
  } catch (error) {
    if (error instanceof OAuthError) return returnRefusal(settings, to, error);
    throw error;
  }
}
