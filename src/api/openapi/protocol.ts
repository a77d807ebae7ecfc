import { ASSERTION_TYPE } from '../../domain/tokens/requests/assertion.js';
import type { OAuthErrorCode } from '../../domain/tokens/requests/errors.js';
import { ACCESS_TOKEN, ID_TOKEN } from '../../domain/tokens/formats/token-types.js';
import type { Settings } from '../../platform/settings/settings.js';
import { serverMetadata } from '../oauth/discovery.js';
import { DEVICE_CODE, TOKEN_EXCHANGE } from '../oauth/token.js';
import {
  CHALLENGE,
  formOrJsonBody,
  group,
  jsonAnswer,
  jsonBody,
  RETRY_AFTER,
  type Operation,
  type Operations,
} from './operation.js';
import {
  ADDRESS,
  flag,
  listOf,
  named,
  object,
  oneOf,
  text,
  type Properties,
  type Schema,
} from './schemas.js';

const HEADERS: Record<string, Properties> = {
  401: CHALLENGE,
  403: CHALLENGE,
  429: RETRY_AFTER,
  503: RETRY_AFTER,
};

const CLIENT = {
  client_id: text(
    'The client’s id. Only a public default client, or one that sends an assertion, may leave it out.',
  ),
  client_secret: text('A confidential client’s secret, unless it is sent by Basic.'),
  client_assertion: text(
    'In place of a secret (`private_key_jwt`): a JWT that the client has signed. Its `iss` and `sub` are the ' +
      'client’s id, and its `aud` is the issuer alone. It needs a `jti`, works once, and expires within 5 minutes.',
  ),
  client_assertion_type: oneOf([ASSERTION_TYPE], 'Needed beside `client_assertion`.'),
};
const NAMED_CLIENT = {
  ...CLIENT,
  client_id: text('The client’s id. Needed, unless it is sent by Basic or in an assertion.'),
};
const SCOPE = { scope: text('As in an authorize request.'), resource: text('As in an authorize request.') };
const SAME_RESOURCE = { resource: text('If it is sent, the one that the login began with.') };
const CODE = { code: text('From the redirect.'), redirect_uri: text('As in the authorize request.') };
const VERIFIER = { code_verifier: text('The PKCE verifier, if a challenge was sent.') };

function anyTokenBody(aboutHint: string): object {
  return formOrJsonBody(
    object(
      { token: text('An access token or a refresh token.') },
      { token_type_hint: text(aboutHint), ...CLIENT },
    ),
  );
}

/** These error answers, and the two that any route can give. */
function refusals(codesByStatus: Record<number, OAuthErrorCode[]> = {}): Record<number, object> {
  const all = { ...codesByStatus, 500: ['server_error'], 503: ['temporarily_unavailable'] };
  return Object.fromEntries(
    Object.entries(all).map(([status, codes]) => {
      const schema = object(
        { error: oneOf(codes), error_description: text() },
        {
          error_code: text('Why a login or a provider’s token was refused.'),
          required_provider: text(
            'With `PROVIDER_REQUIRED`, the slug of the provider that the user must sign in with.',
          ),
          error_message: text(
            'With `DENIED_BY_HOOK`, the login hook’s message for the user, if it gave one.',
          ),
        },
      );
      return [status, jsonAnswer(`Refused: ${codes.join(', ')}.`, schema, HEADERS[status])];
    }),
  );
}

function postRefusals(codesByStatus: Record<number, OAuthErrorCode[]>): Record<number, object> {
  return refusals({ 400: ['invalid_request'], 413: ['invalid_request'], ...codesByStatus });
}

const userinfo: Omit<Operation, 'operationId'> = {
  summary: 'Get the user’s claims, by the token’s scope',
  security: [{ accessToken: [] }],
  responses: {
    200: jsonAnswer('The claims that have a value.', named('UserInfo')),
    ...postRefusals({ 401: ['invalid_token'], 403: ['insufficient_scope'] }),
  },
};

const tokenOperations: Operations = {
  'post /oauth/token': {
    operationId: 'getTokens',
    summary:
      'Exchange a code, a refresh token, client credentials, a provider’s ID token, a device code or a resource’s access token',
    requestBody: formOrJsonBody({
      oneOf: [
        object(
          { grant_type: oneOf(['authorization_code']), ...CODE },
          { ...VERIFIER, ...SAME_RESOURCE, ...CLIENT },
        ),
        object(
          { grant_type: oneOf(['refresh_token']), refresh_token: text() },
          {
            scope: text(
              'Part of the login’s scope, for this access token alone. With no known scope, all of it.',
            ),
            ...SAME_RESOURCE,
            ...CLIENT,
          },
        ),
        object(
          {
            grant_type: oneOf(
              ['client_credentials'],
              'For a confidential client with the grant CLIENT_CREDENTIALS.',
            ),
          },
          {
            resource: text(
              'The URL of a resource in the client’s `resourceAccess`. Needed if it has several.',
            ),
            audience: text('Auth0’s name for `resource`.'),
            scope: text('Part of the client’s scopes at that resource. Without it, all of them.'),
            ...NAMED_CLIENT,
          },
        ),
        object(
          {
            grant_type: oneOf([TOKEN_EXCHANGE], 'For a client with the grant NATIVE_TOKEN.'),
            subject_token: text('The provider’s ID token. It works once, and for 10 minutes.'),
            subject_token_type: oneOf([ID_TOKEN]),
            provider: text('The configuration’s slug.'),
          },
          {
            nonce: text(
              'The raw value, whose SHA-256 in hex is in the token. Needed unless `native_nonce` is optional.',
            ),
            provider_code: text('Apple’s authorization code or Google’s server code, for provider tokens.'),
            name: text('For display, where the token has none.'),
            requested_token_type: oneOf([ACCESS_TOKEN]),
            ...SCOPE,
            ...NAMED_CLIENT,
          },
        ),
        object(
          {
            grant_type: oneOf([DEVICE_CODE], 'For a client with the grant DEVICE_CODE.'),
            device_code: text(),
          },
          { ...SAME_RESOURCE, ...NAMED_CLIENT },
        ),
        object(
          {
            grant_type: oneOf(
              [TOKEN_EXCHANGE],
              'For a resource, with its id and secret in place of a client’s.',
            ),
            subject_token: text('An access token for this resource.'),
            subject_token_type: oneOf([ACCESS_TOKEN]),
            provider: text('A slug among the resource’s `providers`.'),
          },
          { requested_token_type: oneOf([ACCESS_TOKEN]), ...NAMED_CLIENT },
        ),
      ],
    }),
    responses: {
      200: jsonAnswer('The tokens. A resource gets its caller’s token at the provider.', {
        oneOf: [named('Tokens'), named('MachineToken'), named('ProviderToken')],
      }),
      ...postRefusals({
        400: [
          'invalid_request',
          'invalid_grant',
          'invalid_scope',
          'invalid_target',
          'unauthorized_client',
          'unsupported_grant_type',
          'authorization_pending',
          'slow_down',
          'access_denied',
          'expired_token',
        ],
        401: ['invalid_client'],
        429: ['invalid_request'],
      }),
    },
  },
  'post /oauth/device_authorization': {
    operationId: 'authorizeDevice',
    summary: 'Start a device’s login (RFC 8628)',
    description: 'For a client with the grant DEVICE_CODE.',
    requestBody: formOrJsonBody(object({}, { ...SCOPE, ...NAMED_CLIENT })),
    responses: {
      200: jsonAnswer('What to show, and what to poll with.', named('DeviceAuthorization')),
      ...postRefusals({
        400: ['invalid_request', 'invalid_target', 'unsupported_grant_type'],
        401: ['invalid_client'],
        429: ['invalid_request'],
      }),
    },
  },
  'get /oauth/userinfo': { ...userinfo, operationId: 'getUserInfo' },
  'post /oauth/userinfo': {
    ...userinfo,
    operationId: 'postUserInfo',
    security: [{ accessToken: [] }, {}],
    requestBody: formOrJsonBody(object({}, { access_token: text('In place of the header.') }), false),
  },
  'post /oauth/revoke': {
    operationId: 'revokeToken',
    summary: 'End a token’s session (RFC 7009)',
    description: 'A token from `client_credentials` has no session, and gets `unsupported_token_type`.',
    requestBody: anyTokenBody('Ignored.'),
    responses: {
      200: jsonAnswer('The session has ended, or the token was not live.', object({})),
      ...postRefusals({
        400: ['invalid_request', 'invalid_grant', 'unsupported_token_type'],
        401: ['invalid_client'],
      }),
    },
  },
  'post /oauth/introspect': {
    operationId: 'introspectToken',
    summary: 'Ask whether a token is live (RFC 7662)',
    description:
      'Needs an API key with the scope read, or the credentials of a confidential client or a resource.',
    security: [{ apiKey: [] }, { clientSecret: [] }, {}],
    requestBody: anyTokenBody(
      'With `access_token`, a refresh token is inactive. Send it to check a bearer token.',
    ),
    responses: {
      200: jsonAnswer(
        'A token for another application or resource is inactive, and so is another client’s refresh token.',
        named('Introspection'),
      ),
      ...postRefusals({ 401: ['invalid_client', 'invalid_token'], 403: ['insufficient_scope'] }),
    },
  },
  'post /oauth/register': {
    operationId: 'registerClient',
    summary: 'Register an outside client (RFC 7591)',
    description:
      'The client is public, whatever it asks for. It expires after a day, unless someone signs in with it.',
    security: [],
    requestBody: jsonBody({
      ...object({ redirect_uris: listOf(text()) }, { client_name: text('Shown on the consent page.') }),
      additionalProperties: true,
    }),
    responses: {
      201: jsonAnswer('Registered.', named('Registration')),
      ...postRefusals({
        400: ['invalid_request', 'invalid_redirect_uri', 'invalid_client_metadata'],
        429: ['invalid_request'],
      }),
      403: jsonAnswer(
        'No resource allows outside clients.',
        object({ error: oneOf(['access_denied']), error_description: text() }),
      ),
    },
  },
  'post /oauth/link': {
    operationId: 'linkAccount',
    summary: 'Attach the identity from an intent=link flow to the user',
    description: 'The access token’s session must be under 10 minutes old.',
    security: [{ accessToken: [] }],
    requestBody: formOrJsonBody(object({ ...CODE, ...VERIFIER }, CLIENT)),
    responses: {
      200: jsonAnswer('Linked.', object({ data: named('Connection') })),
      ...postRefusals({
        400: ['invalid_request', 'invalid_grant', 'access_denied'],
        401: ['invalid_token', 'invalid_client', 'insufficient_user_authentication'],
        409: ['already_linked'],
      }),
    },
  },
};

function metadataSchema(settings: Settings): Schema {
  const entries = Object.entries(serverMetadata(settings)).map(([name, value]): [string, Schema] => [
    name,
    Array.isArray(value) ? listOf(text()) : typeof value === 'boolean' ? flag() : ADDRESS,
  ]);
  return object(Object.fromEntries(entries));
}

export function protocolOperations(settings: Settings): Operations {
  const responses = { 200: jsonAnswer('The metadata.', metadataSchema(settings)), ...refusals() };
  return {
    ...group({ tags: ['Tokens'], security: [{}, { clientSecret: [] }] }, tokenOperations),
    ...group(
      { tags: ['Discovery'], security: [] },
      {
        'get /.well-known/openid-configuration': {
          operationId: 'getOpenIdConfiguration',
          summary: 'OpenID Connect Discovery',
          responses,
        },
        'get /.well-known/oauth-authorization-server': {
          operationId: 'getServerMetadata',
          summary: 'Authorization server metadata (RFC 8414)',
          responses,
        },
        'get /.well-known/jwks.json': {
          operationId: 'getKeySet',
          summary: 'The public keys that verify tokens',
          responses: { 200: jsonAnswer('The keys.', named('KeySet')), ...refusals() },
        },
      },
    ),
  };
}
