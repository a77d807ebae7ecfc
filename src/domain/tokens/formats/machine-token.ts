// The access token of a client that acts as itself. It has no session, and nothing is stored for it.
import { randomUUID } from 'node:crypto';
import type { Client } from '../../../model/applications/client.js';
import type { Resource } from '../../../model/applications/resource.js';
import { splitScope } from '../requests/scopes.js';
import type { TokenRuntime } from '../runtime.js';
import { ACCESS_TOKEN_TYPE, sign, type AccessClaims } from './jwt.js';

/** As at Auth0. A user's `sub` is a UUID, so the two never meet (RFC 9700 §4.15). */
function subjectOf(clientId: string): string {
  return `${clientId}@clients`;
}

/** RFC 9068 §2.2 */
export async function signMachineToken(
  runtime: TokenRuntime,
  { id, application }: Client,
  resource: Resource,
  scope: string,
): Promise<string> {
  return sign(
    runtime,
    await runtime.signingKeys.signer(),
    { typ: ACCESS_TOKEN_TYPE, ttl: application.accessTokenTtl },
    {},
    { sub: subjectOf(id), aud: resource.url, client_id: id, scope, jti: randomUUID() },
  );
}

/** Null unless the token is a machine's, and its client could still get one like it. */
export async function findResourceOfMachineToken(
  { findMachine }: TokenRuntime,
  { sub, aud, client_id: clientId, scope }: AccessClaims,
): Promise<Resource | null> {
  const machine = sub === subjectOf(clientId) ? await findMachine(clientId) : null;
  const access = machine?.access.find(({ resource }) => resource.url === aud);
  return access && splitScope(scope).every((name) => access.scopes.includes(name)) ? access.resource : null;
}
