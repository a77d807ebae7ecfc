import { z } from 'zod';
import { readFormOrJson } from '../platform/http/body.js';
import { readClientCredentials } from './client.js';
import { codeGrant } from './code-grant.js';
import type { Endpoint } from './endpoint.js';
import { OAuthError } from './errors.js';
import { parseParameters, required } from './parameters.js';
import { refreshGrant } from './refresh-grant.js';

export const GRANTS = new Map([
  ['authorization_code', codeGrant],
  ['refresh_token', refreshGrant],
]);

const requestSchema = z.object({ grant_type: required });

export const token: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const grant = GRANTS.get(parseParameters(requestSchema, fields).grant_type);
  if (!grant) {
    throw new OAuthError(
      'unsupported_grant_type',
      `The grant_type must be ${[...GRANTS.keys()].join(' or ')}.`,
    );
  }
  return grant(runtime, fields, readClientCredentials(request.headers.authorization, fields));
};
