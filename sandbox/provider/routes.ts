import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import { sendPage } from '../../src/platform/pages/send.js';
import type { SandboxOptions } from '../options.js';
import { problemPage } from '../problem-page.js';
import { authorize } from './authorize.js';
import { revoke, token, userinfo } from './back-channel.js';
import { Grants } from './grants.js';
import { OAuthError } from './parameters.js';
import type { SigningKey } from './signing-key.js';

const CLIENT_AUTHENTICATION = ['client_secret_basic', 'client_secret_post', 'none'];

function metadata(issuer: string): object {
  return {
    issuer,
    authorization_endpoint: `${issuer}/authorize`,
    token_endpoint: `${issuer}/token`,
    userinfo_endpoint: `${issuer}/userinfo`,
    revocation_endpoint: `${issuer}/revoke`,
    jwks_uri: `${issuer}/jwks`,
    scopes_supported: ['openid', 'profile', 'email', 'offline_access'],
    claims_supported: ['sub', 'name', 'email', 'email_verified', 'auth_time'],
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    grant_types_supported: ['authorization_code', 'refresh_token'],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: ['RS256'],
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: CLIENT_AUTHENTICATION,
    revocation_endpoint_auth_methods_supported: CLIENT_AUTHENTICATION,
    authorization_response_iss_parameter_supported: true,
  };
}

const parseForm = express.urlencoded({ limit: '64kb' });

const readForm: RequestHandler = (request, response, next) => {
  response.set('Cache-Control', 'no-store');
  parseForm(request, response, (error?: unknown) => {
    if (error instanceof Error)
      next(new OAuthError('invalid_request', `The form could not be parsed: ${error.message}.`));
    else next();
  });
};

const showError: ErrorRequestHandler = (error, _request, response, next) => {
  if (!(error instanceof OAuthError)) return next(error);
  const problem = { title: 'The sandbox refused this request', message: error.message, code: error.code };
  sendPage(response, error.status, problemPage(problem));
};

const answerError: ErrorRequestHandler = (error, _request, response, next) => {
  if (!(error instanceof OAuthError)) return next(error);
  if (error.code === 'invalid_token') response.set('WWW-Authenticate', 'Bearer error="invalid_token"');
  if (error.code === 'invalid_client') response.set('WWW-Authenticate', 'Basic realm="sandbox"');
  response.status(error.status).json({ error: error.code, error_description: error.message });
};

/** A small OpenID Connect provider, at which one signs in as anyone. */
export function providerRoutes(options: SandboxOptions, signingKey: SigningKey): express.Router {
  const grants = new Grants(options, signingKey);
  const router = express.Router();

  router.get('/.well-known/openid-configuration', (_request, response) => {
    response.json(metadata(options.sandboxUrl));
  });
  router.get('/jwks', (_request, response) => {
    response.json({ keys: [signingKey.publicJwk] });
  });
  router.use(['/authorize', '/token', '/userinfo', '/revoke'], readForm);
  router.route('/authorize').get(authorize(options, grants)).post(authorize(options, grants));
  router.post('/token', token(grants));
  router.route('/userinfo').get(userinfo(grants)).post(userinfo(grants));
  router.post('/revoke', revoke(grants));

  router.use('/authorize', showError);
  router.use(answerError);
  return router;
}
