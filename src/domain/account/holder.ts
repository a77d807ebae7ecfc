// Who is managing their own account, and what the application lets them do.
import type { AccountFeature, Application } from '../../model/applications/application.js';
import type { BrowserSession } from '../../model/users/browser-session.js';
import type { Session } from '../../model/users/session.js';
import type { User } from '../../model/users/user.js';
import { Problem, unauthenticated } from '../../platform/errors/problem.js';
import { providerLoginOf } from '../sessions/recent-login.js';
import { readAccessToken } from '../tokens/formats/jwt.js';
import { ACCOUNT_SCOPE, hasScope } from '../tokens/requests/scopes.js';
import type { TokenRuntime } from '../tokens/runtime.js';

export interface AccountHolder {
  application: Application;
  user: User;
  /** Null on the account page, where the browser session is the proof. */
  sessionId: string | null;
  browserSessionId: string | null;
  providerLoginAt: Date;
}

/** It returns the refusal, so that anyone can still read the schema. */
export async function holderOfToken(
  runtime: TokenRuntime,
  token: string | undefined,
): Promise<AccountHolder | Problem> {
  if (!token) return unauthenticated('Send the user’s access token as a Bearer token.');
  const live = await readAccessToken(runtime, token);
  if (!live)
    return unauthenticated(
      'The token is not a user’s access token, has expired, or belongs to a session that has ended.',
    );
  const { application, user, session, resource, claims } = live;
  // An outside client's token is always for a resource, and a resource may have a scope of its own with our name.
  if (resource) return new Problem('FORBIDDEN', 'An access token for a resource cannot manage the account.');
  if (application.accountFeatures.length === 0)
    return new Problem(
      'FORBIDDEN',
      'The account API is turned off, because the application has no accountFeatures.',
    );
  if (!hasScope(claims.scope, ACCOUNT_SCOPE))
    return new Problem('FORBIDDEN', `The access token does not have the ${ACCOUNT_SCOPE} scope.`);
  const { id: sessionId, browserSessionId } = session;
  return { application, user, sessionId, browserSessionId, providerLoginAt: providerLoginOf(session) };
}

export function holderOfBrowser(
  application: Application,
  user: User,
  session: BrowserSession,
): AccountHolder {
  const { id: browserSessionId, lastLoginAt: providerLoginAt } = session;
  return { application, user, sessionId: null, browserSessionId, providerLoginAt };
}

export function offers(
  { application }: Pick<AccountHolder, 'application'>,
  feature: AccountFeature,
): boolean {
  return application.accountFeatures.includes(feature);
}

export function requireFeature(holder: AccountHolder, feature: AccountFeature): void {
  if (offers(holder, feature)) return;
  throw new Problem(
    'FORBIDDEN',
    `The application’s accountFeatures do not include ${feature.toUpperCase()}.`,
  );
}

/** The token's own session, or on the account page those that came from this browser. */
export function isCurrent({ sessionId, browserSessionId }: AccountHolder, session: Session): boolean {
  return sessionId ? session.id === sessionId : session.browserSessionId === browserSessionId;
}
