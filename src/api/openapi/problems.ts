// The error answers of everything but GraphQL and the OAuth routes.
import { PROBLEM_STATUS } from '../../platform/errors/problem.js';
import { CHALLENGE, jsonAnswer, RETRY_AFTER } from './operation.js';
import { integer, listOf, MOMENT, named, object, oneOf, text, UUID, type Properties } from './schemas.js';

const MEANINGS = {
  400: 'The request is malformed.',
  401: 'The request is not authenticated, the credentials are wrong, or a two-factor authentication code is missing.',
  403: 'The admin’s role or the API key’s scopes do not allow this action, or the admin must set up two-factor authentication first.',
  404: 'The object does not exist, or the caller has no access to it.',
  409: 'The request conflicts with existing data.',
  413: 'The request body is larger than 64 KiB.',
  419: 'The request has a session cookie but no matching X-XSRF-TOKEN header.',
  422: 'Validation failed. `details` lists the invalid fields.',
  429: 'The request exceeded a rate limit.',
  500: 'An internal error occurred in Postern. To find the cause, search the server log for the `request_id`.',
  503: 'The database is unavailable, or the server is overloaded.',
};

export type ProblemStatus = keyof typeof MEANINGS;

const HEADERS: Record<string, Properties> = {
  401: CHALLENGE,
  429: {
    ...RETRY_AFTER,
    'X-RateLimit-Limit': integer('The number of requests allowed in each rate limit window.'),
    'X-RateLimit-Remaining': integer('The number of requests that remain in the current window.'),
    'X-RateLimit-Reset': integer('When the current window ends, in Unix seconds.'),
  },
  503: RETRY_AFTER,
};

export const problemSchemas: Properties = {
  Problem: object({
    error: object({
      code: oneOf(Object.keys(PROBLEM_STATUS), 'A machine-readable error code.'),
      message: text('A human-readable error message.'),
      details: {
        type: 'object',
        additionalProperties: listOf(text()),
        description: 'The error messages for each invalid field.',
      },
      request_id: UUID,
      timestamp: MOMENT,
    }),
  }),
};

export const problemResponses = Object.fromEntries(
  Object.entries(MEANINGS).map(([status, meaning]) => [
    `Problem${status}`,
    jsonAnswer(meaning, named('Problem'), HEADERS[status]),
  ]),
);

/** These error answers, and the two that any route can give. */
export function problems(...statuses: ProblemStatus[]): Record<number, object> {
  return Object.fromEntries(
    [...statuses, 500, 503].map((status) => [status, { $ref: `#/components/responses/Problem${status}` }]),
  );
}
