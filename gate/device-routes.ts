import type { ServerResponse } from 'node:http';
import { Router } from 'express';
import type { LoginCallInput } from '../src/domain/login/contract.js';
import type { PlainRequest } from '../src/platform/http/app.js';
import { languageOf } from '../src/platform/http/page-language.js';
import { addressKey, type RateLimit } from '../src/platform/limits/rate-limit.js';
import { throttle } from '../src/platform/limits/throttle.js';
import { sendPage } from '../src/platform/pages/send.js';
import { decisionRoute } from './decisions.js';
import type { Gate } from './gate.js';
import { queryOf } from './http.js';
import { userCodePage } from './pages/device.js';
import { follow } from './steps.js';
import { visitorOf } from './visitors.js';

export function deviceRoutes(gate: Gate, limits: { logins: RateLimit; guesses: RateLimit }): Router {
  const { api, cookies } = gate;

  /** RFC 8628 §5.1. A guess counts before it is tried, so that many at once cannot pass the limit. */
  async function tryCode(
    request: PlainRequest,
    response: ServerResponse,
    typed: Omit<LoginCallInput<'device'>, 'browser'>,
  ): Promise<void> {
    const address = addressKey(gate.addressOf(request));
    await throttle(limits.logins, address, 'sign-ins in a minute from this IP address');
    await throttle(limits.guesses, address, 'wrong codes in a minute from this IP address');
    const call = {
      ...typed,
      uiLocales: languageOf(request).tag,
      browser: cookies.browser(request),
      ...visitorOf(gate, request),
    };
    const next = await api.call('device', call, request);
    if (next.step !== 'ask_for_user_code') await limits.guesses.giveBack(address);
    await follow(gate, request, response, next);
  }

  return Router()
    .get('/device', async (request, response) => {
      const typedCode = queryOf(request).get('user_code');
      if (typedCode) await tryCode(request, response, { typedCode });
      else sendPage(response, 200, userCodePage(languageOf(request)));
    })
    .post(
      '/device',
      decisionRoute(gate, 'user_code', (request, response, { decision, subject }) =>
        tryCode(request, response, { typedCode: subject, decision }),
      ),
    );
}
