import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { parse as parseCookies } from 'cookie';

const REQUEST_ID = Symbol('request id');

type NamedRequest = IncomingMessage & { [REQUEST_ID]?: string };

export function requestIdOf(request: NamedRequest): string {
  return (request[REQUEST_ID] ??= randomUUID());
}

/** Takes over the caller's id, so that one search finds the request in both logs. */
export function adoptRequestId(request: NamedRequest): void {
  const id = request.headers['x-request-id'];
  if (typeof id === 'string' && /^[\da-f-]{36}$/.test(id)) request[REQUEST_ID] = id;
}

/** Without the query, which may hold a code, and without a last slash, which Express ignores too. */
export function pathOf(request: IncomingMessage): string {
  return request.url?.split('?', 1)[0]?.replace(/(?<=.)\/$/, '') ?? '/';
}

/** What a session keeps of whoever signed in. */
export function describeCaller(
  { headers }: IncomingMessage,
  address: string | undefined,
): { ipAddress?: string; userAgent?: string } {
  return {
    ipAddress: address && isIP(address) ? address : undefined,
    userAgent: headers['user-agent']?.slice(0, 400),
  };
}

export function cookiesOf(request: IncomingMessage): Record<string, string | undefined> {
  return parseCookies(request.headers.cookie ?? '');
}

export function bearerToken(authorization: string | undefined): string | undefined {
  return /^Bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
}

export function isHttps(publicUrl: string): boolean {
  return publicUrl.startsWith('https:');
}

/** Under https, the prefix stops a sibling host from planting the cookie. */
export function cookieName(name: string, publicUrl: string): string {
  return isHttps(publicUrl) ? `__Host-${name}` : name;
}

export function queryTextOf({ url = '' }: IncomingMessage): string {
  return /\?([^#]*)/.exec(url)?.[1] ?? '';
}
