export class OAuthError extends Error {
  constructor(
    readonly code: string,
    description: string,
    readonly status = 400,
  ) {
    super(description);
  }
}

export type Parameters = Partial<Record<string, string>>;

/** RFC 6749, section 3.1: no parameter comes twice, and an empty one counts as omitted. */
export function readParameters(...sources: unknown[]): Parameters {
  const entries = sources.flatMap((source) => Object.entries<unknown>({ ...(source ?? {}) }));
  const parameters = new Map<string, string>();
  for (const [name, value] of entries) {
    if (typeof value !== 'string' || parameters.has(name)) {
      throw new OAuthError('invalid_request', `${name} was sent more than once.`);
    }
    if (value !== '') parameters.set(name, value);
  }
  return Object.fromEntries(parameters);
}

export function required(parameters: Parameters, name: string): string {
  const value = parameters[name];
  if (value === undefined) throw new OAuthError('invalid_request', `${name} is required.`);
  return value;
}
