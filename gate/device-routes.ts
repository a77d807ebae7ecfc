import { Router, type Request, type Response } from 'express';
import { z } from 'zod';
import type { LoginCallInput } from '../src/domain/login/contract.js';
import { Problem } from '../src/platform/errors/problem.js';
import { readFormOrJson } from '../src/platform/http/body.js';
import { addressKey, type RateLimit } from '../src/platform/limits/rate-limit.js';
import { throttle } from '../src/platform/limits/throttle.js';
import { sendPage } from '../src/platform/pages/page.js';
import { userCodePage } from './pages/device.js';
import { follow, queryOf, type Gate } from './steps.js';

const decisionSchema = z.object({
  user_code: z.string(),
  decision: z.enum(['allow', 'deny']),
  form_token: z.string(),
});

/** The form's token is the defence. This adds sibling hosts, which can plant cookies where there is no https. */
function isFromElsewhere(request: Request, gateUrl: string): boolean {
  const own = new URL(gateUrl).origin;
  // Our own pages send no referrer, and so the origin "null".
  const isOwnOrigin = [own, 'null'].includes(request.get('Origin') ?? own);
  return !isOwnOrigin || !['same-origin', 'none'].includes(request.get('Sec-Fetch-Site') ?? 'none');
}

export function deviceRoutes(gate: Gate, limits: { logins: RateLimit; guesses: RateLimit }): Router {
  const { api, cookies } = gate;

  /** RFC 8628 §5.1. A guess counts before it is tried, so that many at once cannot pass the limit. */
  async function tryCode(
    request: Request,
    response: Response,
    typed: Omit<LoginCallInput<'device'>, 'browser'>,
  ): Promise<void> {
    const address = addressKey(request.ip);
    await throttle(limits.logins, address, 'sign-ins in a minute from this address');
    await throttle(limits.guesses, address, 'wrong codes in a minute from this address');
    const next = await api.call('device', { ...typed, browser: cookies.browser(request) }, request);
    if (next.step !== 'ask_for_user_code') await limits.guesses.giveBack(address);
    await follow(gate, request, response, next);
  }

  return Router()
    .get('/device', async (request, response) => {
      const typedCode = queryOf(request).get('user_code');
      if (typedCode) await tryCode(request, response, { typedCode });
      else sendPage(response, 200, userCodePage());
    })
    .post('/device', async (request, response) => {
      const { data } = decisionSchema.safeParse(await readFormOrJson(request));
      if (!data || isFromElsewhere(request, gate.url) || !cookies.isFormToken(request, data.form_token)) {
        throw new Problem(
          'FORBIDDEN',
          'It came from another site, or this browser blocks cookies. Open the address that your device shows.',
        );
      }
      await tryCode(request, response, { typedCode: data.user_code, decision: data.decision });
    });
}
