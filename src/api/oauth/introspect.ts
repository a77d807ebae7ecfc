import { z } from 'zod';
import { findKeyCaller } from '../../domain/access/caller.js';
import { authenticateResource } from '../../domain/resources/authenticate.js';
import { introspectToken, type Introspector } from '../../domain/tokens/endpoints/any-token.js';
import { findConfidentialClient } from '../../domain/tokens/requests/client.js';
import { invalidClient, OAuthError } from '../../domain/tokens/requests/errors.js';
import { optional, required } from '../../domain/tokens/requests/parameters.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import { readFormOrJson, type Fields } from '../../platform/http/body.js';
import { bearerToken } from '../../platform/http/request.js';
import type { Endpoint } from './endpoint.js';
import { readClientCredentials, parseParameters } from './read-request.js';

const requestSchema = z.object({ token: required, token_type_hint: optional });

/** RFC 7662 §2.1: only a caller with credentials may ask. */
async function authenticate(
  runtime: TokenRuntime,
  authorization: string | undefined,
  fields: Fields,
): Promise<Introspector> {
  const key = bearerToken(authorization);
  if (key) {
    const caller = await findKeyCaller(runtime, key);
    if (!caller) throw new OAuthError('invalid_token', 'The API key is not valid.');
    if (!caller.scopes.includes('read'))
      throw new OAuthError('insufficient_scope', 'The API key does not have the read scope.');
    return { applicationId: caller.applicationId };
  }
  const credentials = await readClientCredentials(runtime, authorization, fields);
  const client = await findConfidentialClient(runtime, credentials);
  if (client) return { applicationId: client.application.id, clientId: client.id };
  const resource = await authenticateResource(runtime, credentials);
  if (resource) return { applicationId: resource.applicationId, resourceId: resource.id };
  throw invalidClient(
    'Send an API key as a Bearer token, or the credentials of a confidential client or a resource.',
  );
}

export const introspect: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const caller = await authenticate(runtime, request.headers.authorization, fields);
  const { token, token_type_hint: hint } = parseParameters(requestSchema, fields);
  return introspectToken(runtime, caller, token, hint);
};
