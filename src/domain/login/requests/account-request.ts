// Every check on a request for the account page.
import { z } from 'zod';
import type { Client } from '../../../model/applications/client.js';
import type { Runtime } from '../../../model/runtime.js';
import { isolate } from '../../../platform/languages/isolate.js';
import { accountUrl, homePageOf, mayLinkBackTo, registeredUris } from '../../account/urls.js';
import { withParameters } from '../../applications/redirect-uris.js';
import { boundedTo, describeMistakes, optional } from '../../tokens/requests/parameters.js';
import type { AccountView } from '../account-contract.js';
import { pageText } from '../answers/page-text.js';
import { DeadEnd } from '../answers/refusals.js';
import type { LoginCallInput } from '../contract.js';
import { MAX_BYTES } from './authorize-request.js';

/** It travels on, encoded, in every URL of the page. */
export const MAX_RETURN_TO_BYTES = 512;

const parametersSchema = z.object({
  client_id: optional,
  return_to: boundedTo(MAX_RETURN_TO_BYTES),
  ui_locales: boundedTo(MAX_BYTES.ui_locales),
});

export interface AccountRequest {
  /** The default client, under which the page's logins are recorded. */
  client: Client;
  /** The client that sent the user, and the link back to it. */
  sender: Client;
  clientUrl: string | undefined;
  uiLocales: string | undefined;
  urls: Record<AccountView, string>;
}

function invalidLink(detail: string): DeadEnd {
  return new DeadEnd(pageText('accountPageUnavailable', ['notSetUp'], { detail }));
}

export function requireAccountPage(client: Client): Client {
  if (client.application.accountFeatures.length > 0) return client;
  throw invalidLink('The account page is turned off. An admin can turn it on in the application’s settings.');
}

export async function readAccountRequest(
  { findClient, settings }: Runtime,
  { applicationId, parameters: fields }: LoginCallInput<'account'>,
): Promise<AccountRequest> {
  const client = await findClient(applicationId);
  if (!client?.isDefault) throw invalidLink('No application has the ID in this URL.');
  requireAccountPage(client);
  const { data: parameters, error } = parametersSchema.safeParse(fields);
  if (error) throw invalidLink(describeMistakes(error));

  const { client_id: senderId, return_to: returnTo, ui_locales: uiLocales } = parameters;
  const sender = senderId ? await findClient(senderId) : client;
  if (sender?.application.id !== client.id)
    throw invalidLink('This application has no client with this client_id.');
  const registered = registeredUris(sender);
  if (returnTo && !mayLinkBackTo(registered, returnTo))
    throw invalidLink(
      `The return_to URL must have the same origin as a redirect URI of ${isolate(sender.name)}.`,
    );

  const urlOf = (path: string): string => withParameters(accountUrl(settings, client.id) + path, parameters);
  return {
    client,
    sender,
    clientUrl: returnTo ?? homePageOf(registered),
    uiLocales,
    urls: { overview: urlOf(''), delete: urlOf('/delete'), data: urlOf('/data') },
  };
}
