import { z } from 'zod';
import { grantTo, type ClientCredentials } from '../../domain/tokens/requests/client.js';
import { codeGrant } from '../../domain/tokens/grants/code-grant.js';
import { codeRequestSchema } from '../../domain/tokens/grants/codes.js';
import { machineGrant, machineRequestSchema } from '../../domain/tokens/grants/machine-grant.js';
import { unsupportedGrant } from '../../domain/tokens/requests/errors.js';
import { required } from '../../domain/tokens/requests/parameters.js';
import { refreshGrant, refreshRequestSchema } from '../../domain/tokens/grants/refresh-grant.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import { readFormOrJson } from '../../platform/http/body.js';
import type { Endpoint, GrantHandler } from './endpoint.js';
import { deviceCode, tokenExchange } from './extra-grants.js';
import { readClientCredentials, parseParameters } from './read-request.js';

export const TOKEN_EXCHANGE = 'urn:ietf:params:oauth:grant-type:token-exchange';
export const DEVICE_CODE = 'urn:ietf:params:oauth:grant-type:device_code';

/** For a grant that finds and authenticates its client by itself. */
function withCredentials<Request>(
  schema: z.ZodType<Request>,
  grant: (runtime: TokenRuntime, request: Request, credentials: ClientCredentials) => Promise<object>,
): GrantHandler {
  return async (runtime, request, fields) => {
    const credentials = await readClientCredentials(runtime, request.headers.authorization, fields);
    return grantTo(runtime, credentials, () => grant(runtime, parseParameters(schema, fields), credentials));
  };
}

export const GRANTS = new Map([
  ['authorization_code', withCredentials(codeRequestSchema, codeGrant)],
  ['refresh_token', withCredentials(refreshRequestSchema, refreshGrant)],
  [TOKEN_EXCHANGE, tokenExchange],
  [DEVICE_CODE, deviceCode],
  ['client_credentials', withCredentials(machineRequestSchema, machineGrant)],
]);

const requestSchema = z.object({ grant_type: required });

export const token: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const grant = GRANTS.get(parseParameters(requestSchema, fields).grant_type);
  if (!grant) throw unsupportedGrant();
  return grant(runtime, request, fields);
};
