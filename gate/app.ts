import type { ServerResponse } from 'node:http';
import { Router } from 'express';
import { MINUTE, type Clock } from '../src/platform/clock.js';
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
import { refuseSpeculation } from '../src/platform/http/speculation.js';
import { ENGLISH } from '../src/platform/languages/language.js';
import { createRateLimit, type RateLimit } from '../src/platform/limits/rate-limit.js';
import type { Logger } from '../src/platform/logging/logger.js';
import type { Redis } from '../src/platform/redis/redis.js';
import type { Settings } from '../src/platform/settings/settings.js';
import type { Upstream } from '../src/upstream/contract.js';
import { logoRoute } from '../src/upstream/logos/route.js';
import { accountRoutes } from './account-routes.js';
import type { ApiClient } from './api-client.js';
import { GateCookies } from './cookies.js';
import { deviceRoutes } from './device-routes.js';
import type { Gate } from './gate.js';
import { logoutRoutes } from './logout-routes.js';
import { showProblem } from './problems.js';
import { loginRoutes } from './routes.js';

interface GateOptions {
  settings: Settings;
  log: Logger;
  clock: Clock;
  redis: Redis | undefined;
  upstream: Upstream;
}

const WRONG_CODES_PER_MINUTE = 10;

/** The browser-facing service. It has no database and no POSTERN_SECRET. */
export function createGate({ settings, log, clock, redis, upstream }: GateOptions, api: ApiClient): Service {
  const { gateUrl, trustProxy, loginsPerMinute } = settings;
  const perMinute = (name: string, limit = loginsPerMinute): RateLimit =>
    createRateLimit({ name, limit, windowSeconds: MINUTE, redis });
  const logins = perMinute('logins');
  const gate: Gate = {
    url: gateUrl,
    api,
    upstream,
    cookies: new GateCookies(gateUrl),
    clock,
    addressOf: (request) => clientAddress(settings, request),
  };
  const sendProblemPage = (response: ServerResponse, problem: Problem): void =>
    void showProblem(gate, response, problem).catch((err: unknown) => {
      log.error({ err }, 'An error page could not be sent');
      response.destroy();
    });
  const ahead = Router()
    .use(standardHeaders(gateUrl))
    .use(['/oauth', '/logout', '/account'], refuseSpeculation)
    .use(loginRoutes(gate, logins))
    .use(answerErrors(log, sendProblemPage));
  const app = createApp(gateUrl, trustProxy)
    .use(deviceRoutes(gate, { logins, guesses: perMinute('user-codes', WRONG_CODES_PER_MINUTE) }))
    .use(logoutRoutes(gate, perMinute('logouts')))
    .use(accountRoutes(gate, perMinute('account-page')))
    .use(healthRoutes('The API', () => api.ping()))
    .use(logoRoute())
    .use(() => {
      throw new Problem('NOT_FOUND', ENGLISH.say('onlySignsIn'));
    })
    .use(answerErrors(log, sendProblemPage));
  const overloaded = createApp(gateUrl, trustProxy).use((_request, response) =>
    sendProblemPage(response, unavailable('Too many users are signing in at the same time.')),
  );
  return {
    name: 'gate',
    handle: aheadOf(app, ahead),
    refuse: (response) => void overloaded(response.req, response),
  };
}
