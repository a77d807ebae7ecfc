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
    'The client ID. It may be omitted only by a public default client, or by a client that sends a `client_assertion`.',
  ),
  client_secret: text('The secret of a confidential client. Omit it if you use HTTP Basic authentication.'),
  client_assertion: text(
    'A JWT that the client signs to authenticate without a secret (`private_key_jwt`). Its `iss` ' +
      'and `sub` must be the client ID, and its only `aud` must be Postern’s issuer. It must have a ' +
      '`jti` and expire within 5 minutes. Each assertion can be used only once.',
  ),
  client_assertion_type: oneOf([ASSERTION_TYPE], 'Required if `client_assertion` is sent.'),
};
const NAMED_CLIENT = {
  ...CLIENT,
  client_id: text(
    'The client ID. Required unless it is sent with HTTP Basic authentication or in a `client_assertion`.',
  ),
};
const SCOPE = {
  scope: text('The requested scopes, as for /oauth/authorize.'),
  resource: text('The URL of the resource that the access tokens are for, as for /oauth/authorize.'),
};
const SAME_RESOURCE = {
  resource: text('If it is sent, it must be the resource that was requested when the login started.'),
};
const CODE = {
  code: text('The authorization code that Postern sent to the redirect URI.'),
  redirect_uri: text('The `redirect_uri` that was sent in the authorization request.'),
};
const VERIFIER = {
  code_verifier: text(
    'The PKCE code verifier. Required if the authorization request had a `code_challenge`.',
  ),
};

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
          error_code: text(
            'A code that explains why Postern denied a login or a request for a provider token.',
          ),
          required_provider: text(
            'With `PROVIDER_REQUIRED`, the slug of the provider that the user must sign in with.',
          ),
          error_message: text(
            'With `DENIED_BY_HOOK`, the login hook’s message for the user, if the hook returned a message.',
          ),
        },
      );
      return [
        status,
        jsonAnswer(`The request failed. Possible errors: ${codes.join(', ')}.`, schema, HEADERS[status]),
      ];
    }),
  );
}

function postRefusals(codesByStatus: Record<number, OAuthErrorCode[]>): Record<number, object> {
  return refusals({ 400: ['invalid_request'], 413: ['invalid_request'], ...codesByStatus });
}

const userinfo: Omit<Operation, 'operationId'> = {
  summary: 'Get the user’s claims that the access token’s scopes allow',
  security: [{ accessToken: [] }],
  responses: {
    200: jsonAnswer('The user’s claims. Claims without a value are omitted.', named('UserInfo')),
    ...postRefusals({ 401: ['invalid_token'], 403: ['insufficient_scope'] }),
  },
};

const tokenOperations: Operations = {
  'post /oauth/token': {
    operationId: 'getTokens',
    summary:
      'Exchange an authorization code, a refresh token, client credentials, a ' +
      'provider’s ID token, a device code or a resource’s access token',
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
              'A subset of the scopes granted at login. It applies to the new access token only. If ' +
                'it contains no known scope, the token has all the scopes granted at login.',
            ),
            ...SAME_RESOURCE,
            ...CLIENT,
          },
        ),
        object(
          {
            grant_type: oneOf(
              ['client_credentials'],
              'The client credentials grant, for machine-to-machine tokens. Requires a ' +
                'confidential client with the `CLIENT_CREDENTIALS` grant type.',
            ),
          },
          {
            resource: text(
              'The URL of a resource in the client’s `resourceAccess`. Required if the client has access to more than one resource.',
            ),
            audience: text('An alias of `resource`, for compatibility with Auth0.'),
            scope: text('A subset of the client’s scopes for the resource. Defaults to all of those scopes.'),
            ...NAMED_CLIENT,
          },
        ),
        object(
          {
            grant_type: oneOf(
              [TOKEN_EXCHANGE],
              'The ID token exchange, for native sign-in in mobile apps. Requires a client with the `NATIVE_TOKEN` grant type.',
            ),
            subject_token: text(
              'The ID token from the provider. It can be used only once, within 10 minutes of being issued.',
            ),
            subject_token_type: oneOf([ID_TOKEN]),
            provider: text('The provider configuration’s slug.'),
          },
          {
            nonce: text(
              'The raw nonce. The ID token must contain its SHA-256 hash in hexadecimal. ' +
                'Required unless the provider’s `native_nonce` setting is `optional`.',
            ),
            provider_code: text(
              'Apple’s authorization code or Google’s server auth code. Postern exchanges it for provider tokens.',
            ),
            name: text('The user’s display name. Postern uses it if the ID token contains no name.'),
            requested_token_type: oneOf([ACCESS_TOKEN]),
            ...SCOPE,
            ...NAMED_CLIENT,
          },
        ),
        object(
          {
            grant_type: oneOf(
              [DEVICE_CODE],
              'The device flow. Requires a client with the `DEVICE_CODE` grant type.',
            ),
            device_code: text(),
          },
          { ...SAME_RESOURCE, ...NAMED_CLIENT },
        ),
        object(
          {
            grant_type: oneOf(
              [TOKEN_EXCHANGE],
              'Exchanges a user’s access token for the user’s provider token. A resource makes ' +
                'this request, and sends its own ID and secret as the client credentials.',
            ),
            subject_token: text('A user’s access token that was issued for this resource.'),
            subject_token_type: oneOf([ACCESS_TOKEN]),
            provider: text(
              'The slug of a provider configuration that is listed in the resource’s `providers`.',
            ),
          },
          { requested_token_type: oneOf([ACCESS_TOKEN]), ...NAMED_CLIENT },
        ),
      ],
    }),
    responses: {
      200: jsonAnswer(
        'The issued tokens. A resource that makes a token exchange receives the user’s provider token.',
        {
          oneOf: [named('Tokens'), named('MachineToken'), named('ProviderToken')],
        },
      ),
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
    summary: 'Start the device flow (RFC 8628)',
    description: 'Requires a client with the `DEVICE_CODE` grant type.',
    requestBody: formOrJsonBody(object({}, { ...SCOPE, ...NAMED_CLIENT })),
    responses: {
      200: jsonAnswer(
        'The user code and URL to show to the user, and the device code to poll with.',
        named('DeviceAuthorization'),
      ),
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
    requestBody: formOrJsonBody(
      object({}, { access_token: text('The access token, as an alternative to the Authorization header.') }),
      false,
    ),
  },
  'post /oauth/revoke': {
    operationId: 'revokeToken',
    summary: 'Revoke a token and end its session (RFC 7009)',
    description:
      'A token from the client credentials grant has no session and cannot be ' +
      'revoked. For such a token, Postern returns `unsupported_token_type`.',
    requestBody: anyTokenBody('Postern ignores this parameter.'),
    responses: {
      200: jsonAnswer('The session was ended, or the token was already invalid.', object({})),
      ...postRefusals({
        400: ['invalid_request', 'invalid_grant', 'unsupported_token_type'],
        401: ['invalid_client'],
      }),
    },
  },
  'post /oauth/introspect': {
    operationId: 'introspectToken',
    summary: 'Check whether a token is active (RFC 7662)',
    description:
      'Requires an API key with the `read` scope, or the credentials of a confidential client or a resource.',
    security: [{ apiKey: [] }, { clientSecret: [] }, {}],
    requestBody: anyTokenBody(
      'Send `access_token` when you check a bearer token. Postern then reports a refresh token as inactive.',
    ),
    responses: {
      200: jsonAnswer(
        'The token’s status. Postern reports a token as inactive if it is for another ' +
          'application or resource, or if it is another client’s refresh token.',
        named('Introspection'),
      ),
      ...postRefusals({ 401: ['invalid_client', 'invalid_token'], 403: ['insufficient_scope'] }),
    },
  },
  'post /oauth/register': {
    operationId: 'registerClient',
    summary: 'Register a third-party client (dynamic client registration, RFC 7591)',
    description:
      'Postern always registers a public client, whichever authentication method the request asks ' +
      'for. The registration expires after one day unless a user signs in with the client.',
    security: [],
    requestBody: jsonBody({
      ...object(
        { redirect_uris: listOf(text()) },
        { client_name: text('The name to show on the consent page.') },
      ),
      additionalProperties: true,
    }),
    responses: {
      201: jsonAnswer('The client was registered.', named('Registration')),
      ...postRefusals({
        400: ['invalid_request', 'invalid_redirect_uri', 'invalid_client_metadata'],
        429: ['invalid_request'],
      }),
      403: jsonAnswer(
        'Registration is disabled, because no resource allows third-party clients.',
        object({ error: oneOf(['access_denied']), error_description: text() }),
      ),
    },
  },
  'post /oauth/link': {
    operationId: 'linkAccount',
    summary: 'Link the identity from an `intent=link` login to the signed-in user',
    description: 'The user must have signed in to the access token’s session within the last 10 minutes.',
    security: [{ accessToken: [] }],
    requestBody: formOrJsonBody(object({ ...CODE, ...VERIFIER }, CLIENT)),
    responses: {
      200: jsonAnswer('The identity was linked to the user.', object({ data: named('Connection') })),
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
  const responses = { 200: jsonAnswer('The server metadata.', metadataSchema(settings)), ...refusals() };
  return {
    ...group({ tags: ['Tokens'], security: [{}, { clientSecret: [] }] }, tokenOperations),
    ...group(
      { tags: ['Discovery'], security: [] },
      {
        'get /.well-known/openid-configuration': {
          operationId: 'getOpenIdConfiguration',
          summary: 'Get the OpenID Connect discovery document',
          responses,
        },
        'get /.well-known/oauth-authorization-server': {
          operationId: 'getServerMetadata',
          summary: 'Get the authorization server metadata (RFC 8414)',
          responses,
        },
        'get /.well-known/jwks.json': {
          operationId: 'getKeySet',
          summary: 'Get the public keys that verify tokens (JWKS)',
          responses: { 200: jsonAnswer('The JSON Web Key Set.', named('KeySet')), ...refusals() },
        },
      },
    ),
  };
}
