import { integer, text, type Properties, type Schema } from './schemas.js';

export interface Operation {
  operationId: string;
  summary: string;
  description?: string;
  tags?: string[];
  security?: Record<string, string[]>[];
  servers?: { url: string; description: string }[];
  parameters?: object[];
  requestBody?: object;
  responses: Record<number, object>;
}

/** By method and path, such as `get /healthz`. */
export type Operations = Record<string, Operation>;

export const RETRY_AFTER = { 'Retry-After': integer('The number of seconds to wait before retrying.') };
export const CHALLENGE = {
  'WWW-Authenticate': text('The authentication scheme to use, and the reason that authentication failed.'),
};

/** The same tag, security or server for a group of operations, unless one has its own. */
export function group(shared: Partial<Operation>, operations: Operations): Operations {
  return Object.fromEntries(
    Object.entries(operations).map(([route, operation]) => [route, { ...shared, ...operation }]),
  );
}

export function parameters(
  place: 'query' | 'path' | 'header',
  required: Properties,
  optional: Properties = {},
): object[] {
  return Object.entries({ ...required, ...optional }).map(([name, { description, ...schema }]) => ({
    name,
    in: place,
    required: name in required,
    description,
    schema,
  }));
}

export function jsonBody(schema: Schema): object {
  return { required: true, content: { 'application/json': { schema } } };
}

export function formOrJsonBody(schema: Schema, required = true): object {
  return {
    required,
    content: { 'application/x-www-form-urlencoded': { schema }, 'application/json': { schema } },
  };
}

export function emptyAnswer(description: string, headers: Properties = {}): object {
  const described = Object.entries(headers).map(
    ([name, { description, ...schema }]) => [name, { description, required: true, schema }] as const,
  );
  return { description, ...(described.length > 0 && { headers: Object.fromEntries(described) }) };
}

export function jsonAnswer(description: string, schema: Schema, headers?: Properties): object {
  return { ...emptyAnswer(description, headers), content: { 'application/json': { schema } } };
}
