// The forms on which a user decides something, which no other site or browser may post.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { trailSchema, type Trail } from '../src/domain/login/contract.js';
import type { PlainRequest } from '../src/platform/http/app.js';
import type { Fields } from '../src/platform/http/body.js';
import type { Gate } from './gate.js';
import { readForm } from './http.js';
import { follow } from './steps.js';

const decisionSchema = z.enum(['allow', 'deny']);

/** The form's token is the defence. This adds sibling hosts, which can plant cookies where there is no https. */
function isFromElsewhere({ headers }: IncomingMessage, gateUrl: string): boolean {
  const own = new URL(gateUrl).origin;
  // Our own pages send no referrer, and so the origin "null".
  const isOwnOrigin = [own, 'null'].includes(headers.origin ?? own);
  return !isOwnOrigin || !['same-origin', 'none'].includes(headers['sec-fetch-site'] ?? 'none');
}

interface Decision {
  decision: 'allow' | 'deny';
  /** The value of the form's field that says what was decided on. */
  subject: string;
  trail: Trail | undefined;
}

type Route<Name extends string> = (request: PlainRequest<Name>, response: ServerResponse) => Promise<void>;

/** A route that hands `act` only what was posted from our own page, in this browser, and what `read` accepts. */
export function ownFormRoute<Posted, Name extends string = never>(
  gate: Gate,
  read: (fields: Fields, trail: Trail | undefined) => Posted | undefined,
  act: (request: PlainRequest<Name>, response: ServerResponse, posted: Posted) => Promise<void>,
): Route<Name> {
  const { url, cookies, api } = gate;
  return async (request, response) => {
    const fields = await readForm(request);
    const trail = trailSchema.safeParse(fields).data;
    const [posted, token] = [read(fields, trail), fields.form_token];
    if (
      posted &&
      typeof token === 'string' &&
      !isFromElsewhere(request, url) &&
      cookies.isFormToken(request, token)
    )
      return act(request, response, posted);
    return follow(gate, request, response, await api.call('lost', { what: 'form', trail }, request), 403);
  };
}

export function decisionRoute(
  gate: Gate,
  field: string,
  act: (request: PlainRequest, response: ServerResponse, decided: Decision) => Promise<void>,
): Route<never> {
  function read(fields: Fields, trail: Trail | undefined): Decision | undefined {
    const [decision, subject] = [decisionSchema.safeParse(fields.decision).data, fields[field]];
    return decision && typeof subject === 'string' ? { decision, subject, trail } : undefined;
  }
  return ownFormRoute(gate, read, act);
}
