// A login begins here. With single sign-on, a browser session may end it at once.
import { referenceTo, type Client } from '../../../model/applications/client.js';
import type { RowsChange } from '../../../model/change.js';
import { userActor } from '../../../model/events/event.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import type { BrowserSession } from '../../../model/users/browser-session.js';
import { addSeconds } from '../../../platform/clock.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import { sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { ACCOUNT_PAGE_TTL, isReusable } from '../../sessions/browser-session-lifetime.js';
import { resourceOfLogin } from '../../tokens/grants/new-session.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { answerAt, loginRequired, returnRefusal } from '../answers/refusals.js';
import type { NextStep, Visitor } from '../contract.js';
import { startAttempt } from '../requests/attempts.js';
import { readRequired, type Choices } from '../requests/choices.js';
import {
  approveDevice,
  failDeviceLogin,
  lockWaitingDevice,
  termsOfDevice,
  type WaitingDevice,
} from '../rules/device-outcomes.js';
import { recordFailure } from '../rules/outcomes.js';
import { issueLoginCode, termsOfRequest } from '../rules/request-codes.js';
import { admitAgain, lockRemembered, needsLogin, unmetParameter } from '../rules/reuse.js';
import { withOpinions, type Opinions } from '../rules/second-opinions.js';
import { requireStillAt, tellOfRefusal } from './abandon.js';

interface Asked {
  client: Client;
  request: AuthorizeRequest;
  /** Only a login that goes to a provider needs them. */
  readChoices: (rows: Rows) => Choices | Promise<Choices>;
}

/** `held` are its browser sessions at this application. */
type Browser = Visitor & { browser: string[]; held: BrowserSession[] };

async function reuse<Result = NextStep>(
  runtime: Runtime,
  { application }: Client,
  held: BrowserSession[],
  signIn: (change: RowsChange, session: BrowserSession, opinions: Opinions) => Promise<Result | OAuthError>,
): Promise<Result | OAuthError> {
  const session = held.find((candidate) => isReusable(application, candidate, runtime.clock.now()));
  if (!session) return loginRequired();
  return withOpinions(runtime, (opinions) =>
    commitRows(runtime, userActor(session.userId), (change) => signIn(change, session, opinions)),
  );
}

function reuseForRequest(
  runtime: Runtime,
  { client: asking, request }: Asked,
  { held, ipAddress, userAgent }: Browser,
): Promise<NextStep | OAuthError> {
  const grant = 'authorization_code';
  return reuse(runtime, asking, held, async (change, session, opinions) => {
    const remembered = await lockRemembered(change, asking, session, opinions);
    if (!remembered || (await resourceOfLogin(change, remembered.client, request)) === undefined)
      return loginRequired();
    const unmet = unmetParameter(remembered, request, change.now);
    if (unmet)
      return loginRequired(`The user must sign in at a provider, because of the ${unmet} parameter.`);

    const { config } = remembered;
    const client = await requireStillAt(change, referenceTo(asking), remembered.client, request);
    const terms = { ...termsOfRequest(request), ipAddress, userAgent };
    const admitted = await admitAgain(change, remembered, { grant, opinions }, terms);
    if (!(admitted instanceof OAuthError)) {
      const code = issueLoginCode(change, client, request, admitted, session.id);
      return { step: 'return_to_application', ...answerAt(runtime.settings, request, { code }) };
    }
    if (needsLogin(admitted)) return admitted;
    const reference = recordFailure(change, { client, grant }, config, admitted);
    return tellOfRefusal(runtime.settings, client, request, admitted, reference);
  });
}

export async function startLogin(runtime: Runtime, asked: Asked, from: Browser): Promise<NextStep> {
  const { db, settings, clock } = runtime;
  const { client, request } = asked;
  const reused = client.application.singleSignOn ? await reuseForRequest(runtime, asked, from) : undefined;
  if (reused && !(reused instanceof OAuthError)) return reused;
  if (reused && request.prompt === 'none') return returnRefusal(settings, request, reused);
  return db.transact(async (rows) => {
    // A user who must now use their company's provider goes straight there.
    const configs = await readRequired(settings, rows, client.application.id, reused, request);
    const choices =
      configs.length > 0 ? { configs, isDecided: true, asksForEmail: false } : await asked.readChoices(rows);
    return startAttempt({ runtime, rows, now: clock.now() }, { client, request, choices }, from.browser);
  });
}

/** After Allow. Undefined if the user must sign in at a provider. */
export async function reuseForDevice(
  runtime: Runtime,
  { login, client }: WaitingDevice,
  { held, ipAddress, userAgent }: Omit<Browser, 'browser'>,
): Promise<NextStep | undefined> {
  const reused = await reuse(runtime, client, held, async (change, session, opinions) => {
    const waiting = await lockWaitingDevice(change, { deviceLoginId: login.id });
    const remembered = await lockRemembered(change, waiting.client, session, opinions);
    if (!remembered) return loginRequired();
    const terms = { ...termsOfDevice(waiting), ipAddress, userAgent };
    const admitted = await admitAgain(change, remembered, { grant: 'device_code', opinions }, terms);
    if (!(admitted instanceof OAuthError)) return approveDevice(change, waiting, admitted);
    return needsLogin(admitted) ? admitted : failDeviceLogin(change, waiting, remembered.config, admitted);
  });
  return reused instanceof OAuthError ? undefined : reused;
}

/** The page is as good as a token with the scope `account`, so it takes the same rules to get in. */
export function reuseForAccountPage(
  runtime: Runtime,
  client: Client,
  { held, ipAddress, userAgent }: Omit<Browser, 'browser'>,
): Promise<BrowserSession | OAuthError> {
  const grant = 'account_page';
  return reuse<BrowserSession>(runtime, client, held, async (change, session, opinions) => {
    const remembered = await lockRemembered(change, client, session, opinions);
    if (!remembered) return loginRequired();
    const admitted = await admitAgain(
      change,
      remembered,
      { grant, opinions },
      { scope: '', ipAddress, userAgent },
    );
    if (admitted instanceof OAuthError) {
      if (needsLogin(admitted)) return admitted;
      const reference = recordFailure(change, { client, grant }, remembered.config, admitted);
      return new OAuthError(admitted.code, admitted.message, { ...admitted.more, reference });
    }
    const until = addSeconds(change.now, ACCOUNT_PAGE_TTL);
    change.rows.defer(
      sql`update browser_sessions set opens_account_page_until = ${until} where id = ${session.id}`,
    );
    return session;
  });
}
