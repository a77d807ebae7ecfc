import { sessionThatMayLink, linkIdentity } from '../../domain/login/link.js';
import { providerOf } from '../../domain/provider-settings/marketplace.js';
import { codeRequestSchema } from '../../domain/tokens/grants/codes.js';
import type { Runtime } from '../../model/runtime.js';
import type { Connection } from '../../model/users/connection.js';
import { readFormOrJson } from '../../platform/http/body.js';
import { bearerToken } from '../../platform/http/request.js';
import type { Endpoint } from './endpoint.js';
import { readClientCredentials, parseParameters, requireBearer } from './read-request.js';

/** The shape in which the REST routes give a connection. */
function present({ settings }: Runtime, connection: Connection): object {
  const { identifier, name, logoUrl } = providerOf(settings, connection.providerId);
  return {
    id: connection.id,
    user_id: connection.userId,
    provider: { identifier, name, logo_url: logoUrl },
    provider_user_id: connection.providerUserId,
    provider_user_info: { email: connection.email, name: connection.name, avatar: connection.avatarUrl },
    status: connection.status,
    token_type: connection.tokenType,
    scopes: connection.scopes,
    groups: connection.groups,
    expires_at: connection.expiresAt,
    failed_refresh_count: connection.failedRefreshCount,
    revoked_at: connection.revokedAt,
    revocation_status: connection.revocationStatus,
    created_at: connection.createdAt,
    updated_at: connection.updatedAt,
  };
}

export const link: Endpoint = async (runtime, request) => {
  const fields = await readFormOrJson(request);
  const session = await sessionThatMayLink(
    runtime,
    requireBearer(bearerToken(request.headers.authorization)),
  );
  const client = await readClientCredentials(runtime, undefined, fields);
  const connection = await linkIdentity(runtime, session, parseParameters(codeRequestSchema, fields), client);
  return { data: present(runtime, connection) };
};
