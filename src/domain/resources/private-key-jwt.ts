// Client authentication with a signed assertion (RFC 7523 §2.2). It may fetch keys, so it comes before any transaction.
import type { ClientKeys } from '../../model/applications/client-registration.js';
import type { Runtime } from '../../model/runtime.js';
import { parseId } from '../../platform/input.js';
import { payloadIfSigned } from '../../platform/signatures.js';
import {
  isAddressedTo,
  readAssertion,
  requireCurrent,
  spendAssertion,
  type AssertionClaims,
} from '../tokens/requests/assertion.js';
import type { ClientCredentials } from '../tokens/requests/client.js';
import { invalidClient } from '../tokens/requests/errors.js';
import { findKeySource } from './client-keys.js';

/** What a request says of its client. Only `verifyCredentials` makes `ClientCredentials` of it. */
export interface PresentedCredentials extends Omit<ClientCredentials, 'isSigned'> {
  assertion?: string;
}

function requireAudience(
  { settings: { apiUrl } }: Runtime,
  claims: AssertionClaims,
  { isOptional }: ClientKeys,
): void {
  if (isAddressedTo(claims, apiUrl)) return;
  // ChatGPT names the token endpoint. Where no assertion is needed, one that was passed on gains nothing.
  if (isOptional && isAddressedTo(claims, `${apiUrl}/oauth/token`)) return;
  throw invalidClient(`The aud of the client_assertion must contain only the issuer: ${apiUrl}`);
}

async function isSignedBy(assertion: string, { keys }: ClientKeys): Promise<boolean> {
  return keys !== null && (await payloadIfSigned(assertion, keys)) !== undefined;
}

/** Verifies and spends the assertion. That of a client which cannot sign is ignored, as a public client's secret is. */
export async function verifyCredentials(
  runtime: Runtime,
  { clientId: namedId, secretHash, assertion }: PresentedCredentials,
): Promise<ClientCredentials> {
  if (assertion === undefined) return { clientId: namedId, secretHash, isSigned: false };
  const claims = readAssertion(assertion);
  // RFC 7521 §4.2: the client_id may be left out.
  const clientId = parseId(claims.sub) ?? claims.sub;
  if (namedId !== undefined && namedId !== clientId)
    throw invalidClient('The iss and sub of the client_assertion must both be the client_id.');
  const source = await findKeySource(runtime, clientId);
  if (!source?.current.keys) return { clientId, secretHash, isSigned: false };

  const { current, renew } = source;
  requireAudience(runtime, claims, current);
  requireCurrent(claims, runtime.clock.now());
  // On any miss, since the MCP SDK sends no `kid`.
  if (!(await isSignedBy(assertion, current)) && !(renew && (await isSignedBy(assertion, await renew()))))
    throw invalidClient("The signature of the client_assertion matches none of the client's keys.");
  await spendAssertion(runtime, claims);
  return { clientId, secretHash, isSigned: true };
}
