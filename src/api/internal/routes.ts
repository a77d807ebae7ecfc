import type { IncomingMessage, ServerResponse } from 'node:http';
import { Router } from 'express';
import type { z } from 'zod';
import { account } from '../../domain/login/steps/account-page.js';
import { begin } from '../../domain/login/steps/begin.js';
import { choose } from '../../domain/login/steps/choose.js';
import { claim } from '../../domain/login/steps/claim.js';
import { complete } from '../../domain/login/steps/complete.js';
import { consent } from '../../domain/login/steps/consent.js';
import {
  LOGIN_CALLS,
  type LoginCall,
  type LoginCallInput,
  type NextStep,
} from '../../domain/login/contract.js';
import { lost, showDeadEnd } from '../../domain/login/steps/dead-end.js';
import { DeadEnd } from '../../domain/login/answers/refusals.js';
import { device } from '../../domain/login/steps/device-page.js';
import { confirmLogout, logout } from '../../domain/login/steps/logout.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import { Problem } from '../../platform/errors/problem.js';
import { KIB, readJson } from '../../platform/http/body.js';
import { bearerToken } from '../../platform/http/request.js';
import { sendJson } from '../../platform/http/respond.js';
import { parseInput } from '../../platform/input.js';
import { secretsEqual } from '../../platform/secrets.js';

/** A provider's answer may be 1 MiB, and its tokens come through here. */
const BODY_LIMIT = 2048 * KIB;

/** The gate's calls. Whoever holds `gateSecret` can sign in as anyone, so no public proxy may reach these. */
export function loginRoutes(runtime: TokenRuntime, gateSecret: string): Router {
  const router = Router();
  router.use('/login', (request: IncomingMessage, _response, next) => {
    if (secretsEqual(bearerToken(request.headers.authorization) ?? '', gateSecret)) return next();
    throw new Problem('UNAUTHENTICATED', 'POSTERN_GATE_SECRET differs between the gate and the API.');
  });
  router.get('/login/ready', async (_request, response: ServerResponse) => {
    await runtime.db.ping();
    sendJson(response, 200, { status: 'ready' });
  });
  // From the API, since the gates of one installation need not share any secret.
  router.get('/login/page-key', (_request, response: ServerResponse) =>
    sendJson(response, 200, { key: runtime.mac.text('result page', '') }),
  );

  function serve<Call extends LoginCall>(
    call: Call,
    schema: z.ZodType<LoginCallInput<Call>>,
    handle: (runtime: TokenRuntime, input: LoginCallInput<Call>) => Promise<NextStep>,
  ): void {
    router.post(`/login/${call}`, async (request: IncomingMessage, response: ServerResponse) => {
      const input = parseInput(schema, await readJson(request, BODY_LIMIT));
      const next = await handle(runtime, input).catch((error: unknown) => {
        if (error instanceof DeadEnd) return showDeadEnd(runtime, error, call, input);
        throw error;
      });
      sendJson(response, 200, next);
    });
  }
  serve('begin', LOGIN_CALLS.begin, begin);
  serve('consent', LOGIN_CALLS.consent, consent);
  serve('choose', LOGIN_CALLS.choose, choose);
  serve('claim', LOGIN_CALLS.claim, claim);
  serve('complete', LOGIN_CALLS.complete, complete);
  serve('device', LOGIN_CALLS.device, device);
  serve('logout', LOGIN_CALLS.logout, logout);
  serve('confirmLogout', LOGIN_CALLS.confirmLogout, confirmLogout);
  serve('account', LOGIN_CALLS.account, account);
  serve('lost', LOGIN_CALLS.lost, lost);
  return router;
}
