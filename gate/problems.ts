import type { ServerResponse } from 'node:http';
import type { PageStep } from '../src/domain/login/contract.js';
import type { Problem } from '../src/platform/errors/problem.js';
import { requestIdOf } from '../src/platform/http/request.js';
import { ENGLISH, type MessageKey } from '../src/platform/languages/language.js';
import type { Gate } from './gate.js';
import { showResult } from './result-pages.js';
import { show } from './show.js';

const WORDING: Partial<Record<Problem['code'], [title: MessageKey, sentence: MessageKey]>> = {
  NOT_FOUND: ['nothingHere', 'onlySignsIn'],
  RATE_LIMITED: ['tooManyRequests', 'waitAndRetry'],
  UNAVAILABLE: ['unavailable', 'waitAndRetry'],
  INTERNAL_SERVER_ERROR: ['wentWrong', 'waitAndRetry'],
};

/** For what the gate itself refuses, or fails at. */
export async function showProblem(
  gate: Gate,
  response: ServerResponse,
  { code, status, message, headers }: Problem,
): Promise<void> {
  const [title, sentence] = WORDING[code] ?? ['unreadable', 'startAgain'];
  const wording = {
    title,
    sentences: [sentence],
    detail: message === ENGLISH.say(sentence) ? undefined : message,
  };
  const reference = code === 'UNAVAILABLE' ? requestIdOf(response.req) : undefined;
  // The API, which knows the way back, is spared or away. But these pass, and a GET can be repeated by a link.
  const canRetry = (status === 429 || status >= 500) && response.req.method === 'GET';
  const page: PageStep = {
    step: 'show_error',
    title: ENGLISH.say(title),
    message,
    wording,
    reference,
    retryUrl: canRetry ? '' : undefined,
  };
  response.setHeaders(new Map(Object.entries(headers)));
  // In an outage a result page would fail too, and Reload should send the form again.
  if (response.req.method === 'POST' && status < 500) await showResult(gate, response, page, status);
  else show(gate, response, page, status);
}
