import { z } from 'zod';
import { revokeToken } from '../../domain/tokens/endpoints/any-token.js';
import { authenticateNamedClient } from '../../domain/tokens/requests/client.js';
import { required } from '../../domain/tokens/requests/parameters.js';
import { readFormOrJson } from '../../platform/http/body.js';
import type { Endpoint } from './endpoint.js';
import { parseParameters, readClientCredentials } from './read-request.js';

const requestSchema = z.object({ token: required });

/** RFC 7009 */
export const revoke: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const client = await readClientCredentials(runtime, request.headers.authorization, fields);
  // §2.1: the credentials come first, so a wrong secret is reported whatever the token.
  await authenticateNamedClient(runtime, client);
  await revokeToken(runtime, client, parseParameters(requestSchema, fields).token);
  return {};
};
