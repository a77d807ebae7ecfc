import { findRegistration, namesDocument } from '../../../model/applications/client-registration.js';
import type { ClientRow, ExtraGrant } from '../../../model/applications/client-row.js';
import type { Client } from '../../../model/applications/client.js';
import type { Runtime } from '../../../model/runtime.js';
import { invalidClient, OAuthError } from './errors.js';

export interface ClientCredentials {
  clientId: string | undefined;
  secretHash: string | undefined;
  /** The client with this id has sent an assertion, which is verified and spent. */
  isSigned: boolean;
}

/** Whether it is the secret before the last rotation, and still works. */
export function isPreviousSecret(
  {
    previousSecretHash,
    previousSecretExpiresAt,
  }: Pick<ClientRow, 'previousSecretHash' | 'previousSecretExpiresAt'>,
  secretHash: string | undefined,
  now: Date,
): boolean {
  return (
    previousSecretExpiresAt !== null && previousSecretExpiresAt > now && secretHash === previousSecretHash
  );
}

function isSecretOf({ row }: Client, secretHash: string | undefined, now: Date): boolean {
  return secretHash === row.clientSecretHash || isPreviousSecret(row, secretHash, now);
}

/**
 * Whether the caller is the client that a grant was issued to. One with a secret or keys must prove it, or this throws.
 * A public one names itself, unless it is the default one; a secret is ignored, as some libraries always send one.
 */
export function authenticateClient(
  client: Client,
  { clientId, secretHash, isSigned }: ClientCredentials,
  now: Date,
): boolean {
  if (clientId !== undefined && clientId !== client.id) return false;
  if (isSigned) return true;
  if (client.row.requiresAssertion)
    throw invalidClient(
      'The metadata document of this client declares private_key_jwt. Send a client_assertion.',
    );
  if (client.type === 'public') return clientId !== undefined || client.isDefault;
  if (clientId && isSecretOf(client, secretHash, now)) return true;
  throw invalidClient();
}

/** Whether it can begin a login: a document needs no registration. */
async function isOutsideClient({ db, clock }: Runtime, clientId: string): Promise<boolean> {
  return namesDocument(clientId) || (await findRegistration(db, clientId, clock.now())) !== undefined;
}

/**
 * RFC 6749 §5.2. On any other error, an application with a mistyped id would sign its users out, and an outside
 * client would keep a registration that has expired.
 */
export async function requireKnownClient(
  runtime: Runtime,
  clientId: string | undefined,
): Promise<Client | null> {
  if (clientId === undefined) return null;
  const client = await runtime.findClient(clientId);
  if (client || (await isOutsideClient(runtime, clientId))) return client;
  throw new OAuthError('invalid_client', 'No client has this client_id.', { reason: 'client_unknown' });
}

/** For a token that leads to no client: a wrong secret is reported all the same, and so tells a thief nothing. */
export async function authenticateNamedClient(
  runtime: Runtime,
  credentials: ClientCredentials,
): Promise<void> {
  const client = await requireKnownClient(runtime, credentials.clientId);
  if (client) authenticateClient(client, credentials, runtime.clock.now());
}

/** The client whose credentials these are. Null for an unknown or a public one. */
export async function findConfidentialClient(
  { findClient, clock }: Runtime,
  credentials: ClientCredentials,
): Promise<Client | null> {
  const client = await findClient(credentials.clientId);
  return client?.type === 'confidential' && authenticateClient(client, credentials, clock.now())
    ? client
    : null;
}

/** Null unless the client that is named lists `grant`. Only then are its credentials checked. */
export async function findClientWithGrant(
  { findClient, clock }: Runtime,
  credentials: ClientCredentials,
  grant: ExtraGrant,
): Promise<Client | null> {
  const client = await findClient(credentials.clientId);
  return client?.grants.includes(grant) && authenticateClient(client, credentials, clock.now())
    ? client
    : null;
}

/** Runs a grant. Where it is refused and the credentials are wrong too, the caller hears of those. */
export async function grantTo<Answer>(
  runtime: Runtime,
  credentials: ClientCredentials,
  grant: () => Promise<Answer>,
): Promise<Answer> {
  try {
    return await grant();
  } catch (error) {
    if (error instanceof OAuthError && error.code === 'invalid_grant')
      await authenticateNamedClient(runtime, credentials);
    throw error;
  }
}
