import { AuthorizationResponseError, ResponseBodyError } from 'openid-client';
import type { Problem } from '../problem-page.js';

export function isInvalidGrant(error: unknown): boolean {
  return error instanceof ResponseBodyError && error.error === 'invalid_grant';
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error';
  return error.cause instanceof Response ? `status ${error.cause.status}` : error.message;
}

/** Reads only codes and messages: the `cause` of an openid-client error can hold tokens. */
export function explainError(error: unknown): Omit<Problem, 'title'> & { status: number } {
  if (error instanceof AuthorizationResponseError || error instanceof ResponseBodyError) {
    const detail = error instanceof AuthorizationResponseError && error.cause.get('error_code');
    return {
      status: 400,
      message: error.error_description ?? 'Postern refused the request.',
      code: detail ? `${error.error} (${detail})` : error.error,
    };
  }
  return {
    status: 502,
    message: `No usable answer came from Postern (${reasonOf(error)}). Try again in a moment.`,
  };
}
