// The forms on which a user allows or denies something.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { z } from 'zod';
import { trailSchema, type Trail } from '../src/domain/login/contract.js';
import type { PlainRequest } from '../src/platform/http/app.js';
import type { Gate } from './gate.js';
import { readForm } from './http.js';
import { follow } from './steps.js';

const decisionSchema = z.object({ decision: z.enum(['allow', 'deny']), form_token: z.string() });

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

/** A route that hands `act` only what was decided on our own page, in this browser. */
export function decisionRoute(
  gate: Gate,
  field: string,
  act: (request: PlainRequest, response: ServerResponse, decided: Decision) => Promise<void>,
): (request: PlainRequest, response: ServerResponse) => Promise<void> {
  const { url, cookies, api } = gate;
  return async (request, response) => {
    const fields = await readForm(request);
    const [{ data }, subject] = [decisionSchema.safeParse(fields), fields[field]];
    const trail = trailSchema.safeParse(fields).data;
    if (
      data &&
      typeof subject === 'string' &&
      !isFromElsewhere(request, url) &&
      cookies.isFormToken(request, data.form_token)
    )
      return act(request, response, { decision: data.decision, subject, trail });
    return follow(gate, request, response, await api.call('lost', { what: 'form', trail }, request), 403);
  };
}
