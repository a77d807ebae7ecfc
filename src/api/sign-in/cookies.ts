// The dashboard's cookies, in the shape that clients of Laravel Sanctum expect.
import type { IncomingMessage } from 'node:http';
import type { CookieOptions, Request, Response } from 'express';
import { COOKIE_TTL } from '../../domain/access/admin-sessions.js';
import type { Caller } from '../../domain/access/caller.js';
import type { Runtime } from '../../model/runtime.js';
import { Problem } from '../../platform/errors/problem.js';
import { cookieName, cookiesOf, isHttps } from '../../platform/http/request.js';
import { secretsEqual } from '../../platform/secrets.js';
import { identify } from './identify.js';

export const CSRF_HEADER = 'X-XSRF-TOKEN';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

function sessionCookieName({ settings }: Runtime): string {
  return cookieName('postern_session', settings.apiUrl);
}

export function sessionCookieOf(runtime: Runtime, request: IncomingMessage): string | undefined {
  const cookie = cookiesOf(request)[sessionCookieName(runtime)];
  return cookie && /^[\w-]{43}$/.test(cookie) ? cookie : undefined;
}

/** The CSRF token is derived from the cookie, so it is worthless beside any other. */
export function setCookies(runtime: Runtime, response: Response, sessionCookie: string): void {
  const { apiUrl, dashboardOrigins, csrfCookieDomain } = runtime.settings;
  const secure = isHttps(apiUrl);
  const options: CookieOptions = {
    secure,
    sameSite: secure && dashboardOrigins.length > 0 ? 'none' : 'lax',
    maxAge: COOKIE_TTL * 1000,
  };
  const csrfToken = runtime.mac.text('csrf token', sessionCookie);
  response.cookie(sessionCookieName(runtime), sessionCookie, { ...options, httpOnly: true });
  response.cookie('XSRF-TOKEN', csrfToken, { ...options, domain: csrfCookieDomain });
  // A frontend on another site cannot read our cookies.
  response.set({ [CSRF_HEADER]: csrfToken, 'Cache-Control': 'no-store' });
}

export function requireCsrfToken(runtime: Runtime, request: Request): void {
  const cookie = sessionCookieOf(runtime, request);
  const sent = request.get(CSRF_HEADER);
  if (cookie && sent && secretsEqual(sent, runtime.mac.text('csrf token', cookie))) return;
  throw new Problem(
    'CSRF_MISMATCH',
    `The CSRF token is missing or wrong. Send the value of the XSRF-TOKEN cookie in the ${CSRF_HEADER} header. GET /sanctum/csrf-cookie sets the cookie, and its value changes when you sign in.`,
  );
}

/** Who sent this request. A cookie counts for an unsafe method only together with its CSRF token. */
export async function callerOf(runtime: Runtime, request: Request): Promise<Caller | null> {
  const caller = await identify(runtime, {
    authorization: request.headers.authorization,
    cookie: sessionCookieOf(runtime, request),
  });
  if (caller?.type === 'admin' && !SAFE_METHODS.includes(request.method)) requireCsrfToken(runtime, request);
  return caller;
}
