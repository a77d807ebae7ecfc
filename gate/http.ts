// Reading a browser's request, and sending the browser on.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { trailSchema, type Trail } from '../src/domain/login/contract.js';
import { readFormOrJson, type Fields } from '../src/platform/http/body.js';
import { noteUiLocales } from '../src/platform/http/page-language.js';
import { queryTextOf } from '../src/platform/http/request.js';

/** Of a redirect. With the other headers, this fits the 4 KiB that nginx takes from an upstream by default. */
export const MAX_URL_LENGTH = 3000;

export function queryOf(request: IncomingMessage): URLSearchParams {
  return new URLSearchParams(queryTextOf(request));
}

export function trailInQuery(request: IncomingMessage): Trail | undefined {
  return trailSchema.safeParse(Object.fromEntries(queryOf(request))).data;
}

/** Also takes the page's language from it. */
export async function readForm(request: IncomingMessage): Promise<Fields> {
  const fields = await readFormOrJson(request);
  noteUiLocales(request, fields.ui_locales);
  return fields;
}

/** Never 307: that would have the browser post the same form on (RFC 9700 §4.12). */
export function redirect(response: ServerResponse, url: string): void {
  const status = response.req.method === 'POST' ? 303 : 302;
  response.writeHead(status, { Location: url, 'Cache-Control': 'no-store', 'Content-Length': 0 }).end();
}

export function sendDownload(response: ServerResponse, fileName: string, json: string): void {
  response.writeHead(200, {
    'Cache-Control': 'no-store',
    'Content-Disposition': `attachment; filename="${fileName}"`,
    'Content-Length': Buffer.byteLength(json),
    'Content-Type': 'application/json; charset=utf-8',
  });
  response.end(json);
}
