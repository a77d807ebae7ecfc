import { findDefinition } from '../catalog/index.js';
import type { HeldGrant, ProviderClient, RevocationResult } from '../contract.js';
import { isDeadGrant } from '../kit/dead-grant.js';
import type { Call, RevocationRule } from '../kit/definition.js';
import { refusalOf, toProviderFailure, type ProviderFailure } from '../kit/provider-failure.js';
import { deniesSuccess, notRevoked, saysTokenEnded, suggestsTokenEnded } from '../kit/revocation-answers.js';
import type { UpstreamContext } from '../protocol/context.js';
import type { Conversation } from '../protocol/conversation.js';
import { refreshTokens } from '../protocol/grants.js';
import { Report } from '../protocol/report.js';
import type { Server } from '../protocol/server.js';

/** With the tokens that were held, and with renewed ones. */
const ROUNDS = 2;

interface OfferedToken {
  token: string;
  hint: 'access_token' | 'refresh_token';
}

function tokensToOffer(rule: RevocationRule, { accessToken, refreshToken }: HeldGrant): OfferedToken[] {
  const access: OfferedToken[] = accessToken ? [{ token: accessToken, hint: 'access_token' }] : [];
  const refresh: OfferedToken[] = refreshToken ? [{ token: refreshToken, hint: 'refresh_token' }] : [];
  return { access, refresh, both: [...access, ...refresh], either: refreshToken ? refresh : access }[
    rule.token
  ];
}

function isUnsupported({ refusal }: ProviderFailure): boolean {
  return refusal?.code === 'unsupported_token_type';
}

/** One try at ending a grant. */
class Revocation {
  /** After a rotation, a later try would take the stored token for a grant that has ended. */
  hasRotated = false;
  /** The grant has shown itself alive. */
  hasRenewed = false;

  constructor(
    private readonly conversation: Conversation,
    private readonly server: Server,
    private readonly rule: RevocationRule,
    private grant: HeldGrant,
  ) {}

  /** Throws unless the grant is known to have ended. */
  async run(url: string): Promise<void> {
    const { rule, conversation } = this;
    let refusal: ProviderFailure | undefined;
    for (let round = 0; round < ROUNDS; round++) {
      refusal = await this.offerTokens(url);
      const { refreshToken } = this.grant;
      const leftRefreshToken = rule.token === 'access' && refreshToken !== null;
      if (!refusal && (rule.endsGrant || !leftRefreshToken)) return;
      if (refusal && saysTokenEnded(refusal) && !leftRefreshToken) return;
      if (!refreshToken || (refusal && isUnsupported(refusal))) break;

      const isPlainRefusal = refusal !== undefined && !suggestsTokenEnded(refusal);
      if (isPlainRefusal && !leftRefreshToken) break;
      // An access token may merely have expired, or may end alone. A refresh tells, and gives a live one.
      if (await this.renew(refreshToken)) continue;
      if (isPlainRefusal) break;
      return;
    }
    throw refusal ?? notRevoked(`${conversation.provider.name} still accepts the refresh token.`);
  }

  /** Gives the refusal that counts, if there is one. */
  private async offerTokens(url: string): Promise<ProviderFailure | undefined> {
    let refusal: ProviderFailure | undefined;
    for (const offered of tokensToOffer(this.rule, this.grant)) {
      const next = await refusalOf(this.offer(url, offered));
      if (!refusal || suggestsTokenEnded(refusal)) refusal = next;
    }
    return refusal;
  }

  private async offer(url: string, { token, hint }: OfferedToken): Promise<void> {
    const request = { url, token, hint, subject: this.grant.subject, client: this.conversation.client };
    if (this.rule.perform) return this.rule.perform(request, (call) => this.send(call));
    const standard = { url, form: { token, token_type_hint: hint }, auth: this.server.clientAuth };
    await this.send(this.rule.call?.(request) ?? standard);
  }

  private async send(call: Call): Promise<unknown> {
    const body = await this.conversation.send('the revocation', call);
    if (deniesSuccess(body))
      throw notRevoked(`${this.conversation.provider.name} responded that it revoked nothing.`);
    return body;
  }

  /** False if the refresh token is dead. */
  private async renew(refreshToken: string): Promise<boolean> {
    try {
      const { tokens: renewed } = await refreshTokens(
        this.conversation,
        this.server,
        refreshToken,
        this.grant.scopes,
      );
      this.hasRenewed = true;
      this.hasRotated ||= renewed.refreshToken !== null && renewed.refreshToken !== refreshToken;
      this.grant = {
        ...this.grant,
        accessToken: renewed.accessToken,
        refreshToken: renewed.refreshToken ?? refreshToken,
      };
      return true;
    } catch (error) {
      if (isDeadGrant(this.conversation.provider, toProviderFailure(error))) return false;
      throw error;
    }
  }
}

export async function revoke(
  context: UpstreamContext,
  client: ProviderClient,
  grant: HeldGrant,
): Promise<RevocationResult> {
  const rule = findDefinition(client.providerId)?.revocation;
  if (!rule || tokensToOffer(rule, grant).length === 0) return { outcome: 'unsupported' };
  const report = new Report();
  report.secrets.add(grant.accessToken, grant.refreshToken);
  let revocation: Revocation | undefined;
  try {
    const { conversation, server } = await context.connect(client, report);
    if (!server.revocation) return { outcome: 'unsupported' };
    revocation = new Revocation(conversation, server, rule, grant);
    await revocation.run(server.revocation);
    return { outcome: 'confirmed' };
  } catch (error) {
    const problem = toProviderFailure(error);
    if (isUnsupported(problem)) return { outcome: 'unsupported' };
    const isFinal = problem.refusal !== undefined || revocation?.hasRotated;
    return {
      outcome: isFinal ? 'refused' : 'unavailable',
      reason: report.explain(problem),
      ...(suggestsTokenEnded(problem) && !revocation?.hasRenewed && { isTokenUnknown: true }),
    };
  }
}
