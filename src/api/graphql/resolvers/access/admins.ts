import { Ctx, Query, Resolver } from 'type-graphql';
import { changePassword } from '../../../../domain/access/admins.js';
import { MIN_PASSWORD_LENGTH } from '../../../../domain/access/passwords.js';
import { Admin } from '../../../../model/admins/admin.js';
import { Arg, Field, InputType, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';

@InputType('The input for changing the signed-in admin’s password.')
class ChangePasswordInput {
  @Field(() => String, 'The admin’s current password.')
  currentPassword!: string;

  @Field(() => String, `The new password. It must have at least ${MIN_PASSWORD_LENGTH} characters.`)
  newPassword!: string;
}

@ObjectType('The result of `changePassword`.')
class ChangePasswordPayload extends Payload {
  @OptionalField(() => Admin, 'The admin whose password changed.')
  admin?: Admin;
}

@Resolver()
export class AdminResolver {
  @Query(() => Admin, {
    nullable: true,
    description: 'The signed-in admin. Null if the caller uses a key or is not authenticated.',
  })
  async viewer(@Ctx() { access, loaders }: Context): Promise<Admin | null> {
    const caller = access.callerIfAny;
    return caller?.type === 'admin' ? loaders.byId(Admin).load(caller.id) : null;
  }

  @Mutation(
    () => ChangePasswordPayload,
    'Changes the signed-in admin’s password, and signs the admin out of all other dashboard sessions.',
  )
  async changePassword(
    @Arg('input', () => ChangePasswordInput, 'The current password and the new password.')
    input: ChangePasswordInput,
    @Ctx() { runtime, access, address }: Context,
  ): Result<ChangePasswordPayload> {
    return { admin: await changePassword(runtime, access.admin, address, input) };
  }
}
