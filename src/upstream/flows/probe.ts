import type { HeldGrant, ProbeResult, ProviderClient } from '../contract.js';
import type { Call } from '../kit/definition.js';
import type { JsonObject } from '../kit/json.js';
import { toProviderFailure } from '../kit/provider-failure.js';
import type { UpstreamContext } from '../protocol/context.js';
import { Report } from '../protocol/report.js';

const WHAT = 'the profile request';

/** Asks for the profile, to learn whether an access token still works. Its login could read that. */
export async function probe(
  context: UpstreamContext,
  client: ProviderClient,
  { accessToken }: HeldGrant,
): Promise<ProbeResult> {
  try {
    const { conversation, server } = await context.connect(client, new Report());
    const url = server.userinfo;
    if (!url || !accessToken) return 'unknown';
    const fetch = (call: Call): Promise<JsonObject> => conversation.fetchObject(WHAT, call);
    const request = {
      url,
      accessToken,
      client,
      tokenAnswer: {},
      fetch,
      fetchIfAllowed: () => Promise.resolve(),
    };
    await (conversation.provider.profile.load?.(request) ??
      conversation.send(WHAT, { url, bearer: accessToken }));
    return 'accepted';
  } catch (error) {
    return toProviderFailure(error).refusal ? 'rejected' : 'unavailable';
  }
}
