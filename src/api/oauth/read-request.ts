import { z } from 'zod';
import { verifyCredentials, type PresentedCredentials } from '../../domain/resources/private-key-jwt.js';
import { ASSERTION_TYPE } from '../../domain/tokens/requests/assertion.js';
import type { ClientCredentials } from '../../domain/tokens/requests/client.js';
import { invalidClient, OAuthError } from '../../domain/tokens/requests/errors.js';
import { describeMistakes, optional } from '../../domain/tokens/requests/parameters.js';
import type { Runtime } from '../../model/runtime.js';
import type { Fields } from '../../platform/http/body.js';
import { parseId } from '../../platform/input.js';
import { digest } from '../../platform/secrets.js';
import { RouteError } from './refusals.js';

export function parseParameters<Output>(schema: z.ZodType<Output>, fields: Fields): Output {
  const result = schema.safeParse(fields);
  if (result.success) return result.data;
  throw new OAuthError('invalid_request', describeMistakes(result.error));
}

const bodySchema = z.object({
  client_id: optional,
  client_secret: optional,
  client_assertion: optional,
  client_assertion_type: optional,
});

/** RFC 6749 §2.3.1: both halves are form-encoded first. Ours hold nothing that plain Basic would garble. */
function readBasic(authorization: string | undefined): { id?: string; secret?: string } {
  const encoded = /^Basic +(\S*)/i.exec(authorization ?? '')?.[1];
  if (encoded === undefined) return {};
  const [, id, secret] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  if (id === undefined || secret === undefined)
    throw invalidClient('The HTTP Basic credentials must have the form client_id:client_secret.');
  try {
    return {
      id: decodeURIComponent(id).trim() || undefined,
      secret: decodeURIComponent(secret).trim() || undefined,
    };
  } catch {
    throw invalidClient('The HTTP Basic credentials have invalid percent-encoding.');
  }
}

export function readPresentedCredentials(
  authorization: string | undefined,
  fields: Fields,
): PresentedCredentials {
  const body = parseParameters(bodySchema, fields);
  const basic = readBasic(authorization);
  const differ = (first?: string, second?: string): boolean => Boolean(first && second && first !== second);
  if (differ(basic.id, body.client_id) || differ(basic.secret, body.client_secret)) {
    throw new OAuthError(
      'invalid_request',
      'The client credentials in the Authorization header do not match the credentials in the request body.',
    );
  }
  const secret = basic.secret ?? body.client_secret;
  const id = basic.id ?? body.client_id;
  const assertion = body.client_assertion;
  if (assertion && body.client_assertion_type !== ASSERTION_TYPE)
    throw invalidClient(`The client_assertion_type must be ${ASSERTION_TYPE}.`);
  // RFC 6749 §2.3
  if (assertion && secret)
    throw new OAuthError('invalid_request', 'Send a client secret or a client_assertion, not both.');
  // A document's URL keeps its letter case.
  return { clientId: id && (parseId(id) ?? id), secretHash: secret && digest(secret), assertion };
}

/** Once for each request, since it spends an assertion. */
export function readClientCredentials(
  runtime: Runtime,
  authorization: string | undefined,
  fields: Fields,
): Promise<ClientCredentials> {
  return verifyCredentials(runtime, readPresentedCredentials(authorization, fields));
}

export function requireBearer(token: string | undefined): string {
  if (token) return token;
  // RFC 6750 §3.1: the challenge names no error when no token was sent.
  throw new RouteError('invalid_token', 'Send the access token as a Bearer token.', {
    headers: { 'WWW-Authenticate': 'Bearer realm="postern"' },
  });
}
