import type { GroupAnswer, GroupQuestion, ProviderClient } from '../contract.js';
import { pickText } from '../kit/json.js';
import { isVerdict, ProviderFailure } from '../kit/provider-failure.js';
import type { UpstreamContext } from '../protocol/context.js';
import { verifyIdToken } from '../protocol/id-token.js';
import { findMemberships } from '../protocol/memberships.js';
import { Report } from '../protocol/report.js';

/** Asks again after the login, with the connection's tokens. */
export async function readGroups(
  context: UpstreamContext,
  client: ProviderClient,
  { wanted, grant: { subject, accessToken, refreshToken }, idToken }: GroupQuestion,
): Promise<GroupAnswer> {
  const report = new Report();
  report.secrets.add(accessToken, refreshToken, idToken);
  try {
    const { conversation, server } = await context.connect(client, report);
    const claims =
      idToken && conversation.provider.groups?.readsIdToken
        ? await verifyIdToken(conversation, server, context.keys, { token: idToken, isRefreshed: true })
        : undefined;
    // OpenID Connect Core §12.2
    if (claims && pickText(claims, 'sub') !== subject)
      throw new ProviderFailure('restricted', 'The refreshed ID token belongs to a different user.');
    const search = { wanted, subject, accessToken, claims, isLogin: false };
    const { names } = await findMemberships(conversation, server, context.keys, search);
    return { outcome: 'answered', groups: names };
  } catch (error) {
    return {
      outcome: isVerdict(error) ? 'refused' : 'unavailable',
      reason: report.explain(error),
    };
  }
}
