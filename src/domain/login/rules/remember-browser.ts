// What a browser keeps of a login at a provider.
import type { Client } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import { addSeconds } from '../../../platform/clock.js';
import type { Identity } from '../../../upstream/contract.js';
import { ACCOUNT_PAGE_TTL } from '../../sessions/browser-session-lifetime.js';
import { endOthersInBrowser, startBrowserSession } from '../../sessions/browser-sessions.js';
import type { Visitor } from '../contract.js';
import type { Admitted } from './outcomes.js';
import { snapshotOf } from './usable-config.js';

type Asked = Pick<Visitor, 'sessionCookies'> & Pick<AuthorizeRequest, 'acrValues' | 'accountPage'>;

/** Undefined unless the application has single sign-on, or the login is for the account page. */
export async function rememberBrowser(
  change: RowsChange,
  { application }: Client,
  { config }: { config: ProviderConfig },
  { origin, terms }: Admitted,
  { sessionCookies, acrValues, accountPage }: Asked,
): Promise<{ id: string; cookie: string } | undefined> {
  if (!application.singleSignOn && !accountPage) {
    if (application.accountFeatures.length > 0)
      endOthersInBrowser(change, sessionCookies, { applicationId: application.id, userId: origin.userId });
    return undefined;
  }
  return startBrowserSession(change, sessionCookies, {
    ...origin,
    applicationId: application.id,
    configSnapshot: snapshotOf(change.runtime.settings, config),
    authTime: terms.authTime ?? null,
    acrValues: acrValues ?? null,
    ipAddress: terms.ipAddress ?? null,
    userAgent: terms.userAgent ?? null,
    opensAccountPageUntil: accountPage ? addSeconds(change.now, ACCOUNT_PAGE_TTL) : null,
  });
}

export function observedAt(
  { identity }: { identity: Identity },
  { ipAddress, userAgent }: Visitor,
): Omit<SessionTerms, 'scope'> {
  return { authTime: identity.authTime ?? undefined, ipAddress, userAgent };
}
