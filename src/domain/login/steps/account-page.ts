// The account page. A browser session is its visitor's proof, and the account's services do the work.
import { userActor } from '../../../model/events/event.js';
import { Loaders } from '../../../model/loaders.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import type { BrowserSession } from '../../../model/users/browser-session.js';
import { Connection } from '../../../model/users/connection.js';
import { User } from '../../../model/users/user.js';
import { Problem } from '../../../platform/errors/problem.js';
import { holderOfBrowser, requireFeature, type AccountHolder } from '../../account/holder.js';
import { readLinkedAccounts } from '../../account/linked-accounts.js';
import { readPersonalData } from '../../account/personal-data.js';
import {
  deleteAccount,
  endOtherSessions,
  endOwnSession,
  requireRecentLogin,
  revokeAuthorizedApp,
  unlinkOwnConnection,
} from '../../account/service.js';
import { admits } from '../../admission/allowlist.js';
import { withParameters } from '../../applications/redirect-uris.js';
import { commitRows } from '../../events/commit.js';
import { opensAccountPage } from '../../sessions/browser-session-lifetime.js';
import { endBrowserSession, readHeld } from '../../sessions/browser-sessions.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import type { AccountAction } from '../account-contract.js';
import { noticeInUrl, noticeOf, noticeOfRefusal, type Outcome } from '../answers/account-notices.js';
import { readOverview } from '../answers/account-overview.js';
import { pageText } from '../answers/page-text.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { loginRequired } from '../answers/refusals.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { readAccountRequest, type AccountRequest } from '../requests/account-request.js';
import { startForAccountPage } from './account-login.js';
import { reuseForAccountPage } from './single-sign-on.js';

type Call = LoginCallInput<'account'>;

interface Visit extends AccountRequest {
  runtime: Runtime;
  call: Call;
  session: BrowserSession;
  holder: AccountHolder;
  loaders: Loaders;
}

const OUTCOMES: Partial<Record<Problem['code'], Outcome>> = {
  NOT_FOUND: 'alreadyRemoved',
  CONFLICT: 'neededToSignIn',
  FORBIDDEN: 'notOffered',
  UNAUTHENTICATED: 'signInAgain',
};

function backWith({ urls }: AccountRequest, notice: Outcome): NextStep {
  return { step: 'return_to_application', url: withParameters(urls.overview, { notice }) };
}

async function admit(runtime: Runtime, request: AccountRequest, call: Call): Promise<Visit | OAuthError> {
  const { client } = request;
  const held = await runtime.db.read((rows) => readHeld(rows, call.sessionCookies, client.id));
  const session =
    held.find((candidate) => opensAccountPage(candidate, runtime.clock.now())) ??
    (await reuseForAccountPage(runtime, client, { ...call, held }));
  if (session instanceof OAuthError) return session;
  const loaders = new Loaders(runtime.shareOf(session.userId).reader, runtime.clock);
  const user = await loaders.byId(User).load(session.userId);
  // Saving an allowlist finds only the users who have a session or a code.
  const connections = await loaders.allBy(Connection, 'userId').load(session.userId);
  if (!user || !admits(client.application.allowlist, connections)) return loginRequired();
  return {
    ...request,
    runtime,
    call,
    session,
    loaders,
    holder: holderOfBrowser(client.application, user, session),
  };
}

function askToSignIn(
  runtime: Runtime,
  request: AccountRequest,
  call: Call,
  refused: OAuthError,
): Promise<NextStep> {
  const { client, urls, uiLocales, clientUrl } = request;
  const redirectUri = call.view === 'delete' ? urls.delete : urls.overview;
  const notice = call.posted ? noticeOf('signInAgain') : noticeInUrl(call.parameters);
  return startForAccountPage(
    runtime,
    {
      client,
      request: { intent: 'login', redirectUri, uiLocales, accountPage: { backUrl: clientUrl } },
      notice: noticeOfRefusal(refused) ?? notice,
    },
    call.browser,
  );
}

/** What a signed-in visitor's trip to a provider has in common, whether it links or proves a recent login. */
function tripOf({
  urls,
  uiLocales,
  session,
}: Visit): Pick<AuthorizeRequest, 'redirectUri' | 'uiLocales' | 'expectedUserId' | 'accountPage'> {
  const accountPage = { browserSessionId: session.id, backUrl: urls.overview };
  return { redirectUri: urls.overview, uiLocales, expectedUserId: session.userId, accountPage };
}

/** It offers the providers that the user has linked, including those that the chooser does not list. */
async function askForRecentLogin(visit: Visit): Promise<NextStep> {
  const { runtime, client, call, urls, loaders, holder } = visit;
  const linked = await readLinkedAccounts(runtime.settings, loaders, holder);
  const configs = [...new Set(linked.flatMap(({ config }) => config ?? []))];
  const isDeleting = call.view === 'delete' || call.posted?.action === 'delete_account';
  const redirectUri = isDeleting ? urls.delete : urls.overview;
  const request = { ...tripOf(visit), intent: 'login', prompt: 'login', redirectUri } as const;
  const notice = noticeInUrl(call.parameters) ?? noticeOf('signInAgain');
  return startForAccountPage(runtime, { client, request, configs, notice }, call.browser);
}

function startLink(visit: Visit): Promise<NextStep> {
  const { runtime, client, call, holder } = visit;
  requireFeature(holder, 'connections');
  requireRecentLogin(holder, runtime.clock.now());
  const request = { ...tripOf(visit), intent: 'link', prompt: 'select_account' } as const;
  return startForAccountPage(runtime, { client, request }, call.browser);
}

async function act(visit: Visit, { action, id, user_id: userId }: AccountAction): Promise<NextStep> {
  const { runtime, holder, session, clientUrl } = visit;
  const then = async (work: Promise<void>, outcome: Outcome): Promise<NextStep> => {
    await work;
    return backWith(visit, outcome);
  };
  if (userId !== holder.user.id) return backWith(visit, 'pageWasStale');
  switch (action) {
    case 'link':
      return startLink(visit);
    case 'unlink':
      return then(unlinkOwnConnection(runtime, holder, id), 'accountUnlinked');
    case 'end_session':
      return then(endOwnSession(runtime, holder, id), 'sessionEnded');
    case 'end_other_sessions':
      return then(endOtherSessions(runtime, holder), 'sessionsEnded');
    case 'disconnect_app':
      return then(revokeAuthorizedApp(runtime, holder, id), 'appDisconnected');
    case 'sign_out':
      return then(
        commitRows(runtime, userActor(userId), (change) => endBrowserSession(change, session, 'signed_out')),
        'signedOut',
      );
    case 'delete_account':
      await deleteAccount(runtime, holder);
      return {
        step: 'show_notice',
        ...pageText('accountDeleted', ['closePage']),
        isSuccess: true,
        application: brandingOf(holder.application),
        returnUrl: clientUrl,
        trail: trailOf(visit.sender, 'other'),
      };
  }
}

async function show({ runtime, call, holder, loaders, sender, urls, clientUrl }: Visit): Promise<NextStep> {
  const { settings } = runtime;
  if (call.view === 'data')
    return {
      step: 'download_data',
      json: JSON.stringify(await readPersonalData(settings, loaders, holder), null, 2),
    };
  if (call.view === 'delete') {
    requireFeature(holder, 'deletion');
    requireRecentLogin(holder, loaders.now);
  }
  return {
    step: call.view === 'delete' ? 'confirm_deletion' : 'show_account',
    application: brandingOf(holder.application),
    account: { ...(await readOverview(settings, loaders, holder)), urls },
    notice: noticeInUrl(call.parameters),
    returnUrl: clientUrl,
    trail: { client_id: sender.id, flow: 'account' },
  };
}

export async function account(runtime: Runtime, call: Call): Promise<NextStep> {
  const request = await readAccountRequest(runtime, call);
  const visit = await admit(runtime, request, call);
  if (visit instanceof OAuthError) return askToSignIn(runtime, request, call, visit);
  try {
    return await (call.posted ? act(visit, call.posted) : show(visit));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    if (error.code === 'RECENT_LOGIN_REQUIRED') return askForRecentLogin(visit);
    const outcome = OUTCOMES[error.code];
    if (outcome) return backWith(visit, outcome);
    throw error;
  }
}
