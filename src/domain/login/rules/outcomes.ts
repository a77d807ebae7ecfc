// How a login ends, whichever way it came in: by a browser, a phone's token or a device.
import { randomBytes } from 'node:crypto';
import type { Client } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import { userActor } from '../../../model/events/event.js';
import type { ReturnAddress } from '../../../model/logins/attempt.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import { aboutConnection } from '../../../model/users/connection.js';
import { normalizeEmail } from '../../../platform/input.js';
import type { Identity } from '../../../upstream/contract.js';
import { countLogin } from '../../figures/count-login.js';
import { aboutConfig } from '../../providers/service.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { signIn, type SignedIn } from './account-linking.js';
import type { Occasion } from './hook-rule.js';
import type { PendingLogin } from './second-opinions.js';

export interface WayIn {
  client: Client;
  grant: 'authorization_code' | 'native_token' | 'device_code' | 'account_page';
}

export function grantAt({ accountPage }: ReturnAddress): WayIn['grant'] {
  return accountPage ? 'account_page' : 'authorization_code';
}

export function intentOf({ grant }: Pick<WayIn, 'grant'>): Occasion['intent'] {
  return grant === 'account_page' ? 'account' : 'login';
}

export function normalize(identity: Identity): Identity {
  const email = (identity.email && normalizeEmail(identity.email)) || null;
  return { ...identity, email, emailVerified: email !== null && identity.emailVerified };
}

/** An outside client that nobody has allowed has no row, so only the event can name it. */
function outsideName(client: Client): string | undefined {
  return client.isOutside ? client.name : undefined;
}

/** A login that has passed the rules. Its `terms` are those for the session. */
export type Admitted<Terms extends SessionTerms = SessionTerms> = SignedIn & { terms: Terms };

export function recordLogin<Terms extends SessionTerms>(
  change: RowsChange,
  { client, grant }: WayIn,
  config: ProviderConfig,
  signedIn: SignedIn,
  terms: Terms,
): Admitted<Terms> {
  const { application } = client;
  const { user, connection, isNewUser, hookClaims } = signedIn;
  change.record(application.id, 'user.login', {
    actor: userActor(user.id),
    userId: user.id,
    data: {
      client_id: client.id,
      client_name: outsideName(client),
      grant,
      resource_id: terms.resource?.id,
      slug: config.slug,
      single_sign_on: terms.providerLoginAt ? true : undefined,
      ...aboutConnection(connection),
    },
    personal: {
      external_id: user.externalId,
      email: user.email,
      ip_address: terms.ipAddress ?? null,
      user_agent: terms.userAgent ?? null,
    },
  });
  countLogin(change, application.id, config, isNewUser ? 'signed_up' : 'signed_in');
  return Object.assign(signedIn, {
    terms: Object.assign({}, terms, { providerSlug: config.slug, hookClaims }),
  });
}

/** Applies the rules on who the user is, and records a login that passes them. */
export async function logIn<Terms extends SessionTerms>(
  change: RowsChange,
  wayIn: WayIn,
  arrival: PendingLogin,
  terms: Terms,
  expectedUserId?: string,
): Promise<Admitted<Terms> | OAuthError> {
  const occasion = { client: wayIn.client, intent: intentOf(wayIn), ipAddress: terms.ipAddress };
  const signedIn = await signIn(change, occasion, arrival, expectedUserId);
  return signedIn instanceof OAuthError
    ? signedIn
    : recordLogin(change, wayIn, arrival.config, signedIn, terms);
}

/** Returns the reference under which admins find the failure. */
export function recordFailure(
  change: RowsChange,
  { client, grant }: WayIn,
  config: ProviderConfig | null,
  { code, message, more }: OAuthError,
): string {
  const { errorCode = code, userId, details, personal } = more;
  const applicationId = client.application.id;
  const reference = randomBytes(6).toString('hex');
  change.record(applicationId, 'login.failed', {
    actor: userActor(userId ?? null),
    reference,
    userId,
    personal,
    data: {
      client_id: client.id,
      client_name: outsideName(client),
      grant,
      error_code: errorCode,
      message,
      ...(config && aboutConfig(config)),
      ...details,
    },
  });
  countLogin(change, applicationId, config, errorCode);
  return reference;
}
