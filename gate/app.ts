import type { ServerResponse } from 'node:http';
import { Router } from 'express';
import { MINUTE } from '../src/platform/clock.js';
import { Problem, unavailable } from '../src/platform/errors/problem.js';
import {
  aheadOf,
  answerErrors,
  clientAddress,
  createApp,
  standardHeaders,
} from '../src/platform/http/app.js';
import { healthRoutes } from '../src/platform/http/health.js';
import type { Service } from '../src/platform/http/listener.js';
import { requestIdOf } from '../src/platform/http/request.js';
import { refuseSpeculation } from '../src/platform/http/speculation.js';
import { createRateLimit, type RateLimit } from '../src/platform/limits/rate-limit.js';
import type { Logger } from '../src/platform/logging/logger.js';
import { sendPage } from '../src/platform/pages/page.js';
import type { Redis } from '../src/platform/redis/redis.js';
import type { Settings } from '../src/platform/settings/settings.js';
import type { Upstream } from '../src/upstream/contract.js';
import { logoRoute } from '../src/upstream/logos/route.js';
import type { ApiClient } from './api-client.js';
import { GateCookies } from './cookies.js';
import { deviceRoutes } from './device-routes.js';
import { logoutRoutes } from './logout-routes.js';
import { errorPage } from './pages/error.js';
import { loginRoutes } from './routes.js';
import type { Gate } from './steps.js';

interface GateOptions {
  settings: Settings;
  log: Logger;
  redis: Redis | undefined;
  upstream: Upstream;
}

const WRONG_CODES_PER_MINUTE = 10;

const TITLES: Partial<Record<Problem['code'], string>> = {
  FORBIDDEN: 'This form was not accepted',
  NOT_FOUND: 'There is nothing here',
  RATE_LIMITED: 'Too many requests',
  UNAVAILABLE: 'Sign-in is unavailable',
  INTERNAL_SERVER_ERROR: 'Something went wrong',
};

function sendProblemPage(response: ServerResponse, { code, status, message, headers }: Problem): void {
  const title = TITLES[code] ?? 'This request cannot be read';
  const reference = code === 'UNAVAILABLE' ? requestIdOf(response.req) : undefined;
  // The API, which knows the way back, is spared or away. But these pass, and a GET can be repeated by a link.
  const canRetry = (status === 429 || status >= 500) && response.req.method === 'GET';
  sendPage(
    response.setHeaders(new Map(Object.entries(headers))),
    status,
    errorPage({ title, message, reference, retryUrl: canRetry ? '' : undefined }),
  );
}

/** The browser-facing service. It has no database and no POSTERN_SECRET. */
export function createGate({ settings, log, redis, upstream }: GateOptions, api: ApiClient): Service {
  const { gateUrl, trustProxy, loginsPerMinute } = settings;
  const perMinute = (name: string, limit = loginsPerMinute): RateLimit =>
    createRateLimit({ name, limit, windowSeconds: MINUTE, redis });
  const logins = perMinute('logins');
  const gate: Gate = {
    url: gateUrl,
    api,
    upstream,
    cookies: new GateCookies(gateUrl),
    addressOf: (request) => clientAddress(settings, request),
  };
  const ahead = Router()
    .use(standardHeaders(gateUrl))
    .use(['/oauth', '/logout'], refuseSpeculation)
    .use(loginRoutes(gate, logins))
    .use(answerErrors(log, sendProblemPage));
  const app = createApp(gateUrl, trustProxy)
    .use(deviceRoutes(gate, { logins, guesses: perMinute('user-codes', WRONG_CODES_PER_MINUTE) }))
    .use(logoutRoutes(gate, perMinute('logouts')))
    .use(healthRoutes('The API', () => api.ping()))
    .use(logoRoute())
    .use(() => {
      throw new Problem(
        'NOT_FOUND',
        'This address only signs people in. Start from the application you want to use.',
      );
    })
    .use(answerErrors(log, sendProblemPage));
  const overloaded = createApp(gateUrl, trustProxy).use((_request, response) =>
    sendProblemPage(response, unavailable('Too many people are signing in. Please try again in a moment.')),
  );
  return {
    name: 'gate',
    handle: aheadOf(app, ahead),
    refuse: (response) => void overloaded(response.req, response),
  };
}
