// Whether a browser session signs its user in again. Every rule of admission runs anew. A refusal with the code
// `login_required` means only that this takes an ordinary login, which then has the last word.
import { isLiveClient, readClient, type Client } from '../../../model/applications/client.js';
import { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import type { BrowserSession } from '../../../model/users/browser-session.js';
import { Connection } from '../../../model/users/connection.js';
import { User } from '../../../model/users/user.js';
import { epochSeconds } from '../../../platform/clock.js';
import { normalizeEmail } from '../../../platform/input.js';
import { sql } from '../../../platform/sql.js';
import { admits } from '../../admission/allowlist.js';
import { isOverdue } from '../../connections/groups.js';
import { readWebhooks } from '../../events/deliveries.js';
import { isReusable } from '../../sessions/browser-session-lifetime.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { loginRequired } from '../answers/refusals.js';
import { readExtraRules } from './extra-rules.js';
import { applyHook } from './hook-rule.js';
import { intentOf, recordLogin, type Admitted, type WayIn } from './outcomes.js';
import { applyRequiredProvider } from './required-provider-rule.js';
import { GroupsInDoubt, type Applicant, type Opinions } from './second-opinions.js';
import { stillInForce } from './usable-config.js';

/** A browser session that is still good, with its user locked. */
export interface Remembered {
  session: BrowserSession;
  client: Client;
  config: ProviderConfig;
  user: User;
  known: Connection;
  connections: Connection[];
}

export function needsLogin({ code }: OAuthError): boolean {
  return code === 'login_required';
}

/**
 * In one round trip. Undefined if it, its user, its connection or its provider is no longer what it was. The user's lock
 * is enough, because a reuse stores nothing that a provider said, and whatever ends sessions takes that lock too.
 */
export async function lockRemembered(
  { runtime, rows, now }: RowsChange,
  asking: Client,
  session: BrowserSession,
  { rechecks, hookResults }: Opinions,
): Promise<Remembered | undefined> {
  const { id, applicationId, userId, providerConfigId, lastLoginAt } = session;
  // A later login does not count: its cookie is not the one that we were shown.
  const isUnchanged = sql`exists (select from browser_sessions where id = ${id} and last_login_at = ${lastLoginAt} and not is_ended)`;
  const hasWaited = rechecks.size > 0 || hookResults.size > 0;
  const [[user], stored = null, client, connections] = await Promise.all([
    rows.hold(User, sql`id = ${userId} for update`),
    rows.settingsById(ProviderConfig, providerConfigId),
    hasWaited ? readClient(rows, asking.row.id) : asking,
    rows.read(Connection, sql`user_id = ${userId} and ${isUnchanged} order by id`),
    readWebhooks(rows, applicationId),
    readExtraRules(rows, applicationId),
  ]);
  if (!isLiveClient(client) || !isReusable(client.application, session, now)) return undefined;
  const config = stillInForce(runtime.settings, stored, session.configSnapshot);
  const known = connections.find((held) => held.id === session.connectionId);
  // A provider that no longer accepts a connection's tokens may no longer know the person either.
  const isSound = known?.status === 'active' && known.providerConfigId === providerConfigId;
  return user && !user.disabledAt && isSound && !(config instanceof OAuthError)
    ? { session, client, config, user, known, connections }
    : undefined;
}

/** Why this request must go to the provider although the browser is signed in (OpenID Connect Core §3.1.2.1). */
export function unmetParameter(
  { session, config, user, known }: Remembered,
  {
    intent,
    prompt,
    provider,
    providerScopes,
    loginHint,
    expectedUserId,
    maxAge,
    acrValues,
  }: AuthorizeRequest,
  now: Date,
): string | undefined {
  if (intent === 'link') return 'intent';
  if (prompt && prompt !== 'none') return 'prompt';
  if (provider && provider !== config.slug) return 'provider';
  if (providerScopes.length > 0) return 'provider_scope';
  if (expectedUserId && expectedUserId !== user.id) return 'id_token_hint';
  const isOwnHint = (hint: string): boolean =>
    hint === known.providerUserId || [user.email, known.email].includes(normalizeEmail(hint));
  if (loginHint && !isOwnHint(loginHint)) return 'login_hint';
  // A provider's clock may be ahead.
  const authTime = Math.min(session.authTime ?? 0, epochSeconds(session.lastLoginAt));
  if (maxAge !== undefined && (maxAge === 0 || authTime < epochSeconds(now) - maxAge)) return 'max_age';
  return acrValues && acrValues !== session.acrValues ? 'acr_values' : undefined;
}

function applicantOf({ config, known }: Remembered, opinions: Opinions): Applicant {
  const { providerUserId: subject, email, emailVerified, name } = known;
  const groups = known.groups.map((group) => group.slice(`${config.slug}:`.length));
  return { config, opinions, identity: { subject, email, emailVerified, name, groups } };
}

async function applyOwnRules(
  change: RowsChange,
  remembered: Remembered,
  applicant: Applicant,
): Promise<OAuthError | undefined> {
  const { client, connections } = remembered;
  const elsewhere = await applyRequiredProvider(change, applicant, remembered);
  if (elsewhere) return loginRequired(elsewhere.message, elsewhere.more);
  // Groups count for as long as they do in a live session.
  const stale = connections.filter((held) => held.groups.length > 0 && isOverdue(held, change.now));
  const unasked = stale.filter(({ id }) => !applicant.opinions.rechecks.has(id));
  if (unasked.length > 0) throw new GroupsInDoubt(unasked.map(({ id }) => id));
  if (stale.length > 0)
    return loginRequired('The provider did not confirm the group memberships of the user.');
  if (admits(client.application.allowlist, connections)) return undefined;
  return loginRequired('The user is no longer on the allowlist.', { errorCode: 'ACCOUNT_NOT_ALLOWED' });
}

export async function admitAgain<Terms extends SessionTerms>(
  change: RowsChange,
  remembered: Remembered,
  { grant, opinions }: Pick<WayIn, 'grant'> & { opinions: Opinions },
  asked: Terms,
): Promise<Admitted<Terms> | OAuthError> {
  const { session, client, config, user, known: connection } = remembered;
  const applicant = applicantOf(remembered, opinions);
  const occasion = { client, intent: intentOf({ grant }), ipAddress: asked.ipAddress, isSingleSignOn: true };
  const verdict =
    (await applyOwnRules(change, remembered, applicant)) ??
    (await applyHook(change, occasion, applicant, user));
  if (verdict instanceof OAuthError) return verdict;

  user.lastLoginAt = change.now;
  const origin = { userId: user.id, connectionId: connection.id, providerConfigId: config.id };
  const signedIn = { user, connection, isNewUser: false, hookClaims: verdict.claims, origin };
  const original = {
    authTime: session.authTime ?? undefined,
    providerLoginAt: session.lastLoginAt.toISOString(),
  };
  return recordLogin(change, { client, grant }, config, signedIn, { ...asked, ...original });
}
