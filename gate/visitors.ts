// What single sign-on needs of a browser's request, and how to get it when another site's form has posted the request.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Visitor } from '../src/domain/login/contract.js';
import type { Fields } from '../src/platform/http/body.js';
import { describeCaller } from '../src/platform/http/request.js';
import type { Gate } from './gate.js';
import { MAX_URL_LENGTH, redirect } from './http.js';
import { show } from './show.js';

const REPEATED = 'postern_repeated';

export function visitorOf(gate: Gate, request: IncomingMessage): Visitor {
  return {
    sessionCookies: gate.cookies.sessionCookies(request),
    ...describeCaller(request, gate.addressOf(request)),
  };
}

/** Browsers send `Origin` with every post, and programs do not. */
export function mayLackCookies({ cookies }: Gate, request: IncomingMessage, fields: Fields): boolean {
  const { origin, 'sec-fetch-site': site = 'cross-site' } = request.headers;
  const isCrossSitePost = request.method === 'POST' && origin !== undefined && site === 'cross-site';
  return isCrossSitePost && !fields[REPEATED] && cookies.sessionCookies(request).length === 0;
}

/** A GET brings SameSite=Lax cookies, and so does a post from our own page, which takes what a URL cannot. */
export function repeat(
  gate: Gate,
  response: ServerResponse,
  path: string,
  parameters: Record<string, string>,
): void {
  const url = `${gate.url}${path}?${new URLSearchParams(parameters).toString()}`;
  if (url.length <= MAX_URL_LENGTH) return redirect(response, url);
  const form = { ...parameters, [REPEATED]: 'true' };
  show(gate, response, { step: 'return_to_application', url: gate.url + path, form }, 200);
}
