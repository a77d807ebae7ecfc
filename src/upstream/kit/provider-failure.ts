import type { FailureCause } from '../contract.js';

/** An error in the provider's own words, which may echo secrets. */
export interface ProviderError {
  /** The HTTP status; null for an error in a callback. */
  status: number | null;
  /** In lower case, once it is a ProviderFailure's refusal. */
  code: string;
  description: string;
}

/**
 * Why an exchange cannot go on. `message` and `advice` are our own words. Whatever the provider said
 * goes in `said`, which is stripped of secrets before anyone sees it.
 */
export class ProviderFailure extends Error {
  readonly said: string | undefined;
  readonly advice: string | undefined;
  /** Present when the provider refused in so many words. */
  readonly refusal: ProviderError | undefined;

  constructor(
    readonly kind: FailureCause,
    message: string,
    more: { said?: string; advice?: string; refusal?: ProviderError } = {},
  ) {
    super(message);
    this.said = more.said;
    this.advice = more.advice;
    this.refusal = more.refusal;
  }
}

/** Keeps only the name of a foreign error: openid-client's carry whole token responses. */
export function toProviderFailure(error: unknown): ProviderFailure {
  if (error instanceof ProviderFailure) return error;
  if (error instanceof Error && error.cause instanceof ProviderFailure) return error.cause;
  const name = error instanceof Error ? error.name : 'unknown error';
  return new ProviderFailure('invalid_answer', `The provider's response could not be processed (${name}).`);
}

/** The provider's refusal of a request, if it refused. Any other failure is thrown. */
export async function refusalOf(request: Promise<unknown>): Promise<ProviderFailure | undefined> {
  try {
    await request;
    return undefined;
  } catch (error) {
    const problem = toProviderFailure(error);
    if (!problem.refusal) throw problem;
    return problem;
  }
}

/** Whether the provider itself has ruled on this person or token. A stray 4xx may be a proxy's, in an outage. */
export function isVerdict(error: unknown): boolean {
  const { kind, refusal } = toProviderFailure(error);
  if (kind === 'restricted' || refusal?.status === 401) return true;
  return (refusal?.status === 400 || refusal?.status === 403) && Boolean(refusal.code || refusal.description);
}
