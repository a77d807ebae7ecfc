// The grants that a client has only if it lists them.
import type { IncomingMessage } from 'node:http';
import { z } from 'zod';
import { nativeGrant, nativeRequestSchema } from '../../domain/login/native-grant.js';
import { findClientWithGrant, type ClientCredentials } from '../../domain/tokens/client.js';
import { deviceGrant, deviceRequestSchema, startDeviceLogin } from '../../domain/tokens/device-grant.js';
import { OAuthError } from '../../domain/tokens/errors.js';
import { bounded } from '../../domain/tokens/parameters.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import type { ExtraGrant } from '../../model/applications/client-row.js';
import type { Client } from '../../model/applications/client.js';
import { clientAddress } from '../../platform/http/app.js';
import { readFormOrJson, type Fields } from '../../platform/http/body.js';
import { describeCaller } from '../../platform/http/request.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { throttle } from '../../platform/limits/throttle.js';
import type { Endpoint, GrantHandler } from './endpoint.js';
import { parseParameters, readClientCredentials } from './read-request.js';

export function unsupportedGrant(): OAuthError {
  return new OAuthError(
    'unsupported_grant_type',
    'The grant_type must be authorization_code or refresh_token.',
  );
}

/** For any caller but a client that lists it, the grant does not exist, whatever else is wrong with the request. */
function findCaller(
  runtime: TokenRuntime,
  request: IncomingMessage,
  fields: Fields,
  grant: ExtraGrant,
): Promise<Client | null> {
  let credentials: ClientCredentials;
  try {
    credentials = readClientCredentials(request.headers.authorization, fields);
  } catch {
    return Promise.resolve(null);
  }
  return findClientWithGrant(runtime, credentials, grant);
}

/** Counts a login against the caller's address, and describes the caller. */
async function countLoginStart(
  { settings, limits }: TokenRuntime,
  request: IncomingMessage,
): Promise<ReturnType<typeof describeCaller>> {
  const address = clientAddress(settings, request);
  await throttle(limits.loginsByAddress, addressKey(address), 'sign-ins in a minute from this address');
  return describeCaller(request, address);
}

export const nativeToken: GrantHandler = async (runtime, request, fields) => {
  const client = await findCaller(runtime, request, fields, 'native_token');
  if (!client) throw unsupportedGrant();
  const caller = await countLoginStart(runtime, request);
  return nativeGrant(runtime, parseParameters(nativeRequestSchema, fields), client, caller);
};

export const deviceCode: GrantHandler = async (runtime, request, fields) => {
  const client = await findCaller(runtime, request, fields, 'device_code');
  if (!client) throw unsupportedGrant();
  return deviceGrant(runtime, parseParameters(deviceRequestSchema, fields), client);
};

const authorizationSchema = z.object({ scope: bounded });

/** RFC 8628 §3.1 */
export const deviceAuthorization: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const client = await findCaller(runtime, request, fields, 'device_code');
  if (!client)
    throw new OAuthError(
      'unsupported_grant_type',
      'The client_id must be that of a client with the grant DEVICE_CODE.',
    );
  const caller = await countLoginStart(runtime, request);
  return startDeviceLogin(runtime, client, { ...parseParameters(authorizationSchema, fields), ...caller });
};
