// The endpoints that a client calls itself: token, userinfo and revocation.
import { createHash } from 'node:crypto';
import { unescape } from 'node:querystring';
import type { Request, RequestHandler } from 'express';
import type { Grants, TokenResponse } from './grants.js';
import { OAuthError, readParameters, required, type Parameters } from './parameters.js';
import { claimsOf } from './people.js';

/** Any id and any secret will do, but codes and tokens still belong to the id that they were issued to. */
function clientIdOf(request: Request, parameters: Parameters): string {
  const basic = /^Basic (.+)$/i.exec(request.get('Authorization') ?? '')?.[1];
  const username = basic && Buffer.from(basic, 'base64').toString().split(':')[0];
  // RFC 6749, section 2.3.1: Basic credentials are form-encoded first.
  const clientId = username ? unescape(username.replaceAll('+', ' ')) : parameters.client_id;
  if (!clientId)
    throw new OAuthError(
      'invalid_client',
      'Send a client ID, with HTTP Basic authentication or in the request body.',
      401,
    );
  return clientId;
}

function invalidGrant(description: string): OAuthError {
  return new OAuthError('invalid_grant', description);
}

function exchangeCode(grants: Grants, clientId: string, parameters: Parameters): Promise<TokenResponse> {
  const redirectUri = required(parameters, 'redirect_uri');
  const pending = grants.takeCode(required(parameters, 'code'));
  if (!pending) throw invalidGrant('The code is unknown, expired or already used.');
  if (pending.grant.clientId !== clientId) throw invalidGrant('The code belongs to another client.');
  if (pending.redirectUri !== redirectUri)
    throw invalidGrant('The code was issued for a different redirect_uri.');

  const verifier = parameters.code_verifier;
  const challenge = verifier && createHash('sha256').update(verifier).digest('base64url');
  if (challenge !== pending.codeChallenge) throw invalidGrant('code_verifier does not match the challenge.');
  return grants.issueTokens(pending.grant, pending.nonce);
}

async function refresh(grants: Grants, clientId: string, parameters: Parameters): Promise<TokenResponse> {
  const grant = await grants.find('refresh', required(parameters, 'refresh_token'));
  if (!grant) throw invalidGrant('The refresh token is unknown, expired or revoked.');
  if (grant.clientId !== clientId) throw invalidGrant('The refresh token belongs to another client.');
  return grants.issueTokens(grant);
}

export function token(grants: Grants): RequestHandler {
  return async (request, response) => {
    const parameters = readParameters(request.body);
    const clientId = clientIdOf(request, parameters);
    const grantType = required(parameters, 'grant_type');
    if (grantType === 'authorization_code') response.json(await exchangeCode(grants, clientId, parameters));
    else if (grantType === 'refresh_token') response.json(await refresh(grants, clientId, parameters));
    else
      throw new OAuthError(
        'unsupported_grant_type',
        'grant_type must be authorization_code or refresh_token.',
      );
  };
}

export function userinfo(grants: Grants): RequestHandler {
  return async (request, response) => {
    const accessToken = /^Bearer (.+)$/i.exec(request.get('Authorization') ?? '')?.[1];
    const grant = accessToken && (await grants.find('access', accessToken));
    if (!grant)
      throw new OAuthError('invalid_token', 'The access token is missing, expired or revoked.', 401);
    response.json(claimsOf(grant.person, grant.scopes));
  };
}

/** RFC 7009: either token ends the whole grant, and an unknown one is no error. */
export function revoke(grants: Grants): RequestHandler {
  return async (request, response) => {
    const parameters = readParameters(request.body);
    const clientId = clientIdOf(request, parameters);
    const value = required(parameters, 'token');
    const grant = (await grants.find('refresh', value)) ?? (await grants.find('access', value));
    if (grant && grant.clientId !== clientId) throw invalidGrant('The token belongs to another client.');
    if (grant) grants.revoke(grant);
    response.end();
  };
}
