import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Answer, FakeRequest } from './types.js';

export async function readRequest(incoming: IncomingMessage): Promise<FakeRequest> {
  const url = new URL(`https:/${incoming.url}`);
  const body = await text(incoming);
  const type = incoming.headers['content-type'] ?? '';
  return {
    method: incoming.method ?? 'GET',
    url: url.href,
    host: url.host,
    path: url.pathname,
    headers: incoming.headers as FakeRequest['headers'],
    query: Object.fromEntries(url.searchParams),
    form: type.startsWith('application/x-www-form-urlencoded')
      ? Object.fromEntries(new URLSearchParams(body))
      : {},
    json: type.startsWith('application/json') ? JSON.parse(body) : {},
    body,
  };
}

export function writeAnswer(response: ServerResponse, { status = 200, headers, body = '' }: Answer): void {
  const isText = typeof body === 'string';
  const type = isText ? (body.startsWith('<') ? 'text/html' : 'text/plain') : 'application/json';
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers });
  response.end(isText ? body : JSON.stringify(body).replace(/"#number:(\d+)"/g, '$1'));
}
