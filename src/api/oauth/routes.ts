// The protocol routes are served ahead of Express: refreshes are most of the load, and need none of it.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { OAuthEndpoint } from '../../domain/tokens/urls.js';
import { OAuthError } from '../../domain/tokens/requests/errors.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import type { Problem } from '../../platform/errors/problem.js';
import type { RoutedRequest } from '../../platform/http/listener.js';
import { isHttps, pathOf, requestIdOf } from '../../platform/http/request.js';
import { sendJson } from '../../platform/http/respond.js';
import { toProblem } from '../../platform/http/unexpected.js';
import { jwks, metadata } from './discovery.js';
import type { Endpoint } from './endpoint.js';
import { deviceAuthorization } from './extra-grants.js';
import { introspect } from './introspect.js';
import { link } from './link.js';
import { RouteError, framingOf } from './refusals.js';
import { register } from './register.js';
import { revoke } from './revoke.js';
import { token } from './token.js';
import { userinfo } from './userinfo.js';

interface Route {
  methods: string[];
  endpoint: Endpoint;
  status?: number;
  headers?: Record<string, string>;
}

const DOCUMENT = { methods: ['GET', 'HEAD'], headers: { 'Cache-Control': 'public, max-age=300' } };

const ROUTES: ReadonlyMap<string, Route> = new Map<
  `/oauth/${OAuthEndpoint}` | `/.well-known/${string}`,
  Route
>([
  // RFC 6749 §5.1
  ['/oauth/token', { methods: ['POST'], endpoint: token, headers: { Pragma: 'no-cache' } }],
  ['/oauth/device_authorization', { methods: ['POST'], endpoint: deviceAuthorization }],
  ['/oauth/userinfo', { methods: ['GET', 'POST'], endpoint: userinfo }],
  ['/oauth/revoke', { methods: ['POST'], endpoint: revoke }],
  ['/oauth/introspect', { methods: ['POST'], endpoint: introspect }],
  ['/oauth/link', { methods: ['POST'], endpoint: link }],
  ['/oauth/register', { methods: ['POST'], endpoint: register, status: 201 }],
  ['/.well-known/jwks.json', { ...DOCUMENT, endpoint: jwks }],
  ['/.well-known/openid-configuration', { ...DOCUMENT, endpoint: metadata }],
  ['/.well-known/oauth-authorization-server', { ...DOCUMENT, endpoint: metadata }],
]);

/** No cookie counts here, so any origin may call. */
const ANY_ORIGIN = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': 'WWW-Authenticate, Retry-After, X-Request-Id',
};

const UNDER_HTTPS = { ...ANY_ORIGIN, 'Strict-Transport-Security': 'max-age=31536000' };

export function isProtocolRequest(request: IncomingMessage): boolean {
  return /^\/(oauth|\.well-known)\//.test(request.url ?? '');
}

/** The gate's pages, and what lies under /oauth/ and is not the API's. */
export function isGateRequest(request: IncomingMessage): boolean {
  const path = pathOf(request);
  // `/account` itself is the admin's own page in the dashboard.
  return (
    path === '/logout' ||
    path === '/device' ||
    path.startsWith('/account/') ||
    (path.startsWith('/oauth/') && !ROUTES.has(path))
  );
}

function fromProblem({ status, message, headers }: Problem): OAuthError {
  const code =
    status === 503 ? 'temporarily_unavailable' : status >= 500 ? 'server_error' : 'invalid_request';
  return new RouteError(code, message, { status, headers });
}

function sendError(response: ServerResponse, error: OAuthError, common = ANY_ORIGIN): void {
  // RFC 6749 §5.2 allows printable ASCII only, less quotes and backslashes.
  const description = error.message.replaceAll('"', "'").replace(/[^ -[\]-~]/g, '?');
  const body = {
    error: error.code,
    error_description: description,
    error_code: error.more.errorCode,
    required_provider: error.more.requiredProvider,
    error_message: error.more.hookMessage,
  };
  const { status, headers } = framingOf(error);
  sendJson(response, status, body, { ...common, ...headers });
}

export function refuseProtocolRequest(response: ServerResponse, problem: Problem): void {
  sendError(response, fromProblem(problem));
}

function preflightHeaders(request: IncomingMessage, { methods }: Route): OutgoingHttpHeaders {
  return {
    'Access-Control-Allow-Methods': methods.join(', '),
    'Access-Control-Allow-Headers': request.headers['access-control-request-headers'] ?? '',
    'Access-Control-Max-Age': '7200',
    Vary: 'Access-Control-Request-Headers',
    'X-Request-Id': requestIdOf(request),
  };
}

export async function serveProtocol(
  runtime: TokenRuntime,
  request: RoutedRequest,
  response: ServerResponse,
): Promise<void> {
  const { settings, log } = runtime;
  const path = pathOf(request);
  const route = ROUTES.get(path);
  const common = isHttps(settings.apiUrl) ? UNDER_HTTPS : ANY_ORIGIN;
  try {
    if (!route) {
      const hint = `The API has no such endpoint. Logins start at ${settings.gateUrl}/oauth/authorize.`;
      throw new RouteError('invalid_request', hint, { status: 404 });
    }
    request.route = { path };
    if (request.method === 'OPTIONS') {
      response.writeHead(204, { ...common, ...preflightHeaders(request, route) }).end();
      return;
    }
    if (!route.methods.includes(request.method ?? '')) {
      const Allow = route.methods.join(', ');
      throw new RouteError('invalid_request', `The HTTP method must be ${Allow}.`, {
        status: 405,
        headers: { Allow },
      });
    }
    sendJson(
      response,
      route.status ?? 200,
      await route.endpoint(runtime, request),
      Object.assign({}, common, route.headers),
    );
  } catch (error) {
    const requestId = requestIdOf(request);
    const refusal = error instanceof OAuthError ? error : fromProblem(toProblem(error, log, requestId));
    if (refusal.more.reason)
      log.info({ requestId, reason: refusal.more.reason }, 'A token request was rejected');
    sendError(response, refusal, common);
  }
}
