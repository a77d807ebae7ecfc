// Request bodies, read with no framework so that the token endpoint can share this code.
import type { IncomingMessage } from 'node:http';
import { parse as parseQuery } from 'node:querystring';
import { Problem } from '../errors/problem.js';

export const KIB = 1024;
const BODY_LIMIT = 64 * KIB;

/** Named values from a query, a form or JSON. A repeated name gives a list. */
export type Fields = Record<string, unknown>;

export function tooLarge(limit: number): Problem {
  return new Problem('TOO_LARGE', `The request body is larger than ${limit / KIB} KiB.`);
}

function readBytes(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // The rest is read and dropped, until the request's time is up: a client that is cut off while it
    // sends may never see the answer.
    const refuse = (): void => {
      request.removeAllListeners('data');
      reject(tooLarge(limit));
    };
    if (Number(request.headers['content-length']) > limit) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else refuse();
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new Problem('BAD_REQUEST', 'The request body is incomplete.')));
    // A client may have left while the request was being authenticated.
    if (request.destroyed) reject(new Problem('BAD_REQUEST', 'The request body is incomplete.'));
  });
}

/** A byte-order mark, or the zero bytes of UTF-16, say more than a header does. */
function encodingOf(bytes: Buffer, contentType: string): string {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return /charset="?([\w-]{1,30})/i.exec(contentType)?.[1]?.toLowerCase() ?? 'utf-8';
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

export async function readText(request: IncomingMessage, limit: number): Promise<string> {
  if ((request.headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw new Problem('BAD_REQUEST', 'Compressed request bodies are not accepted.');
  }
  const bytes = await readBytes(request, limit);
  const encoding = encodingOf(bytes, request.headers['content-type'] ?? '');
  try {
    return (encoding === 'utf-8' ? utf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    throw new Problem('BAD_REQUEST', `The request body cannot be read as ${encoding}. Send it as UTF-8.`);
  }
}

function parseJsonObject(body: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(body);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a secret.
    const place = /at position \d+/.exec(String(error))?.[0];
    throw new Problem('BAD_REQUEST', `The request body is not valid JSON${place ? ` ${place}` : ''}.`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Problem('BAD_REQUEST', 'The request body must be a JSON object.');
  }
  return value as Fields;
}

const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

/** RFC 6749 §3.2. `JSON.parse` keeps the last of two members in silence. `json` is known to be valid. */
function refuseRepeatedNames(json: string): void {
  const names = new Set<string>();
  let depth = 0;
  for (const [token, text, colon] of json.matchAll(STRING_OR_BRACE)) {
    if (!text) depth += token === '{' ? 1 : -1;
    if (!text || !colon || depth > 1) continue;
    const name = JSON.parse(text) as string;
    if (names.has(name)) {
      throw new Problem('BAD_REQUEST', `${/^\w{1,40}$/.test(name) ? name : 'Each field'} must be sent once.`);
    }
    names.add(name);
  }
}

function isJson(request: IncomingMessage): boolean {
  return /^application\/([\w.-]+\+)?json\s*(;|$)/i.test(request.headers['content-type'] ?? '');
}

export async function readJson(request: IncomingMessage, limit = BODY_LIMIT): Promise<Fields> {
  return toJsonFields(request, await readText(request, limit));
}

export function toJsonFields(request: IncomingMessage, body: string): Fields {
  if (body.trim() === '') return {};
  if (!isJson(request)) throw new Problem('BAD_REQUEST', 'Send JSON, with Content-Type: application/json.');
  return parseJsonObject(body);
}

export async function readFormOrJson(request: IncomingMessage): Promise<Fields> {
  const body = (await readText(request, BODY_LIMIT)).trim();
  if (body === '') return {};
  if (isJson(request)) {
    const fields = parseJsonObject(body);
    refuseRepeatedNames(body);
    return fields;
  }
  const isForm = /^application\/x-www-form-urlencoded/i.test(request.headers['content-type'] ?? '');
  if (isForm && !body.startsWith('{')) return parseQuery(body, '&', '=', { maxKeys: 0 });
  throw new Problem(
    'BAD_REQUEST',
    'Send a form as application/x-www-form-urlencoded, or JSON as application/json.',
  );
}
