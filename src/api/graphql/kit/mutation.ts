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

const UserErrorCode = describedEnum('UserErrorCode', 'Why a mutation changed nothing.', {
  VALIDATION_FAILED: 'A value is not acceptable. `field` says which.',
  NOT_FOUND: 'The object does not exist, or is someone else’s.',
  FORBIDDEN: 'The caller’s role or scopes do not allow it.',
  CONFLICT: 'It clashes with what is stored.',
  RATE_LIMITED: 'It was tried too often. Wait, and try again.',
  CONNECTION_UNUSABLE: 'The connection has no usable token until its user signs in again.',
  PROVIDER_UNAVAILABLE: 'The provider gave no token this time. Try again later.',
});

@ObjectType('An expected failure of a mutation.')
class UserError {
  @Field(() => UserErrorCode, 'For programs.')
  code!: EnumValue<typeof UserErrorCode>;

  @Field(() => String, 'For people.')
  message!: string;

  @OptionalField(() => String, 'The input at fault, such as `clientId` or `settings.issuer`.')
  field!: string | null;

  @OptionalField(
    () => String,
    'Like `field`, but with the position in each list, from 0, as in `scopes.2.name`.',
  )
  path!: string | null;
}

@ObjectType('What every mutation returns.')
export abstract class Payload {
  @Field(() => [UserError], 'Empty on success. Otherwise the other fields are null.')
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
