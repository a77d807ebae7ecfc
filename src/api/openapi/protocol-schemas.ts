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

const PROFILE = text('With the scope profile.');

/** What both an access token and userinfo say of the user, beside `own`. */
function withUserClaims(required: Properties, own: Properties): Schema {
  const shared = {
    email: text('With the scope email.'),
    email_verified: flag('Always beside `email`.'),
    groups: { ...listOf(text()), description: 'With the scope groups. Each is `slug:name`.' },
    external_id: text('If an admin set one.'),
  };
  return {
    ...object(required, { ...own, ...shared }),
    description: 'The application’s and the user’s `claims` stand beside these.',
    additionalProperties: true,
  };
}

export const protocolSchemas: Properties = {
  Tokens: object(
    {
      access_token: text('An RS256 JWT with the type at+jwt.'),
      token_type: oneOf(['Bearer']),
      expires_in: integer('The access token’s life in seconds.'),
      refresh_token: {
        ...text('Replaces the one before it.'),
        pattern: '^ref_[A-Za-z0-9_-]{64}([A-Za-z0-9_-]{4})?$',
      },
    },
    {
      scope: text('What was granted. On a refresh, only if a scope was asked for, or for a resource.'),
      id_token: text('With the scope openid. On a refresh, only for a client with `idTokenOnRefresh`.'),
      issued_token_type: oneOf([ACCESS_TOKEN], 'Only for a token exchange.'),
    },
  ),
  MachineToken: object(
    {
      access_token: text(
        'An RS256 JWT with the type at+jwt, for one resource. Its `sub` is `CLIENT_ID@clients`.',
      ),
      token_type: oneOf(['Bearer']),
      expires_in: integer('Its life in seconds.'),
    },
    { scope: text('What was granted, if anything.') },
  ),
  ProviderToken: object(
    {
      access_token: text('The user’s token at the provider.'),
      issued_token_type: oneOf([ACCESS_TOKEN]),
      token_type: oneOf(['Bearer']),
    },
    { expires_in: integer('Seconds, if it expires.'), scope: text('What the provider granted.') },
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
    device_code: text('The device’s secret, for polling.'),
    user_code: text('For the person to type or compare.'),
    verification_uri: ADDRESS,
    verification_uri_complete: ADDRESS,
    expires_in: integer('The life of both codes in seconds.'),
    interval: integer('Seconds to wait between polls.'),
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
          token_type: oneOf(['Bearer'], 'Only for an access token.'),
          aud: text('The application’s id, or the resource’s URL.'),
          app: UUID,
          jti: UUID,
        },
      ),
      object({
        active: { type: 'boolean', const: true },
        token_type: oneOf(['Bearer']),
        iss: ADDRESS,
        sub: text('`CLIENT_ID@clients`, for a token from `client_credentials`.'),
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
