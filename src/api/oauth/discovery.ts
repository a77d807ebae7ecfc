import { ASSERTION_ALGORITHMS } from '../../domain/tokens/requests/public-keys.js';
import { ACCOUNT_SCOPE, SCOPES } from '../../domain/tokens/requests/scopes.js';
import { ALGORITHM } from '../../domain/signing-keys/signing-keys.js';
import type { Settings } from '../../platform/settings/settings.js';
import type { Endpoint } from './endpoint.js';
import { GRANTS } from './token.js';

const AUTH_METHODS = ['client_secret_basic', 'client_secret_post', 'private_key_jwt'];
const CLAIMS = [
  'iss sub aud iat exp sid nonce auth_time idp name given_name family_name preferred_username picture',
  'email email_verified groups external_id',
].flatMap((names) => names.split(' '));

/** One document serves OpenID Connect Discovery and RFC 8414. It lists only what works. */
export function serverMetadata({ apiUrl, gateUrl }: Settings): Record<string, string | string[] | boolean> {
  return {
    issuer: apiUrl,
    authorization_endpoint: `${gateUrl}/oauth/authorize`,
    token_endpoint: `${apiUrl}/oauth/token`,
    userinfo_endpoint: `${apiUrl}/oauth/userinfo`,
    revocation_endpoint: `${apiUrl}/oauth/revoke`,
    introspection_endpoint: `${apiUrl}/oauth/introspect`,
    device_authorization_endpoint: `${apiUrl}/oauth/device_authorization`,
    registration_endpoint: `${apiUrl}/oauth/register`,
    end_session_endpoint: `${gateUrl}/logout`,
    jwks_uri: `${apiUrl}/.well-known/jwks.json`,
    scopes_supported: [...SCOPES, ACCOUNT_SCOPE],
    response_types_supported: ['code'],
    response_modes_supported: ['query', 'form_post'],
    grant_types_supported: [...GRANTS.keys()],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: [ALGORITHM],
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: [...AUTH_METHODS, 'none'],
    token_endpoint_auth_signing_alg_values_supported: ASSERTION_ALGORITHMS,
    revocation_endpoint_auth_methods_supported: [...AUTH_METHODS, 'none'],
    revocation_endpoint_auth_signing_alg_values_supported: ASSERTION_ALGORITHMS,
    introspection_endpoint_auth_methods_supported: AUTH_METHODS,
    introspection_endpoint_auth_signing_alg_values_supported: ASSERTION_ALGORITHMS,
    claims_supported: CLAIMS,
    authorization_response_iss_parameter_supported: true,
    client_id_metadata_document_supported: true,
    backchannel_logout_supported: true,
    backchannel_logout_session_supported: true,
    claims_parameter_supported: false,
    request_parameter_supported: false,
    request_uri_parameter_supported: false,
  };
}

export const metadata: Endpoint = ({ settings }) => Promise.resolve(serverMetadata(settings));

export const jwks: Endpoint = async ({ signingKeys }) => ({ keys: await signingKeys.published() });
