// The cost of an operation guesses how long its lists and texts are. This counts them while it runs.
import {
  defaultFieldResolver,
  getNamedType,
  GraphQLError,
  isLeafType,
  isNonNullType,
  isObjectType,
  responsePathAsArray,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { Problem } from '../../../platform/errors/problem.js';

const MAX_VALUES = 100_000;
const MAX_MEGABYTES = 16;
/** What an entry in a list of texts takes in memory, besides its characters. */
const ENTRY_OVERHEAD = 16;

/** Finding an error's line and column reads the document, so only the first errors get them. */
const MAX_LOCATED_ERRORS = 20;
const VALUES_PER_ERROR = 50;

function lengthOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (Array.isArray(value))
    return value.reduce<number>((sum, entry) => sum + ENTRY_OVERHEAD + lengthOf(entry), 0);
  return typeof value !== 'object' || value === null || value instanceof Date
    ? 0
    : JSON.stringify(value).length;
}

export class AnswerSize {
  values = 0;
  /** Set once the answer is too large. It then takes the place of the whole answer. */
  refusal: Problem | undefined;
  private length = 0;
  private errors = 0;

  add(value: unknown, isLeaf: boolean): unknown {
    this.values += !isLeaf && Array.isArray(value) ? value.length : 1;
    if (isLeaf) this.length += lengthOf(value);
    if (this.values > MAX_VALUES || this.length > MAX_MEGABYTES * 2 ** 20) {
      this.refusal ??= new Problem(
        'TOO_LARGE',
        `The response would have over ${MAX_VALUES} values or ` +
          `${MAX_MEGABYTES} MiB. Ask for smaller pages or fewer fields.`,
      );
    }
    return value;
  }

  /** Returns the error to throw. graphql-js takes one that has a path as it is. */
  addError(error: unknown, { path }: GraphQLResolveInfo): unknown {
    this.values += VALUES_PER_ERROR;
    if (++this.errors <= MAX_LOCATED_ERRORS || !(error instanceof Error)) return error;
    return new GraphQLError(error.message, { path: responsePathAsArray(path), originalError: error });
  }
}

/** Makes every field count its value, and do no work once the answer is too large. */
export function limitAnswers(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      const { resolve = defaultFieldResolver } = field;
      const [isLeaf, isRequired] = [isLeafType(getNamedType(field.type)), isNonNullType(field.type)];
      field.resolve = (source, args, context: { answerSize: AnswerSize }, info) => {
        const { answerSize } = context;
        try {
          if (answerSize.refusal && isRequired) throw answerSize.refusal;
          // An error for each remaining field would take as long as the answer.
          if (answerSize.refusal) return null;
          const value = resolve(source, args, context, info);
          if (!(value instanceof Promise)) return answerSize.add(value, isLeaf);
          return value.then(
            (resolved) => answerSize.add(resolved, isLeaf),
            (error: unknown) => {
              throw answerSize.addError(error, info);
            },
          );
        } catch (error) {
          throw answerSize.addError(error, info);
        }
      };
    }
  }
}
