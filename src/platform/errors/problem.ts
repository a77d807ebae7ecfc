export const PROBLEM_STATUS = {
  BAD_REQUEST: 400,
  UNAUTHENTICATED: 401,
  TOTP_REQUIRED: 401,
  RECENT_LOGIN_REQUIRED: 401,
  FORBIDDEN: 403,
  TOTP_SETUP_REQUIRED: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  CONNECTION_UNUSABLE: 409,
  TOO_LARGE: 413,
  CSRF_MISMATCH: 419,
  VALIDATION_FAILED: 422,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  PROVIDER_UNAVAILABLE: 502,
  UNAVAILABLE: 503,
} as const;

type ProblemCode = keyof typeof PROBLEM_STATUS;

export interface Mistake {
  field: string;
  /** `field` with the positions in lists, if it lies in one. */
  path?: string;
  message: string;
}

/** An expected refusal, whose message is meant for the caller. Each interface words it in its own format. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly mistakes: Mistake[];
  readonly headers: Record<string, string>;

  constructor(
    readonly code: ProblemCode,
    message: string,
    details: { mistakes?: Mistake[]; headers?: Record<string, string> } = {},
  ) {
    super(message);
    this.mistakes = details.mistakes ?? [];
    this.headers = details.headers ?? {};
  }

  get status(): number {
    return PROBLEM_STATUS[this.code];
  }
}

export function notFound(thing: string): Problem {
  return new Problem('NOT_FOUND', `${thing} not found.`);
}

export function invalid(...mistakes: Mistake[]): Problem {
  const summary = mistakes.map(({ field, message }) => `${field}: ${message}`).join(' ');
  return new Problem('VALIDATION_FAILED', summary, { mistakes });
}

export function conflict(field: string, message: string): Problem {
  return new Problem('CONFLICT', message, { mistakes: [{ field, message }] });
}

export function unavailable(message: string): Problem {
  return new Problem('UNAVAILABLE', message, { headers: { 'Retry-After': '1' } });
}

/** Every 401 carries one (RFC 9110 §15.5.2). */
export const CHALLENGE = { 'WWW-Authenticate': 'Bearer realm="postern"' };

export function unauthenticated(message = 'Sign in, or send an API key as a Bearer token.'): Problem {
  return new Problem('UNAUTHENTICATED', message, { headers: CHALLENGE });
}
