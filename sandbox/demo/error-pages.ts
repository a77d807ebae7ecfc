// A failed form post or callback redirects to its error page, so that Reload does not repeat it.
import type { ErrorRequestHandler, RequestHandler } from 'express';
import { z } from 'zod';
import { DAY } from '../../src/platform/clock.js';
import { sendPage } from '../../src/platform/pages/send.js';
import type { SandboxOptions } from '../options.js';
import { problemPage, problemSchema, type Problem } from '../problem-page.js';
import { createSealer } from '../sealer.js';
import { explainError } from './explain-error.js';

export const ERROR_PATH = '/demo/error';

/** What failed. */
type Failure = Pick<Problem, 'title' | 'needsLogin'>;

interface ErrorPages {
  urlOf: (failure: Failure, error: unknown) => Promise<string>;
  /** Goes after a route that must not be repeated. */
  redirect: (failure: Failure) => ErrorRequestHandler;
  show: RequestHandler;
}

export function errorPages(options: SandboxOptions): ErrorPages {
  // Encrypted, so that nobody can put their own words on our page.
  const schema = problemSchema.extend({ status: z.number() });
  const sealer = createSealer(options, { name: 'demo error', schema, lifetime: DAY });
  const urlOf: ErrorPages['urlOf'] = async (failure, error) =>
    `${ERROR_PATH}?error=${await sealer.seal({ ...explainError(error), ...failure })}`;
  return {
    urlOf,
    redirect: (failure) => async (error, _request, response, next) => {
      if (response.headersSent) next(error);
      else response.redirect(303, await urlOf(failure, error));
    },
    async show({ query }, response) {
      const problem = typeof query.error === 'string' && (await sealer.open(query.error));
      if (problem) sendPage(response, problem.status, problemPage(problem));
      else response.redirect(303, '/');
    },
  };
}
