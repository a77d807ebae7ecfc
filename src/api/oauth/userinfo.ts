import { z } from 'zod';
import { OAuthError } from '../../domain/tokens/requests/errors.js';
import { optional } from '../../domain/tokens/requests/parameters.js';
import { userinfoOf } from '../../domain/tokens/endpoints/userinfo.js';
import { readFormOrJson } from '../../platform/http/body.js';
import { bearerToken } from '../../platform/http/request.js';
import type { Endpoint } from './endpoint.js';
import { parseParameters, requireBearer } from './read-request.js';

const bodySchema = z.object({ access_token: optional });

/** OpenID Connect Core §5.3 */
export const userinfo: Endpoint = async (runtime, request) => {
  const inHeader = bearerToken(request.headers.authorization);
  const fields = request.method === 'POST' ? await readFormOrJson(request) : {};
  const inBody = parseParameters(bodySchema, fields).access_token;
  // RFC 6750 §2
  if (inHeader && inBody)
    throw new OAuthError(
      'invalid_request',
      'Send the access token in either the Authorization header or the request body, not both.',
    );
  return userinfoOf(runtime, requireBearer(inHeader ?? inBody));
};
