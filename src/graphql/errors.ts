import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from '../platform/logger.js';
import type { Problem } from '../platform/problem.js';
import { toProblem } from '../platform/unexpected.js';

export function formatProblem(
  { code, message, mistakes }: Problem,
  requestId: string,
): GraphQLFormattedError {
  return { message, extensions: { code, requestId, ...(mistakes.length > 0 && { mistakes }) } };
}

/** graphql-js quotes the whole of a bad variable, which may hold a secret. */
function withoutValue({ message, originalError }: GraphQLError): string {
  const variable = /^Variable "\$\w+" got invalid value/.exec(message)?.[0];
  if (!variable || !originalError) return message;
  const place = / at "[\w.[\]]+"(?=; $)/.exec(message.slice(0, -originalError.message.length))?.[0] ?? '';
  return `${variable}${place}; ${originalError.message.replace(/(?<=cannot represent [^:]*): .*/s, '.')}`;
}

/** Mistakes in the operation keep their words. What a resolver threw is a `Problem`, or is masked. */
export function formatError(error: GraphQLError, log: Logger, requestId: string): GraphQLFormattedError {
  const { originalError } = error;
  const isMistake = !originalError || originalError instanceof GraphQLError || 'extensions' in originalError;
  if (isMistake) return { ...error.toJSON(), message: withoutValue(error) };
  return { ...error.toJSON(), ...formatProblem(toProblem(originalError, log, requestId), requestId) };
}
