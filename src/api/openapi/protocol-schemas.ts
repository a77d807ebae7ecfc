import { ALGORITHM } from '../../domain/signing-keys/signing-keys.js';
import { ACCESS_TOKEN } from '../../domain/tokens/formats/token-types.js';
import {
  ADDRESS,
  flag,
  integer,
  listOf,
  object,
  oneOf,
  text,
  UUID,
  type Properties,
  type Schema,
} from './schemas.js';

const PROFILE = text('Requires the `profile` scope.');

/** What both an access token and userinfo say of the user, beside `own`. */
function withUserClaims(required: Properties, own: Properties): Schema {
  const shared = {
    email: text('Requires the `email` scope.'),
    email_verified: flag('Present whenever `email` is present.'),
    groups: {
      ...listOf(text()),
      description: 'Requires the `groups` scope. Each group has the form `slug:name`.',
    },
    external_id: text('Present if the user has an external ID.'),
  };
  return {
    ...object(required, { ...own, ...shared }),
    description: 'The custom claims of the application and the user appear as additional properties.',
    additionalProperties: true,
  };
}

export const protocolSchemas: Properties = {
  Tokens: object(
    {
      access_token: text('A JWT signed with RS256, with the type `at+jwt`.'),
      token_type: oneOf(['Bearer']),
      expires_in: integer('The lifetime of the access token, in seconds.'),
      refresh_token: {
        ...text('The refresh token. It replaces any previous refresh token of this session.'),
        pattern: '^ref_[A-Za-z0-9_-]{64}([A-Za-z0-9_-]{4})?$',
      },
    },
    {
      scope: text(
        'The granted scopes. A refresh response includes them only if the request had a `scope` or the token is for a resource.',
      ),
      id_token: text(
        'Requires the `openid` scope. A refresh response includes an ID token only if the client has `idTokenOnRefresh` set.',
      ),
      issued_token_type: oneOf([ACCESS_TOKEN], 'Present only in the response to a token exchange.'),
    },
  ),
  MachineToken: object(
    {
      access_token: text(
        'A JWT for one resource, signed with RS256, with the type `at+jwt`. Its `sub` claim is `CLIENT_ID@clients`.',
      ),
      token_type: oneOf(['Bearer']),
      expires_in: integer('The lifetime of the access token, in seconds.'),
    },
    { scope: text('The granted scopes, if there are any.') },
  ),
  ProviderToken: object(
    {
      access_token: text('The user’s access token for the provider’s API.'),
      issued_token_type: oneOf([ACCESS_TOKEN]),
      token_type: oneOf(['Bearer']),
    },
    {
      expires_in: integer(
        'The number of seconds until the token expires. Omitted if the token has no expiry.',
      ),
      scope: text('The scopes that the provider granted.'),
    },
  ),
  Registration: object({
    client_id: UUID,
    client_id_issued_at: integer(),
    client_name: text(),
    redirect_uris: listOf(text()),
    token_endpoint_auth_method: oneOf(['none']),
    grant_types: listOf(text()),
    response_types: listOf(text()),
  }),
  DeviceAuthorization: object({
    device_code: text('The secret code that the device uses to poll the token endpoint.'),
    user_code: text('The code that the user enters or confirms in the browser.'),
    verification_uri: ADDRESS,
    verification_uri_complete: ADDRESS,
    expires_in: integer('The lifetime of the device code and the user code, in seconds.'),
    interval: integer('The number of seconds to wait between polling requests.'),
  }),
  UserInfo: withUserClaims(
    { sub: UUID },
    {
      name: PROFILE,
      given_name: PROFILE,
      family_name: PROFILE,
      preferred_username: PROFILE,
      picture: PROFILE,
    },
  ),
  Introspection: {
    oneOf: [
      object({ active: { type: 'boolean', const: false } }),
      withUserClaims(
        {
          active: { type: 'boolean', const: true },
          iss: ADDRESS,
          sub: UUID,
          client_id: text(),
          sid: UUID,
          scope: text(),
          iat: integer(),
          exp: integer(),
        },
        {
          token_type: oneOf(['Bearer'], 'Present only for an access token.'),
          aud: text('The application’s ID, or the resource’s URL.'),
          app: UUID,
          jti: UUID,
        },
      ),
      object({
        active: { type: 'boolean', const: true },
        token_type: oneOf(['Bearer']),
        iss: ADDRESS,
        sub: text('`CLIENT_ID@clients`, for a token from the client credentials grant.'),
        aud: text('The resource’s URL.'),
        client_id: UUID,
        scope: text(),
        iat: integer(),
        exp: integer(),
        jti: UUID,
      }),
    ],
  },
  KeySet: object({
    keys: listOf(
      object({
        kty: oneOf(['RSA']),
        use: oneOf(['sig']),
        alg: oneOf([ALGORITHM]),
        kid: UUID,
        n: text(),
        e: text(),
      }),
    ),
  }),
};
