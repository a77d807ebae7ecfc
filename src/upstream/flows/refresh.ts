import { findDefinition } from '../catalog/index.js';
import type { HeldGrant, ProviderClient, RefreshResult } from '../contract.js';
import { isDeadGrant } from '../kit/dead-grant.js';
import { pickText } from '../kit/json.js';
import { toProviderFailure } from '../kit/provider-failure.js';
import type { UpstreamContext } from '../protocol/context.js';
import { refreshTokens } from '../protocol/grants.js';
import { Report } from '../protocol/report.js';

export async function refresh(
  context: UpstreamContext,
  client: ProviderClient,
  grant: HeldGrant,
): Promise<RefreshResult> {
  if (!grant.refreshToken) return { outcome: 'dead', reason: 'The provider issued no refresh token.' };
  const report = new Report();
  report.secrets.add(grant.accessToken, grant.refreshToken);
  try {
    const { conversation, server } = await context.connect(client, report);
    const { tokens, answer } = await refreshTokens(conversation, server, grant.refreshToken, grant.scopes);
    return { outcome: 'refreshed', tokens, idToken: pickText(answer, 'id_token') };
  } catch (error) {
    const problem = toProviderFailure(error);
    const reason = report.explain(problem);
    const provider = findDefinition(client.providerId);
    // Only the provider's own refusal counts against a grant; a maintenance page does not.
    if (!provider || !problem.refusal) return { outcome: 'unavailable', reason };
    return { outcome: isDeadGrant(provider, problem) ? 'dead' : 'refused', reason };
  }
}
