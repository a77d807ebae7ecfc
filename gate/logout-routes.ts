import { Router, type Request, type Response } from 'express';
import type { Fields } from '../src/platform/http/body.js';
import { addressKey, type RateLimit } from '../src/platform/limits/rate-limit.js';
import { throttle } from '../src/platform/limits/throttle.js';
import type { Gate } from './gate.js';
import { readForm } from './http.js';
import { follow } from './steps.js';

export function logoutRoutes(gate: Gate, limit: RateLimit): Router {
  async function logout(request: Request, response: Response, parameters: Fields): Promise<void> {
    await throttle(limit, addressKey(request.ip), 'sign-outs in a minute from this IP address');
    await follow(gate, request, response, await gate.api.call('logout', { parameters }, request));
  }

  return Router()
    .get('/logout', (request, response) => logout(request, response, request.query))
    .post('/logout', async (request, response) => logout(request, response, await readForm(request)));
}
