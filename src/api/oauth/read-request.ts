import { z } from 'zod';
import type { ClientCredentials } from '../../domain/tokens/requests/client.js';
import { invalidClient, OAuthError } from '../../domain/tokens/requests/errors.js';
import { describeMistakes, optional } from '../../domain/tokens/requests/parameters.js';
import type { Fields } from '../../platform/http/body.js';
import { parseId } from '../../platform/input.js';
import { digest } from '../../platform/secrets.js';
import { RouteError } from './refusals.js';

export function parseParameters<Output>(schema: z.ZodType<Output>, fields: Fields): Output {
  const result = schema.safeParse(fields);
  if (result.success) return result.data;
  throw new OAuthError('invalid_request', describeMistakes(result.error));
}

const bodySchema = z.object({ client_id: optional, client_secret: optional });

/** RFC 6749 §2.3.1: both halves are form-encoded first. Ours hold nothing that plain Basic would garble. */
function readBasic(authorization: string | undefined): { id?: string; secret?: string } {
  const encoded = /^Basic +(\S*)/i.exec(authorization ?? '')?.[1];
  if (encoded === undefined) return {};
  const [, id, secret] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  if (id === undefined || secret === undefined)
    throw invalidClient('The Basic credentials are not id:secret.');
  try {
    return {
      id: decodeURIComponent(id).trim() || undefined,
      secret: decodeURIComponent(secret).trim() || undefined,
    };
  } catch {
    throw invalidClient('The Basic credentials have broken percent-encoding.');
  }
}

export function readClientCredentials(authorization: string | undefined, fields: Fields): ClientCredentials {
  const body = parseParameters(bodySchema, fields);
  const basic = readBasic(authorization);
  const differ = (first?: string, second?: string): boolean => Boolean(first && second && first !== second);
  if (differ(basic.id, body.client_id) || differ(basic.secret, body.client_secret)) {
    throw new OAuthError('invalid_request', 'The client credentials in the header and in the body differ.');
  }
  const secret = basic.secret ?? body.client_secret;
  const id = basic.id ?? body.client_id;
  // A document's URL keeps its letter case.
  return { clientId: id && (parseId(id) ?? id), secretHash: secret && digest(secret) };
}

export function requireBearer(token: string | undefined): string {
  if (token) return token;
  // RFC 6750 §3.1: the challenge names no error when no token was sent.
  throw new RouteError('invalid_token', 'Send the access token as a Bearer token.', {
    headers: { 'WWW-Authenticate': 'Bearer realm="postern"' },
  });
}
