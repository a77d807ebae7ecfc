import { isDatabaseAway } from '../errors/database.js';
import { Problem, unavailable } from '../errors/problem.js';
import type { Logger } from '../logging/logger.js';

/** Turns anything thrown into what a caller may hear. The rest goes to the log, under the request's id. */
export function toProblem(error: unknown, log: Logger, requestId: string): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof URIError) return new Problem('BAD_REQUEST', 'The path has invalid percent-encoding.');
  if (isDatabaseAway(error)) {
    log.warn({ requestId, err: error }, 'The database is unavailable');
    return unavailable('The database is unavailable. Try again shortly.');
  }
  log.error({ requestId, err: error }, 'A request failed');
  return new Problem('INTERNAL_SERVER_ERROR', `Something went wrong on our side. Reference: ${requestId}`);
}
