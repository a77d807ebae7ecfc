import type { CombinedError } from 'urql';

export interface Mistake {
  code?: string;
  field?: string | null;
  /** `field` with the positions in lists. */
  path?: string | null;
  message: string;
}

/** Why the API changed nothing, in words for the admin. */
export class Rejection extends Error {
  constructor(
    readonly mistakes: Mistake[],
    /** The seconds to wait, if the rate limit was the cause. */
    readonly retryAfter?: number,
  ) {
    super(mistakes.map(({ message }) => message).join(' '));
  }
}

const TOO_MANY_REQUESTS = 429;
const UNREACHABLE = 'Postern could not be reached. Check your connection and try again.';

export function messageOf(error: CombinedError | undefined): string {
  const [first] = error?.graphQLErrors ?? [];
  if (first?.extensions.code === 'UNAUTHENTICATED') return 'Your session has ended. Sign in again.';
  return first?.message ?? UNREACHABLE;
}

/** Whether the same request could succeed later. */
export function mayPass(error: CombinedError): boolean {
  const status = (error.response as Response | undefined)?.status;
  return status === undefined || status === TOO_MANY_REQUESTS || status >= 500;
}

export function rejectionOf(error: CombinedError | undefined): Rejection {
  const response = error?.response as Response | undefined;
  const seconds = response?.status === TOO_MANY_REQUESTS ? Number(response.headers.get('Retry-After')) : 0;
  return new Rejection([{ message: messageOf(error) }], seconds > 0 ? seconds : undefined);
}

export function mistakesOf(error: unknown): Mistake[] {
  if (error instanceof Rejection) return error.mistakes;
  reportError(error);
  return [{ message: 'Something went wrong in the dashboard. Reload the page and try again.' }];
}

export function isRejection(error: unknown, code: string): boolean {
  return error instanceof Rejection && error.mistakes.some((mistake) => mistake.code === code);
}

export function unreachable(): never {
  throw new Rejection([{ message: UNREACHABLE }]);
}
