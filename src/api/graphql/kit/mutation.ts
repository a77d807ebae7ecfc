import { Mutation as PlainMutation, UseMiddleware, type ClassType, type MiddlewareFn } from 'type-graphql';
import {
  describedEnum,
  Field,
  ObjectType,
  OptionalField,
  type EnumValue,
} from '../../../model/kit/decorators.js';
import { Problem } from '../../../platform/errors/problem.js';
import type { Context } from './context.js';

const UserErrorCode = describedEnum('UserErrorCode', 'The reason that a mutation failed.', {
  VALIDATION_FAILED: 'An input value is invalid. `field` names the input.',
  NOT_FOUND: 'The object does not exist, or the caller has no access to its application.',
  FORBIDDEN: 'The caller’s role or API key scopes do not allow the operation.',
  CONFLICT: 'The operation conflicts with existing data.',
  RATE_LIMITED: 'There were too many attempts. Wait, then try again.',
  CONNECTION_UNUSABLE: 'The connection has no usable provider token. The user must sign in again.',
  PROVIDER_UNAVAILABLE: 'A request to the provider failed. Try again later.',
});

@ObjectType('An expected error from a mutation.')
class UserError {
  @Field(() => UserErrorCode, 'A machine-readable error code.')
  code!: EnumValue<typeof UserErrorCode>;

  @Field(() => String, 'A human-readable description of the error.')
  message!: string;

  @OptionalField(
    () => String,
    'The input field that caused the error, such as `clientId` or `settings.issuer`.',
  )
  field!: string | null;

  @OptionalField(
    () => String,
    'The path to the input that caused the error. Unlike `field`, it ' +
      'includes zero-based list indexes, as in `scopes.2.name`.',
  )
  path!: string | null;
}

@ObjectType('The fields that every mutation returns.')
export abstract class Payload {
  @Field(
    () => [UserError],
    'The errors that made the mutation fail. Empty on success. If there ' +
      'are errors, the payload’s other fields are null.',
  )
  errors!: UserError[];
}

/** What a mutation's resolver returns. It reports failure by throwing a `Problem`. */
export type Result<Type extends { errors: unknown }> = Promise<Omit<Type, 'errors'>>;

function problemsAsData(codes: Record<string, string>): MiddlewareFn<Pick<Context, 'loaders'>> {
  return async ({ context }, next) => {
    context.loaders.clear();
    try {
      return { ...((await next()) as object), errors: [] };
    } catch (error) {
      const code = error instanceof Problem ? codes[error.code] : undefined;
      if (!code) throw error;
      const { mistakes, message } = error as Problem;
      return {
        errors: (mistakes.length > 0 ? mistakes : [{ field: null, message }]).map((it) => ({
          code,
          path: it.field,
          ...it,
        })),
      };
    } finally {
      context.loaders.clear();
    }
  };
}

/** A decorator for mutations whose failures come back in the payload's `errors`, if they have one of these codes. */
export function mutationReporting<Type extends object>(
  codes: Record<string, string>,
): (payload: () => ClassType<Type>, description: string) => MethodDecorator {
  const middleware = problemsAsData(codes);
  return (payload, description) => (target, method, descriptor) => {
    UseMiddleware(middleware)(target, method, descriptor);
    PlainMutation(payload, { description })(target, method, descriptor);
  };
}

export const Mutation = mutationReporting<Payload>(UserErrorCode);
