// The person's side of RFC 8628, up to the chooser. Providers skip their own consent for returning users, so
// without this confirmation a link from a stranger could sign in the stranger's device unseen (§5.4).
import type { RowsChange } from '../../../model/change.js';
import type { Runtime } from '../../../model/runtime.js';
import { userActor } from '../../../model/events/event.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { readHeld } from '../../sessions/browser-sessions.js';
import { userCodeHash, verificationUri } from '../../tokens/grants/device-grant.js';
import { readUserCode } from '../../tokens/grants/user-codes.js';
import { browserHashOf, newAttempt } from '../requests/attempts.js';
import { narrowChoices, readChoices, type Choices } from '../requests/choices.js';
import { chooserStep, newHandle } from '../requests/chooser.js';
import type { LoginCallInput, NextStep, Visitor } from '../contract.js';
import { denyDevice, findWaitingDevice, type WaitingDevice } from '../rules/device-outcomes.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { refusal } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';
import { reuseForDevice } from './single-sign-on.js';

function chooserFor(
  change: RowsChange,
  { login, client }: WaitingDevice,
  offered: Choices,
  {
    userCode,
    uiLocales,
    browser,
  }: Pick<LoginCallInput<'device'>, 'uiLocales' | 'browser'> & { userCode: string },
): NextStep {
  const { settings } = change.runtime;
  const request = { intent: 'device', deviceLoginId: login.id, uiLocales } as const;
  const attempt = newAttempt(change, client, request, browserHashOf(browser));
  const query = new URLSearchParams({ user_code: userCode, ...(uiLocales && { ui_locales: uiLocales }) });
  return {
    ...chooserStep(
      settings,
      { attempt, handle: newHandle(attempt), client },
      narrowChoices(settings, offered),
    ),
    returnUrl: `${verificationUri(settings)}?${query.toString()}`,
  };
}

async function trySingleSignOn(
  runtime: Runtime,
  which: Sql,
  visitor: Visitor,
): Promise<NextStep | undefined> {
  if (!visitor.sessionCookies?.length) return undefined;
  const found = await commitRows(runtime, userActor(null), async (change) => {
    const waiting = await findWaitingDevice(change, which);
    return (
      waiting && {
        waiting,
        held: await readHeld(change.rows, visitor.sessionCookies, waiting.login.applicationId),
      }
    );
  });
  return found ? reuseForDevice(runtime, found.waiting, { ...visitor, held: found.held }) : undefined;
}

export async function device(runtime: Runtime, call: LoginCallInput<'device'>): Promise<NextStep> {
  const { decision } = call;
  const userCode = readUserCode(call.typedCode);
  if (!userCode) return { step: 'ask_for_user_code' };
  const which = sql`user_code_hash = ${userCodeHash(runtime, userCode)}`;
  const signedIn = decision === 'allow' && (await trySingleSignOn(runtime, which, call));
  if (signedIn) return signedIn;

  return commitRows(runtime, userActor(null), async (change): Promise<NextStep> => {
    const waiting = await findWaitingDevice(change, which);
    if (!waiting) return { step: 'ask_for_user_code' };
    const { login, client } = waiting;
    if (decision === 'allow')
      return chooserFor(change, waiting, await readChoices(change.rows, login.applicationId), {
        ...call,
        userCode,
      });
    const page = { application: brandingOf(client.application), trail: trailOf(client, 'device') };
    if (!decision)
      return {
        step: 'confirm_device',
        clientName: client.name,
        userCode,
        deviceAddress: login.ipAddress,
        ...page,
      };
    denyDevice(change, waiting, null, refusal('DEVICE_DENIED'));
    return {
      step: 'show_notice',
      ...pageText('deviceDenied', ['codeNoLongerWorks']),
      isSuccess: false,
      ...page,
    };
  });
}
