// The account page's own logins: to get in, to show a recent login, and to link an account. They end without a code.
import type { Client } from '../../../model/applications/client.js';
import type { RowsChange } from '../../../model/change.js';
import { userActor } from '../../../model/events/event.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import { offers } from '../../account/holder.js';
import { withParameters } from '../../applications/redirect-uris.js';
import { actingAs } from '../../events/commit.js';
import { stillOpeningAccountPage } from '../../sessions/browser-session-lifetime.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import type { Notice } from '../account-contract.js';
import type { Outcome } from '../answers/account-notices.js';
import { refusal } from '../answers/refusals.js';
import type { ChooserStep, NextStep, Visitor } from '../contract.js';
import { browserHashOf, newAttempt } from '../requests/attempts.js';
import { narrowChoices, readChoices, type Choices } from '../requests/choices.js';
import { chooserStep, newHandle } from '../requests/chooser.js';
import { linkTo } from '../rules/link-rule.js';
import { logIn } from '../rules/outcomes.js';
import { observedAt, rememberBrowser } from '../rules/remember-browser.js';
import type { PendingLogin } from '../rules/second-opinions.js';

interface Wanted {
  client: Client;
  request: Omit<AuthorizeRequest, 'scope' | 'providerScopes'>;
  /** Without any, the chooser offers the application's listed providers. */
  configs?: Choices['configs'];
  notice?: Notice;
}

/** It always shows the chooser, so that a refusal cannot start a loop of redirects. */
export function startForAccountPage(
  runtime: Runtime,
  { client, request, configs = [], notice }: Wanted,
  browser: string[],
): Promise<ChooserStep> {
  const { db, settings, clock } = runtime;
  return db.transact(async (rows) => {
    const own = narrowChoices(settings, { configs, isDecided: false, asksForEmail: false });
    const choices =
      own.configs.length > 0 ? own : narrowChoices(settings, await readChoices(rows, client.application.id));
    const asked = { ...request, scope: '', providerScopes: [] };
    const attempt = newAttempt({ rows, now: clock.now() }, client, asked, browserHashOf(browser));
    return { ...chooserStep(settings, { attempt, handle: newHandle(attempt), client }, choices), notice };
  });
}

function backToPage({ redirectUri }: AuthorizeRequest, notice?: Outcome): Extract<NextStep, { url: string }> {
  return { step: 'return_to_application', url: withParameters(redirectUri, { notice }) };
}

/** It needs no second step, as a client's link does, because only a form of this browser's own page can begin it. */
async function link(
  change: RowsChange,
  client: Client,
  request: AuthorizeRequest,
  arrival: PendingLogin,
  { ipAddress }: Visitor,
): Promise<NextStep | OAuthError> {
  const { expectedUserId: userId, accountPage: { browserSessionId } = {} } = request;
  if (!userId || !browserSessionId || !offers(client, 'connections')) return refusal('ATTEMPT_INVALID');
  const session = stillOpeningAccountPage(browserSessionId, change.now);
  const linked = await linkTo(
    actingAs(change, userActor(userId)),
    { client, ipAddress, userId, session },
    arrival,
  );
  if (linked === 'already_linked') return refusal('ALREADY_LINKED', { userId });
  if (linked === 'signed_out') return refusal('ATTEMPT_INVALID');
  return linked instanceof OAuthError ? linked : backToPage(request, 'accountLinked');
}

export async function finishForAccountPage(
  change: RowsChange,
  client: Client,
  request: AuthorizeRequest,
  arrival: PendingLogin,
  visitor: Visitor,
): Promise<NextStep | OAuthError> {
  const { intent, expectedUserId, accountPage } = request;
  if (intent === 'link') return link(change, client, request, arrival, visitor);
  const terms = { scope: '', ...observedAt(arrival, visitor) };
  const admitted = await logIn(change, { client, grant: 'account_page' }, arrival, terms, expectedUserId);
  if (admitted instanceof OAuthError) return admitted;
  const { sessionCookies } = visitor;
  const session = await rememberBrowser(change, client, arrival, admitted, { sessionCookies, accountPage });
  return {
    ...backToPage(request, expectedUserId ? 'signedInAgain' : undefined),
    sessionCookie: session?.cookie,
    used: { applicationId: client.application.id, slug: arrival.config.slug },
  };
}
