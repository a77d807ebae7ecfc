import cors from 'cors';
import { accountRoutes } from '../api/graphql/account-http.js';
import { graphqlRoutes } from '../api/graphql/admin-http.js';
import { inProcessGraphql } from '../api/graphql/in-process.js';
import { loginRoutes } from '../api/internal/routes.js';
import {
  isGateRequest,
  isProtocolRequest,
  refuseProtocolRequest,
  serveProtocol,
} from '../api/oauth/routes.js';
import { openApiRoute } from '../api/openapi/route.js';
import { restRoutes } from '../api/rest/routes.js';
import { CSRF_HEADER } from '../api/sign-in/cookies.js';
import { signInRoutes } from '../api/sign-in/routes.js';
import type { TokenRuntime } from '../domain/tokens/runtime.js';
import { notFound } from '../platform/errors/problem.js';
import { aheadOf, answerErrors, createApp } from '../platform/http/app.js';
import { healthRoutes } from '../platform/http/health.js';
import type { Service } from '../platform/http/listener.js';
import { sendProblem } from '../platform/http/respond.js';
import type { Metrics } from '../platform/logging/metrics.js';
import { logoRoute } from '../upstream/logos/route.js';
import { dashboardFiles } from './dashboard-files.js';

function noSuchRoute(): never {
  throw notFound('Route');
}

/** What the world may reach. With a `gate`, that too. */
export async function createPublicApi(runtime: TokenRuntime, gate?: Service): Promise<Service> {
  const { settings, db, log } = runtime;
  const dashboardCors = cors({
    origin: (origin, answer) => answer(null, settings.dashboardOrigins.includes(origin ?? '')),
    credentials: true,
    exposedHeaders: [
      CSRF_HEADER,
      'X-Request-Id',
      'Retry-After',
      'X-RateLimit-Limit',
      'X-RateLimit-Remaining',
      'X-RateLimit-Reset',
    ],
    maxAge: 600,
  });
  const app = createApp(settings.apiUrl, settings.trustProxy)
    .use(await accountRoutes(runtime))
    .use(['/graphql', '/api', '/sanctum', '/openapi.json'], dashboardCors)
    .use(await graphqlRoutes(runtime))
    .use(signInRoutes(runtime))
    .use(restRoutes(inProcessGraphql(runtime), settings.apiUrl))
    .use(openApiRoute(settings))
    .use(healthRoutes('The database', () => db.ping()))
    .use(logoRoute())
    .use(dashboardFiles(settings.apiUrl))
    .use(noSuchRoute)
    .use(answerErrors(log, sendProblem));
  return {
    name: 'api',
    handOver: gate && ((request) => (isGateRequest(request) ? gate : undefined)),
    handle: (request, response) =>
      void (isProtocolRequest(request) ? serveProtocol(runtime, request, response) : app(request, response)),
    refuse: (response, problem) =>
      (isProtocolRequest(response.req) ? refuseProtocolRequest : sendProblem)(response, problem),
  };
}

/** What only the gate and monitoring may reach. */
export function createPrivateApi(runtime: TokenRuntime, gateSecret: string, { registry }: Metrics): Service {
  const app = createApp('http:', false)
    .use(healthRoutes('The database', () => runtime.db.ping()))
    .get('/metrics', async (_request, response) =>
      response.type(registry.contentType).send(await registry.metrics()),
    )
    .use(noSuchRoute)
    .use(answerErrors(runtime.log, sendProblem));
  const ahead = loginRoutes(runtime, gateSecret).use(answerErrors(runtime.log, sendProblem));
  return { name: 'private', handle: aheadOf(app, ahead) };
}
