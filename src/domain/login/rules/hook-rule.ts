// The application's own server has the last word on a login or a link.
import type { CustomClaims } from '../../../model/applications/application.js';
import type { Client } from '../../../model/applications/client.js';
import { LoginHook } from '../../../model/applications/login-hook.js';
import { groupsAt } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import { SYSTEM } from '../../../model/events/event.js';
import type { User } from '../../../model/users/user.js';
import { sql } from '../../../platform/sql.js';
import { aboutCall, aboutHook, type HookQuestion } from '../../login-hook/call.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import { refusal } from '../answers/refusals.js';
import { readExtraRules } from './extra-rules.js';
import { HookNotAsked, type Applicant } from './second-opinions.js';

/** A further call is made only if the login has come to mean another user during the last one. */
const MAX_CALLS = 3;

export interface Occasion {
  client: Client;
  intent: 'login' | 'link' | 'account';
  ipAddress: string | undefined;
  isSingleSignOn?: boolean;
}

function questionOf(
  { client, intent, ipAddress, isSingleSignOn = false }: Occasion,
  { config, identity }: Applicant,
  user: User | undefined,
): HookQuestion {
  return {
    application_id: client.application.id,
    client_id: client.id,
    ip_address: ipAddress ?? null,
    intent,
    single_sign_on: isSingleSignOn,
    user: user
      ? {
          id: user.id,
          email: user.email,
          email_verified: user.emailVerified,
          name: user.name,
          username: user.username,
          external_id: user.externalId,
          claims: user.claims,
        }
      : null,
    identity: {
      provider: config.slug,
      subject: identity.subject,
      email: identity.email,
      email_verified: identity.emailVerified,
      name: identity.name,
      groups: groupsAt(config, identity.groups ?? []),
    },
  };
}

/** `user` is whom this login would sign in. It gives the refusal, or the claims that the hook adds. */
export async function applyHook(
  { rows, record }: RowsChange,
  occasion: Occasion,
  pending: Applicant,
  user: User | undefined,
): Promise<OAuthError | { claims?: CustomClaims }> {
  const applicationId = occasion.client.application.id;
  const { hasHook } = await readExtraRules(rows, applicationId);
  const [hook] = hasHook ? await rows.read(LoginHook, sql`application_id = ${applicationId}`) : [];
  if (!hook) return {};
  const { hookResults } = pending.opinions;
  const about = { userId: user?.id, personal: { email: pending.identity.email } };
  const result = hookResults.get(user?.id ?? null);
  if (!result && hookResults.size < MAX_CALLS)
    throw new HookNotAsked(hook, questionOf(occasion, pending, user));
  if (!result)
    return refusal('HOOK_FAILED', {
      ...about,
      details: { message: 'The login matched a different user after every call to the login hook.' },
    });
  if (result.outcome === 'allowed') return result;
  if (result.outcome === 'denied') {
    const personal = { ...about.personal, hook_message: result.message };
    return refusal('DENIED_BY_HOOK', {
      ...about,
      personal,
      details: aboutCall(result),
      hookMessage: result.message,
    });
  }
  const details = { ...aboutCall(result), message: result.error };
  record(applicationId, 'login_hook.failed', {
    actor: SYSTEM,
    data: { ...aboutHook(hook), ...details, allowed: hook.allowOnFailure },
  });
  return hook.allowOnFailure ? {} : refusal('HOOK_FAILED', { ...about, details });
}
