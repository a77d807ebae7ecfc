// The grants that a client has only if it lists them, and the one that resources have.
import type { IncomingMessage } from 'node:http';
import { z } from 'zod';
import { nativeGrant, nativeRequestSchema } from '../../domain/login/native-grant.js';
import { authenticateResource } from '../../domain/resources/authenticate.js';
import { verifyCredentials, type PresentedCredentials } from '../../domain/resources/private-key-jwt.js';
import { exchangeForProviderToken, vaultRequestSchema } from '../../domain/resources/vault-exchange.js';
import {
  findClientWithGrant,
  requireKnownClient,
  type ClientCredentials,
} from '../../domain/tokens/requests/client.js';
import {
  deviceGrant,
  deviceRequestSchema,
  startDeviceLogin,
} from '../../domain/tokens/grants/device-grant.js';
import { OAuthError, unsupportedGrant } from '../../domain/tokens/requests/errors.js';
import { bounded } from '../../domain/tokens/requests/parameters.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import { accessTo, findTarget, resourceParameter } from '../../domain/tokens/requests/target.js';
import { clientAddress } from '../../platform/http/app.js';
import { readFormOrJson, type Fields } from '../../platform/http/body.js';
import { describeCaller } from '../../platform/http/request.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { throttle } from '../../platform/limits/throttle.js';
import type { Endpoint, GrantHandler } from './endpoint.js';
import { parseParameters, readPresentedCredentials } from './read-request.js';

/** For a client that does not list it, the grant does not exist, whatever else is wrong with the request. */
function credentialsIfReadable(request: IncomingMessage, fields: Fields): PresentedCredentials {
  try {
    return readPresentedCredentials(request.headers.authorization, fields);
  } catch (error) {
    if (fields.client_assertion) throw error;
    return { clientId: undefined, secretHash: undefined };
  }
}

/** Throws `refusal`, unless the caller names a client that does not exist. */
async function refuseCaller(
  runtime: TokenRuntime,
  { clientId }: ClientCredentials,
  refusal = unsupportedGrant(),
): Promise<never> {
  await requireKnownClient(runtime, clientId);
  throw refusal;
}

/** Counts a login against the caller's address, and describes the caller. */
async function countLoginStart(
  { settings, limits }: TokenRuntime,
  request: IncomingMessage,
): Promise<ReturnType<typeof describeCaller>> {
  const address = clientAddress(settings, request);
  await throttle(limits.loginsByAddress, addressKey(address), 'sign-ins in a minute from this IP address');
  return describeCaller(request, address);
}

async function vaultToken(
  runtime: TokenRuntime,
  credentials: ClientCredentials,
  fields: Fields,
): Promise<object> {
  const resource = await authenticateResource(runtime, credentials);
  if (!resource) return refuseCaller(runtime, credentials);
  return exchangeForProviderToken(runtime, resource, parseParameters(vaultRequestSchema, fields));
}

/** A client brings a phone's ID token, and a resource its caller's access token. */
export const tokenExchange: GrantHandler = async (runtime, request, fields) => {
  const credentials = await verifyCredentials(runtime, credentialsIfReadable(request, fields));
  const client = await findClientWithGrant(runtime, credentials, 'native_token');
  if (!client) return vaultToken(runtime, credentials, fields);
  const caller = await countLoginStart(runtime, request);
  return nativeGrant(runtime, parseParameters(nativeRequestSchema, fields), client, caller);
};

export const deviceCode: GrantHandler = async (runtime, request, fields) => {
  const credentials = await verifyCredentials(runtime, credentialsIfReadable(request, fields));
  const client = await findClientWithGrant(runtime, credentials, 'device_code');
  if (!client) return refuseCaller(runtime, credentials);
  return deviceGrant(runtime, parseParameters(deviceRequestSchema, fields), client);
};

const authorizationSchema = z.object({ scope: bounded, resource: resourceParameter });

/** RFC 8628 §3.1 */
export const deviceAuthorization: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const credentials = await verifyCredentials(runtime, credentialsIfReadable(request, fields));
  const client = await findClientWithGrant(runtime, credentials, 'device_code');
  if (!client) {
    const description = 'The client_id must identify a client that has the DEVICE_CODE grant type.';
    return refuseCaller(runtime, credentials, new OAuthError('unsupported_grant_type', description));
  }
  const caller = await countLoginStart(runtime, request);
  const { scope, resource } = parseParameters(authorizationSchema, fields);
  const target = await findTarget(runtime.db, client, resource);
  return startDeviceLogin(runtime, client, { ...accessTo(target, client, scope), ...caller });
};
