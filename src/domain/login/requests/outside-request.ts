// An authorize request whose client no admin has added. Anyone can make one, so no error here may redirect.
import { Application } from '../../../model/applications/application.js';
import {
  findRegistration,
  namesDocument,
  type ClientRegistration,
  type ClientMetadata,
} from '../../../model/applications/client-registration.js';
import type { Client } from '../../../model/applications/client.js';
import { Resource } from '../../../model/applications/resource.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import { sql } from '../../../platform/sql.js';
import { fetchClientDocument } from '../../resources/client-document.js';
import { describeOutsideClient } from '../../resources/outside-clients.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import { canonicalUrl, readTarget, type Target } from '../../tokens/requests/target.js';
import { isEmpty, narrowChoices, readChoices, type Choices } from './choices.js';
import { readAuthorizeRequest, readClientFields, returnAddressOf } from './authorize-request.js';
import { DeadEnd, refusal } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';
import { shutOut } from '../rules/lost-client.js';

export interface OutsideRequest {
  client: Client;
  target: Target;
  request: AuthorizeRequest;
  choices: Choices;
}

export function cannotSignIn(detail: string): DeadEnd {
  return new DeadEnd(pageText('appCannotSignIn', ['notSetUp'], { detail }));
}

async function requireRegistration(runtime: Runtime, clientId: string): Promise<ClientRegistration> {
  const registration = await findRegistration(runtime.db, clientId, runtime.clock.now());
  if (registration) return registration;
  const detail = 'No client has the client_id in this sign-in link.';
  throw new DeadEnd(pageText('unknownApplication', ['notSetUp'], { detail }));
}

async function fetchDocument(runtime: Runtime, url: string): Promise<ClientMetadata> {
  try {
    return await fetchClientDocument(runtime, url);
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    throw cannotSignIn(`The client ID metadata document was rejected. ${error.message}`);
  }
}

export async function readOpenResource(rows: Rows, url: unknown): Promise<Resource | undefined> {
  const [resource] = await rows.readSettings(
    Resource,
    sql`canonical_url = ${canonicalUrl(url) ?? null} and deleted_at is null and allow_outside_clients`,
  );
  return resource;
}

/** The resource is what names the application. */
function findOpenResource(
  { db }: Runtime,
  fields: Record<string, unknown>,
): Promise<{ application: Application; target: Target; offered: Choices }> {
  return db.read(async (rows) => {
    const resource = await readOpenResource(rows, fields.resource);
    const application = resource && (await rows.settingsById(Application, resource.applicationId));
    if (!resource || !application || application.deletedAt) {
      throw cannotSignIn(
        'The resource parameter must be the URL of one resource that allows third-party clients (invalid_target).',
      );
    }
    const [target, offered] = await Promise.all([
      readTarget(rows, resource),
      readChoices(rows, application.id, fields),
    ]);
    return { application, target, offered };
  });
}

export async function readOutsideRequest(
  runtime: TokenRuntime,
  fields: Record<string, unknown>,
): Promise<OutsideRequest> {
  const { client_id: clientId, redirect_uri: redirectUri } = readClientFields(fields);
  const registration = namesDocument(clientId) ? undefined : await requireRegistration(runtime, clientId);
  // Before the document, so that nothing is fetched for a resource that takes no outside client.
  const { application, target, offered } = await findOpenResource(runtime, fields);
  const metadata = registration ?? (await fetchDocument(runtime, clientId));
  const client = describeOutsideClient(application, registration?.id ?? clientId, metadata);
  const blocked = sql`clients where application_id = ${application.id} and outside_id = ${client.id} and blocked_at is not null`;
  if (await runtime.db.read((rows) => rows.exists(blocked))) throw shutOut('blockedBy', application.name);
  const to = returnAddressOf(client, redirectUri, fields);
  try {
    const request = await readAuthorizeRequest(runtime, { client, target, to }, fields);
    const choices = narrowChoices(runtime.settings, offered, request);
    if (isEmpty(choices)) throw refusal('PROVIDER_NOT_CONFIGURED');
    return { client, target, request, choices };
  } catch (error) {
    throw error instanceof OAuthError ? cannotSignIn(`${error.message} (${error.code})`) : error;
  }
}
