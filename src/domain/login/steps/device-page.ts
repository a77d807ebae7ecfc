// The person's side of RFC 8628, up to the chooser. Providers skip their own consent for returning users, so
// without this confirmation a link from a stranger could sign in the stranger's device unseen (§5.4).
import type { Runtime } from '../../../model/runtime.js';
import { userActor } from '../../../model/events/event.js';
import { sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { userCodeHash, verificationUri } from '../../tokens/grants/device-grant.js';
import { readUserCode } from '../../tokens/grants/user-codes.js';
import { browserHashOf, newAttempt } from '../requests/attempts.js';
import { narrowChoices, readChoices } from '../requests/choices.js';
import { chooserStep, newHandle } from '../requests/chooser.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { denyDevice, findWaitingDevice } from '../rules/device-outcomes.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { refusal } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

export function device(
  runtime: Runtime,
  { typedCode, decision, uiLocales, browser }: LoginCallInput<'device'>,
): Promise<NextStep> {
  const userCode = readUserCode(typedCode);
  if (!userCode) return Promise.resolve({ step: 'ask_for_user_code' });
  return commitRows(runtime, userActor(null), async (change): Promise<NextStep> => {
    const waiting = await findWaitingDevice(change, sql`user_code_hash = ${userCodeHash(runtime, userCode)}`);
    if (!waiting) return { step: 'ask_for_user_code' };
    const { login, client } = waiting;
    const application = brandingOf(client.application);
    const trail = trailOf(client, 'device');
    if (!decision)
      return {
        step: 'confirm_device',
        application,
        clientName: client.name,
        userCode,
        deviceAddress: login.ipAddress,
        trail,
      };
    if (decision === 'deny') {
      denyDevice(change, waiting, null, refusal('DEVICE_DENIED'));
      return {
        step: 'show_notice',
        ...pageText('deviceDenied', ['codeNoLongerWorks']),
        isSuccess: false,
        application,
        trail,
      };
    }
    const { settings } = runtime;
    const choices = narrowChoices(settings, await readChoices(change.rows, login.applicationId));
    const attempt = newAttempt(
      change,
      client,
      { intent: 'device', deviceLoginId: login.id, uiLocales },
      browserHashOf(browser),
    );
    const query = new URLSearchParams({ user_code: userCode, ...(uiLocales && { ui_locales: uiLocales }) });
    return {
      ...chooserStep(settings, { attempt, handle: newHandle(attempt), client }, choices),
      returnUrl: `${verificationUri(settings)}?${query.toString()}`,
    };
  });
}
