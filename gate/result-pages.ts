// A request that cannot be repeated, such as a form post or a provider's callback, is answered with a redirect to its
// result, so that Back and Reload work. The result travels encrypted in that URL, and nothing is stored.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { nextStepSchema, STEPS_WITHOUT_PAGE, type PageStep } from '../src/domain/login/contract.js';
import { DAY, epochSeconds } from '../src/platform/clock.js';
import { languageOf } from '../src/platform/http/page-language.js';
import type { Gate } from './gate.js';
import { MAX_URL_LENGTH, queryOf, redirect } from './http.js';
import { decryptPage, encryptPage } from './page-cipher.js';
import { show } from './show.js';

/** Two segments, so that it takes no provider's slug. */
export const RESULT_PATH = '/oauth/pages/result';

const resultSchema = z.object({
  next: nextStepSchema.refine(
    (next): next is PageStep => !STEPS_WITHOUT_PAGE.some((step) => step === next.step),
  ),
  status: z.number(),
  expiresAt: z.number(),
});

async function resultUrl(
  { api, cookies, clock }: Gate,
  response: ServerResponse,
  next: PageStep,
  status: number,
): Promise<string | undefined> {
  // What was done must still be told if the API has gone away since.
  const pageKey = await api.pageKey().catch(() => undefined);
  const [mark] = cookies.markBrowser(response.req, response);
  if (!pageKey || !mark) return undefined;
  const query = new URLSearchParams({
    // These are for the error page, should the result not open.
    ...('trail' in next && next.trail),
    ui_locales: languageOf(response.req).tag,
    page: encryptPage(pageKey, mark, { next, status, expiresAt: epochSeconds(clock.now()) + DAY }),
  });
  const url = `${RESULT_PATH}?${query.toString()}`;
  return url.length <= MAX_URL_LENGTH ? url : undefined;
}

/** A program, which does not ask for HTML, has no Back button and gets the page with its status at once. */
export async function showResult(
  gate: Gate,
  response: ServerResponse,
  next: PageStep,
  status: number,
): Promise<void> {
  const isBrowser = response.req.headers.accept?.includes('text/html');
  const url = isBrowser && (await resultUrl(gate, response, next, status));
  if (url) redirect(response, url);
  else show(gate, response, next, status);
}

/** Undefined if it is too old, or is not this browser's. */
export async function readResult(
  { api, cookies, clock }: Gate,
  request: IncomingMessage,
): Promise<{ next: PageStep; status: number } | undefined> {
  const text = queryOf(request).get('page') ?? '';
  if (text.length > MAX_URL_LENGTH) return undefined;
  const { data } = resultSchema.safeParse(decryptPage(await api.pageKey(), cookies.browser(request), text));
  return data && data.expiresAt > epochSeconds(clock.now()) ? data : undefined;
}
