import { Router } from 'express';
import { signInAdmin, signOut } from '../../domain/access/admin-sessions.js';
import type { Runtime } from '../../model/runtime.js';
import { readJson } from '../../platform/http/body.js';
import { describeCaller } from '../../platform/http/request.js';
import { sendJson } from '../../platform/http/respond.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { randomSecret } from '../../platform/secrets.js';
import { requireCsrfToken, sessionCookieOf, setCookies } from './cookies.js';

export function signInRoutes(runtime: Runtime): Router {
  return Router()
    .get('/sanctum/csrf-cookie', (request, response) => {
      setCookies(runtime, response, sessionCookieOf(runtime, request) ?? randomSecret());
      response.status(204).end();
    })
    .post('/api/dashboard/login', async (request, response) => {
      requireCsrfToken(runtime, request);
      const from = {
        address: addressKey(request.ip),
        cookie: sessionCookieOf(runtime, request),
        ...describeCaller(request, request.ip),
      };
      const { admin, cookie } = await signInAdmin(runtime, await readJson(request), from);
      setCookies(runtime, response, cookie);
      const { id, email, name, createdAt } = admin;
      sendJson(response, 200, { data: { id, email, name, created_at: createdAt } });
    })
    .post('/api/dashboard/logout', async (request, response) => {
      requireCsrfToken(runtime, request);
      await signOut(runtime, sessionCookieOf(runtime, request));
      setCookies(runtime, response, randomSecret());
      response.status(204).end();
    });
}
