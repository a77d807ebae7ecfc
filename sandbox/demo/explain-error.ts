import { AuthorizationResponseError, ResponseBodyError } from 'openid-client';
import type { Problem } from '../problem-page.js';
import { LinkRefused } from './postern-client.js';

const NEED_LOGIN = ['invalid_grant', 'invalid_token', 'insufficient_user_authentication'];

export function isInvalidGrant(error: unknown): boolean {
  return error instanceof ResponseBodyError && error.error === 'invalid_grant';
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error';
  return error.cause instanceof Response ? `status ${error.cause.status}` : error.message;
}

function refusalIn(error: unknown): LinkRefused['refusal'] | undefined {
  if (error instanceof LinkRefused) return error.refusal;
  if (!(error instanceof AuthorizationResponseError || error instanceof ResponseBodyError)) return undefined;
  const detail = error instanceof AuthorizationResponseError ? error.cause.get('error_code') : null;
  return { error: error.error, error_description: error.error_description, error_code: detail ?? undefined };
}

/** Reads only codes and messages: the `cause` of an openid-client error can hold tokens. */
export function explainError(error: unknown): Omit<Problem, 'title'> & { status: number } {
  const refusal = refusalIn(error);
  if (!refusal) {
    return {
      status: 502,
      message: `The request to Postern failed (${reasonOf(error)}). Try again in a moment.`,
    };
  }
  return {
    status: 400,
    message: refusal.error_description ?? 'Postern refused the request.',
    code: refusal.error_code ? `${refusal.error} (${refusal.error_code})` : refusal.error,
    needsLogin: NEED_LOGIN.includes(refusal.error),
  };
}
