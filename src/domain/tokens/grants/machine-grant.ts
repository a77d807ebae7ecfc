// The grant `client_credentials` (RFC 6749 §4.4).
import { z } from 'zod';
import type { Client } from '../../../model/applications/client.js';
import type { Machine, MachineAccess } from '../../../model/applications/machine.js';
import { MINUTE, subtractSeconds } from '../../../platform/clock.js';
import { sql } from '../../../platform/sql.js';
import { signMachineToken } from '../formats/machine-token.js';
import { authenticateClient, authenticateNamedClient, type ClientCredentials } from '../requests/client.js';
import { invalidClient, OAuthError } from '../requests/errors.js';
import { optional } from '../requests/parameters.js';
import { splitScope } from '../requests/scopes.js';
import { canonicalUrl, resourceParameter } from '../requests/target.js';
import type { TokenRuntime } from '../runtime.js';

export const machineRequestSchema = z.object({
  scope: optional,
  resource: resourceParameter,
  /** Auth0's name for `resource`. */
  audience: resourceParameter,
});
type MachineRequest = z.infer<typeof machineRequestSchema>;

async function authenticateMachine(runtime: TokenRuntime, credentials: ClientCredentials): Promise<Machine> {
  if (credentials.clientId === undefined) throw invalidClient();
  const machine = await runtime.findMachine(credentials.clientId);
  if (machine && authenticateClient(machine.client, credentials, runtime.clock.now())) return machine;
  await authenticateNamedClient(runtime, credentials);
  throw new OAuthError(
    'unauthorized_client',
    'The client must be confidential and have the CLIENT_CREDENTIALS grant type.',
  );
}

/** RFC 8707 §2. Never the application's own API, which would take the machine for a user. */
function chooseAccess(access: MachineAccess[], { resource, audience }: MachineRequest): MachineAccess {
  const [first, second] = access;
  if (!first) throw new OAuthError('invalid_target', 'The client has no resource in its resourceAccess.');
  const asked = [resource, audience].flat().filter((url) => url !== undefined);
  if (asked.length === 0) {
    if (!second) return first;
    throw new OAuthError(
      'invalid_target',
      'The client has access to several resources. Specify one in the resource parameter.',
    );
  }
  const urls = asked.map(canonicalUrl);
  const named = access.find((entry) => urls.every((url) => url === entry.resource.canonicalUrl));
  if (named) return named;
  throw new OAuthError(
    'invalid_target',
    "The resource or audience must be the URL of one resource in the client's resourceAccess.",
  );
}

/** RFC 6749 §3.3. The listed scopes are both the limit and the default. */
function chooseScope({ scopes }: MachineAccess, requested = ''): string {
  const names = splitScope(requested);
  if (names.every((name) => scopes.includes(name))) return (names.length > 0 ? names : scopes).join(' ');
  throw new OAuthError(
    'invalid_scope',
    `The scope must be a subset of the scopes that the client has for this resource: ${scopes.join(' ') || '(none)'}`,
  );
}

/** Once a minute, and never behind a lock, so that a busy client's requests do not queue for its row. */
async function noteToken({ db, clock }: TokenRuntime, { id, lastTokenAt }: Client): Promise<void> {
  const now = clock.now();
  const due = subtractSeconds(now, MINUTE);
  if (lastTokenAt !== null && lastTokenAt > due) return;
  await db.read((rows) =>
    rows.query(sql`
      update clients set last_token_at = ${now}
      where id = (select id from clients where id = ${id} and (last_token_at is null or last_token_at <= ${due})
                  for no key update skip locked)`),
  );
}

export async function machineGrant(
  runtime: TokenRuntime,
  request: MachineRequest,
  credentials: ClientCredentials,
): Promise<object> {
  const { client, access } = await authenticateMachine(runtime, credentials);
  const chosen = chooseAccess(access, request);
  const scope = chooseScope(chosen, request.scope);
  const token = await signMachineToken(runtime, client, chosen.resource, scope);
  await noteToken(runtime, client);
  return {
    access_token: token,
    token_type: 'Bearer',
    expires_in: client.application.accessTokenTtl,
    scope: scope || undefined,
  };
}
