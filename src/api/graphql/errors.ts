import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Problem } from '../../platform/errors/problem.js';
import { toProblem } from '../../platform/http/unexpected.js';
import type { Logger } from '../../platform/logging/logger.js';

/** The two complaints about a variable that are known to quote no value. */
const ABOUT_SHAPE =
  /^(Field "|Expected (non-nullable type "\S+" not to be null|type "\w+" to be an object)\.$)/;

export function formatProblem(
  { code, message, mistakes }: Problem,
  requestId: string,
): GraphQLFormattedError {
  return { message, extensions: { code, requestId, ...(mistakes.length > 0 && { mistakes }) } };
}

/** Each scalar and enum quotes the value in words of its own, so only the type's name is kept. */
function complaintWithoutValue(complaint: string): string {
  if (ABOUT_SHAPE.test(complaint)) return complaint;
  const type =
    /^(?:Expected type "\w+"\. |Enum ")?(\w+)"? cannot represent/.exec(complaint)?.[1] ??
    /^Value ".*" does not exist in "(\w+)" enum\./s.exec(complaint)?.[1];
  return type ? `Expected a valid ${type}.` : 'The value does not match its type.';
}

/** graphql-js quotes the whole of a bad variable, which may hold a secret. */
function withoutValue({ message, originalError }: GraphQLError): string {
  const variable = /^Variable "\$\w+" got invalid value/.exec(message)?.[0];
  if (!variable) return message;
  const complaint = originalError?.message ?? '';
  const place = / at "[\w.[\]]+"(?=; $)/.exec(message.slice(0, -complaint.length))?.[0] ?? '';
  return `${variable}${place}; ${complaintWithoutValue(complaint)}`;
}

/** While fields run, only an error that points into the operation is the caller's; a bad result is ours. */
function isCallersMistake({ originalError, path }: GraphQLError): boolean {
  return (
    !originalError || (originalError instanceof GraphQLError && (!path || originalError.nodes !== undefined))
  );
}

/** Mistakes in the operation keep their words. What a resolver threw is a `Problem`, or is masked. */
export function formatError(error: GraphQLError, log: Logger, requestId: string): GraphQLFormattedError {
  if (isCallersMistake(error)) {
    // Apollo would call any error in a field an internal one.
    const coded = error.path && { extensions: { code: 'BAD_USER_INPUT' } };
    return { ...error.toJSON(), ...coded, message: withoutValue(error) };
  }
  return { ...error.toJSON(), ...formatProblem(toProblem(error.originalError, log, requestId), requestId) };
}
