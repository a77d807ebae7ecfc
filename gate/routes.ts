import type { IncomingMessage, ServerResponse } from 'node:http';
import { parse as parseQuery } from 'node:querystring';
import { Router } from 'express';
import { trailSchema } from '../src/domain/login/contract.js';
import type { PlainRequest } from '../src/platform/http/app.js';
import { readFormOrJson } from '../src/platform/http/body.js';
import { queryTextOf } from '../src/platform/http/request.js';
import { addressKey, type RateLimit } from '../src/platform/limits/rate-limit.js';
import { throttle } from '../src/platform/limits/throttle.js';
import { decisionRoute } from './decisions.js';
import type { Gate } from './gate.js';
import { queryOf, readForm, redirect, trailInQuery } from './http.js';
import { EMAIL_FORM_PATH } from './pages/chooser.js';
import { readResult, RESULT_PATH } from './result-pages.js';
import { show } from './show.js';
import { follow } from './steps.js';
import { mayLackCookies, visitorOf } from './visitors.js';

const CALLBACK = '/oauth/:slug/callback/:applicationId';

type Callback = PlainRequest<'slug' | 'applicationId'>;

/** A repeated value is as good as none. */
function stateOf(request: IncomingMessage): string {
  const states = queryOf(request).getAll('state');
  return states.length === 1 ? (states[0] ?? '') : '';
}

/** Every login takes these, so they are served ahead of the Express application. */
export function loginRoutes(gate: Gate, loginLimit: RateLimit): Router {
  const { api, cookies } = gate;

  const countLogin = (request: IncomingMessage): Promise<void> =>
    throttle(loginLimit, addressKey(gate.addressOf(request)), 'sign-ins in a minute from this IP address');

  async function authorize(request: PlainRequest, response: ServerResponse): Promise<void> {
    const parameters = request.method === 'POST' ? await readForm(request) : parseQuery(queryTextOf(request));
    await countLogin(request);
    const browser = cookies.markBrowser(request, response);
    const call = {
      parameters,
      browser,
      mayLackCookies: mayLackCookies(gate, request, parameters),
      ...visitorOf(gate, request),
    };
    await follow(gate, request, response, await api.call('begin', call, request));
  }

  const consent = decisionRoute(gate, 'request', async (request, response, { decision, subject, trail }) => {
    await countLogin(request);
    const decided = {
      request: subject,
      decision,
      trail,
      browser: cookies.browser(request),
      ...visitorOf(gate, request),
    };
    await follow(gate, request, response, await api.call('consent', decided, request));
  });

  async function result(request: PlainRequest, response: ServerResponse): Promise<void> {
    const kept = await readResult(gate, request);
    if (kept) return show(gate, response, kept.next, kept.status);
    const lost = { what: 'page', trail: trailInQuery(request) } as const;
    await follow(gate, request, response, await api.call('lost', lost, request));
  }

  async function choose(request: PlainRequest<'slug'>, response: ServerResponse): Promise<void> {
    const browser = cookies.markBrowser(request, response);
    const choice = {
      picked: { slug: request.params.slug },
      handle: stateOf(request),
      browser,
      trail: trailInQuery(request),
    };
    await follow(gate, request, response, await api.call('choose', choice, request));
  }

  /** A post, to keep the email out of URLs. Its `state` counts only with this browser's cookie, so no other site can send it. */
  async function chooseByEmail(request: PlainRequest, response: ServerResponse): Promise<void> {
    const fields = await readForm(request);
    await countLogin(request);
    const [email = '', handle = ''] = [fields.email, fields.state].map((value) =>
      typeof value === 'string' ? value : '',
    );
    const choice = {
      picked: { email },
      handle,
      browser: cookies.browser(request),
      trail: trailSchema.safeParse(fields).data,
    };
    await follow(gate, request, response, await api.call('choose', choice, request));
  }

  async function claim(request: Callback, response: ServerResponse): Promise<void> {
    const { slug, applicationId } = request.params;
    const arrival = { slug, applicationId, state: stateOf(request), browser: cookies.browser(request) };
    await follow(gate, request, response, await api.call('claim', arrival, request));
  }

  /** A post from the provider's site brings no SameSite=Lax cookie. The GET that it is turned into does. */
  async function turnIntoGet(request: Callback, response: ServerResponse): Promise<void> {
    const query = new URLSearchParams();
    for (const [name, values] of Object.entries(await readFormOrJson(request))) {
      for (const value of [values].flat()) if (typeof value === 'string') query.append(name, value);
    }
    const { slug, applicationId } = request.params;
    const path = `/oauth/${encodeURIComponent(slug)}/callback/${encodeURIComponent(applicationId)}`;
    redirect(response, `${gate.url}${path}?${query.toString()}`);
  }

  return Router()
    .get('/oauth/authorize', authorize)
    .post('/oauth/authorize', authorize)
    .post('/oauth/consent', consent)
    .post(EMAIL_FORM_PATH, chooseByEmail)
    .get(RESULT_PATH, result)
    .get('/oauth/:slug', choose)
    .get('/oauth/:slug/continue', choose)
    .get(CALLBACK, claim)
    .post(CALLBACK, turnIntoGet);
}
