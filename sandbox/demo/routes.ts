import express, { type ErrorRequestHandler, type Request, type RequestHandler, type Response } from 'express';
import { refuseSpeculation } from '../../src/platform/http/speculation.js';
import { sendPage } from '../../src/platform/pages/send.js';
import type { SandboxOptions } from '../options.js';
import { problemPage } from '../problem-page.js';
import { accountPage, tokenEnd } from './account-page.js';
import { demoCookies, type Session } from './cookies.js';
import { ERROR_PATH, errorPages } from './error-pages.js';
import { explainError, isInvalidGrant } from './explain-error.js';
import { homePage } from './home-page.js';
import { PendingLogins } from './pending-logins.js';
import { LinkRefused, PosternClient, type PendingLogin } from './postern-client.js';

const LOGIN_FAILED = { title: 'You were not signed in', needsLogin: true };
const LINK_FAILED = { title: 'The account was not linked' };
const OTHER_USER = {
  error: 'login_required',
  error_description: 'The user who asked to link this account is no longer signed in.',
};
const REFRESH_FAILED = { title: 'The tokens were not refreshed' };
const UNKNOWN_LOGIN = {
  title: 'This sign-in has expired',
  message: 'The sign-in took too long, was already completed, or was started in another browser.',
  needsLogin: true,
};

/** Here Reload is another try. */
const showFailedStart: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error);
  const { status, message } = explainError(error);
  sendPage(response, status, problemPage({ title: 'The sign-in could not start', message }));
};

/** A small application that signs people in with Postern, as a real one would. */
export function demoRoutes(options: SandboxOptions): express.Router {
  const { sandboxUrl, apiUrl, gateUrl, demoApplicationId: clientId, clock } = options;
  const redirectUri = `${sandboxUrl}/demo/callback`;
  const wayBack = new URLSearchParams({ client_id: clientId, return_to: `${sandboxUrl}/demo/from-account` });
  const accountUrl = `${gateUrl}/account/${clientId}?${wayBack.toString()}`;
  const postern = new PosternClient({ issuer: apiUrl, clientId, redirectUri, clock });
  const cookies = demoCookies(options);
  const pendingLogins = new PendingLogins(options);
  const errors = errorPages(options);

  function forgetUser(response: Response): void {
    cookies.session.clear(response);
    cookies.profile.clear(response);
  }

  const home: RequestHandler = async (request, response) => {
    const session = await cookies.session.read(request);
    const idClaims = await cookies.profile.read(request);
    const page =
      session && idClaims
        ? accountPage({ session, idClaims, dashboardUrl: apiUrl, accountUrl })
        : // In full, so that the cookie is set on the callback's host even if this page came from 127.0.0.1.
          homePage({ loginUrl: `${sandboxUrl}/demo/login`, dashboardUrl: apiUrl });
    sendPage(response, 200, page);
  };

  /** Saves the new refresh token at once, since the old one is spent. Returns the session and an access token. */
  async function renew(response: Response, session: Session): Promise<[Session, string]> {
    try {
      const { accessToken, ...tokens } = await postern.refresh(session.refreshToken);
      const renewed = { ...session, ...tokens };
      await cookies.session.write(response, renewed);
      return [renewed, accessToken];
    } catch (error) {
      // Only this error means that the session is over. An outage must not sign anyone out.
      if (isInvalidGrant(error)) forgetUser(response);
      throw error;
    }
  }

  async function leaveForPostern(request: Request, response: Response, linkTo?: string): Promise<void> {
    const { url, pending } = await postern.startLogin(linkTo);
    await pendingLogins.add(request, response, pending);
    response.redirect(303, url.href);
  }

  const login: RequestHandler = (request, response) => leaveForPostern(request, response);

  const link: RequestHandler = async (request, response) => {
    const userId = (await cookies.session.read(request))?.accessClaims.sub;
    if (typeof userId === 'string') await leaveForPostern(request, response, userId);
    else response.redirect(303, '/');
  };

  async function finishLogin(response: Response, url: URL, pending: PendingLogin): Promise<void> {
    const { idClaims, refreshToken, accessClaims } = await postern.finishLogin(url, pending);
    await cookies.session.write(response, { refreshToken, accessClaims });
    await cookies.profile.write(response, idClaims);
  }

  async function finishLink(
    response: Response,
    url: URL,
    pending: PendingLogin,
    session: Session | null,
  ): Promise<void> {
    const code = postern.linkCode(url);
    // Otherwise the account would go to whoever has signed in here meanwhile.
    if (!session || session.accessClaims.sub !== pending.linkTo) throw new LinkRefused(OTHER_USER);
    // The demo keeps no access token, so it gets a new one.
    const [renewed, accessToken] = await renew(response, session);
    const linked = await postern.link(code, pending, accessToken);
    await cookies.session.write(response, { ...renewed, linked, previousTokenEnd: undefined });
  }

  const callback: RequestHandler = async (request, response) => {
    const [pending, session] = [await pendingLogins.find(request), await cookies.session.read(request)];
    if (!pending) {
      // Someone who went back to the provider after signing in has nothing to do again.
      if (session) return response.redirect(303, '/');
      return sendPage(response, 400, problemPage(UNKNOWN_LOGIN));
    }
    const url = new URL(redirectUri);
    url.search = new URL(request.originalUrl, redirectUri).search;
    try {
      if (pending.linkTo) await finishLink(response, url, pending, session);
      else await finishLogin(response, url, pending);
    } catch (error) {
      // The pending login stays: Back leads to Postern's page, where the same `state` can still succeed.
      return response.redirect(303, await errors.urlOf(pending.linkTo ? LINK_FAILED : LOGIN_FAILED, error));
    }
    pendingLogins.remove(response, pending);
    response.redirect(303, '/');
  };

  const refresh: RequestHandler = async (request, response) => {
    const session = await cookies.session.read(request);
    if (session) await renew(response, { ...session, previousTokenEnd: tokenEnd(session.refreshToken) });
    response.redirect(303, '/');
  };

  /** The user may have ended this session there, or deleted their account. */
  const backFromAccountPage: RequestHandler = async (request, response) => {
    const session = await cookies.session.read(request);
    try {
      if (session) await renew(response, { ...session, previousTokenEnd: undefined, linked: undefined });
    } catch (error) {
      if (!isInvalidGrant(error)) throw error;
    }
    response.redirect(303, '/');
  };

  const logout: RequestHandler = async (request, response) => {
    const session = await cookies.session.read(request);
    if (!session) return response.redirect(303, '/');
    // First, so that this browser is signed out even if Postern cannot be told.
    forgetUser(response);
    await postern.signOut(session.refreshToken);
    response.redirect(303, '/');
  };

  return express
    .Router()
    .get('/', home)
    .get('/demo/login', refuseSpeculation, login, showFailedStart)
    .get('/demo/callback', refuseSpeculation, callback)
    .get('/demo/from-account', refuseSpeculation, backFromAccountPage, errors.redirect(REFRESH_FAILED))
    .get(ERROR_PATH, errors.show)
    .post('/demo/link', link, errors.redirect(LINK_FAILED))
    .post('/demo/refresh', refresh, errors.redirect(REFRESH_FAILED))
    .post(
      '/demo/logout',
      logout,
      errors.redirect({ title: 'You are signed out of the demo, but not out of Postern' }),
    );
}
