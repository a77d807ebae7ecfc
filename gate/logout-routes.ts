import type { IncomingMessage } from 'node:http';
import { Router, type Request, type Response } from 'express';
import type { Fields } from '../src/platform/http/body.js';
import { addressKey, type RateLimit } from '../src/platform/limits/rate-limit.js';
import { throttle } from '../src/platform/limits/throttle.js';
import { decisionRoute } from './decisions.js';
import type { Gate } from './gate.js';
import { readForm } from './http.js';
import { LOGOUT_FORM_PATH } from './pages/logout.js';
import { follow } from './steps.js';
import { mayLackCookies, visitorOf } from './visitors.js';

export function logoutRoutes(gate: Gate, limit: RateLimit): Router {
  const count = (request: IncomingMessage): Promise<void> =>
    throttle(limit, addressKey(gate.addressOf(request)), 'sign-outs in a minute from this IP address');

  async function logout(request: Request, response: Response, parameters: Fields): Promise<void> {
    await count(request);
    const call = {
      parameters,
      mayLackCookies: mayLackCookies(gate, request, parameters),
      ...visitorOf(gate, request),
    };
    await follow(gate, request, response, await gate.api.call('logout', call, request));
  }

  const confirm = decisionRoute(gate, 'request', async (request, response, { decision, subject, trail }) => {
    await count(request);
    const call = { request: subject, decision, trail, ...visitorOf(gate, request) };
    await follow(gate, request, response, await gate.api.call('confirmLogout', call, request));
  });

  return Router()
    .get('/logout', (request, response) => logout(request, response, request.query))
    .post('/logout', async (request, response) => logout(request, response, await readForm(request)))
    .post(LOGOUT_FORM_PATH, confirm);
}
