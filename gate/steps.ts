import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Claimed, NextStep, PageStep } from '../src/domain/login/contract.js';
import { noteUiLocales } from '../src/platform/http/page-language.js';
import { findDefinition } from '../src/upstream/catalog/index.js';
import type { LoginResult } from '../src/upstream/contract.js';
import type { Gate } from './gate.js';
import { queryOf, redirect, sendDownload } from './http.js';
import { showResult } from './result-pages.js';
import { show, statusOf } from './show.js';
import { repeat, visitorOf } from './visitors.js';

type GateRequest = IncomingMessage & { params: { slug?: string; applicationId?: string } };

/** An empty fragment stops the browser from carrying the provider's own on to the application. */
function fragmentReset({ params: { slug } }: GateRequest): string {
  return slug && findDefinition(slug)?.leavesFragment ? '#' : '';
}

function needsResultPage({ cookies }: Gate, request: GateRequest, next: PageStep): boolean {
  // A code must not be posted twice.
  if (next.step === 'return_to_application') return request.method === 'POST' && !next.form?.code;
  if (request.method === 'POST') return true;
  // A provider's routes use up the attempt, but only in a browser that has a mark.
  return request.params.slug !== undefined && cookies.browser(request).length > 0;
}

/** Does what the API says, until the browser has its answer. `status` replaces the usual one of a page. */
export async function follow(
  gate: Gate,
  request: GateRequest,
  response: ServerResponse,
  next: NextStep,
  status?: number,
): Promise<void> {
  const { api, upstream, cookies } = gate;
  const report = (attemptId: string, result: LoginResult, claimed?: Claimed): Promise<NextStep> =>
    api.call('complete', { attemptId, claimed, result, ...visitorOf(gate, request) }, request);

  if ('uiLocales' in next) noteUiLocales(request, next.uiLocales);
  if (next.step === 'go_to_provider') {
    const start = await upstream.startLogin(next.login);
    return start.ok
      ? redirect(response, start.url)
      : follow(gate, request, response, await report(next.attemptId, start));
  }
  if (next.step === 'exchange_code') {
    const result = await upstream.finishLogin(next.login, queryOf(request));
    return follow(gate, request, response, await report(next.attemptId, result, next.claimed));
  }
  if (next.step === 'repeat_request') return repeat(gate, response, next.path, next.parameters);
  if (next.step === 'download_data') return sendDownload(response, 'account.json', next.json);
  if ('sessionCookie' in next && next.sessionCookie) {
    cookies.replaceSessionCookies(request, response, next.sessionCookie);
    // It must not travel on in the URL of a result page.
    delete next.sessionCookie;
  }
  if (next.step === 'return_to_application') {
    if (next.used) cookies.rememberUse(request, response, next.used);
    if (!next.form) return redirect(response, next.url + fragmentReset(request));
  }
  const answer = needsResultPage(gate, request, next) ? showResult : show;
  return answer(gate, response, next, status ?? statusOf(next));
}
