import { Ctx, Resolver } from 'type-graphql';
import { allowRelink, releaseEmail } from '../../../../domain/users/address.js';
import { recheckUser } from '../../../../domain/users/recheck.js';
import {
  deleteUser,
  endSession,
  endUserSessions,
  mergeUsers,
  setUserDisabled,
} from '../../../../domain/users/service.js';
import { updateUser } from '../../../../domain/users/update.js';
import { Arg, IdArg, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import { Session } from '../../../../model/users/session.js';
import { User } from '../../../../model/users/user.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import {
  changedApplication,
  ChangedUser,
  changedUser,
  deleted,
  DeletionFromApplicationPayload,
  DeletionPayload,
  type Later,
} from '../../kit/payloads.js';
import { UpdateUserInput } from './inputs.js';

@ObjectType('A user who was changed.')
abstract class UserPayload extends Payload {
  @OptionalField(() => User, 'The user after the change.')
  user?: User;
}

@ObjectType('The result of `updateUser`.')
class UpdateUserPayload extends UserPayload {}

@ObjectType('The result of `recheckUser`.')
class RecheckUserPayload extends UserPayload {}

@ObjectType('The result of `disableUser`.')
class DisableUserPayload extends UserPayload {}

@ObjectType('The result of `enableUser`.')
class EnableUserPayload extends UserPayload {}

@ObjectType('The result of `endUserSessions`.')
class EndUserSessionsPayload extends UserPayload {}

@ObjectType('The result of `mergeUsers`.')
class MergeUsersPayload extends DeletionFromApplicationPayload {
  @OptionalField(() => User, 'The target user after the merge.')
  user?: User;
}

@ObjectType('The result of `allowRelink`.')
class AllowRelinkPayload extends UserPayload {}

@ObjectType('The result of `releaseEmail`.')
class ReleaseEmailPayload extends UserPayload {}

@ObjectType('The result of `deleteUser`.')
class DeleteUserPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `endSession`.')
class EndSessionPayload extends DeletionPayload {
  @ChangedUser()
  user?: Later<User>;
}

@Resolver()
export class UserResolver {
  @Mutation(
    () => UpdateUserPayload,
    'Updates a user. The changes appear in the user’s tokens from the ' +
      'next refresh. Requires the `configure` permission.',
  )
  async updateUser(
    @IdArg('id', 'The ID of the user.') id: string,
    @Arg('input', () => UpdateUserInput, 'The fields to change.') input: UpdateUserInput,
    @Ctx() { runtime, access }: Context,
  ): Result<UpdateUserPayload> {
    const user = await access.load(User, id, 'configure');
    return { user: await updateUser(runtime, access.caller, user.id, input) };
  }

  @Mutation(
    () => RecheckUserPayload,
    'Fetches a user’s groups from their providers now, and ends the user’s sessions if the allowlist ' +
      'no longer allows the user. If a provider is unavailable, its groups stay unchanged and the ' +
      'mutation returns PROVIDER_UNAVAILABLE. Requires the `write` permission.',
  )
  async recheckUser(
    @IdArg('id', 'The ID of the user.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<RecheckUserPayload> {
    const user = await access.load(User, id, 'write');
    return { user: await recheckUser(runtime, access.caller, user.id) };
  }

  @Mutation(
    () => DisableUserPayload,
    'Disables a user. Postern ends the user’s sessions and denies ' +
      'their logins. Requires the `write` permission.',
  )
  async disableUser(
    @IdArg('id', 'The ID of the user.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<DisableUserPayload> {
    const user = await access.load(User, id, 'write');
    return { user: await setUserDisabled(runtime, access.caller, user.id, true) };
  }

  @Mutation(
    () => EnableUserPayload,
    'Enables a disabled user, so that they can sign in again. Requires the `write` permission.',
  )
  async enableUser(
    @IdArg('id', 'The ID of the user.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<EnableUserPayload> {
    const user = await access.load(User, id, 'write');
    return { user: await setUserDisabled(runtime, access.caller, user.id, false) };
  }

  @Mutation(
    () => DeleteUserPayload,
    'Deletes a user, erases their personal details from events, and revokes ' +
      'their provider tokens. Requires the `write` permission.',
  )
  async deleteUser(
    @IdArg('id', 'The ID of the user.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteUserPayload> {
    const { runtime, access } = context;
    const user = await access.load(User, id, 'write');
    await deleteUser(runtime, access.caller, user.id);
    return { ...deleted(user), ...changedApplication(context, user.applicationId) };
  }

  @Mutation(
    () => MergeUsersPayload,
    'Merges two users who are the same person. The source user’s connections move to the target ' +
      'user, and the source user is deleted. Requires the `configure` permission.',
  )
  async mergeUsers(
    @IdArg('sourceId', 'The ID of the user to delete. This user’s connections move to the target user.')
    sourceId: string,
    @IdArg('targetId', 'The ID of the user to keep.') targetId: string,
    @Ctx() context: Context,
  ): Result<MergeUsersPayload> {
    const { runtime, access } = context;
    const source = await access.load(User, sourceId, 'configure');
    const target = await access.load(User, targetId, 'configure');
    const user = await mergeUsers(runtime, access.caller, source.id, target.id);
    return { user, ...deleted(source), ...changedApplication(context, user.applicationId) };
  }

  @Mutation(
    () => AllowRelinkPayload,
    'Allows the next new identity with the user’s verified email address to be linked to the user. ' +
      'This works once and expires after 1 day. Use it to resolve ACCOUNT_EXISTS for a user who has a ' +
      'new account at a provider. Requires the `configure` permission.',
  )
  async allowRelink(
    @IdArg('userId', 'The ID of the user.') userId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<AllowRelinkPayload> {
    const user = await access.load(User, userId, 'configure');
    return { user: await allowRelink(runtime, access.caller, user.id) };
  }

  @Mutation(
    () => ReleaseEmailPayload,
    'Removes the email address from a user who no longer owns it. The next owner of the email address ' +
      'then becomes a new user instead of getting ACCOUNT_EXISTS. Requires the `configure` permission.',
  )
  async releaseEmail(
    @IdArg('userId', 'The ID of the user.') userId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<ReleaseEmailPayload> {
    const user = await access.load(User, userId, 'configure');
    return { user: await releaseEmail(runtime, access.caller, user.id) };
  }

  @Mutation(
    () => EndSessionPayload,
    'Ends a session, so that its refresh token stops working. Requires the `write` permission.',
  )
  async endSession(
    @IdArg('id', 'The ID of the session.') id: string,
    @Ctx() context: Context,
  ): Result<EndSessionPayload> {
    const { runtime, access } = context;
    const session = await access.load(Session, id, 'write');
    await endSession(runtime, access.caller, session);
    return { ...deleted(session), ...changedUser(context, session) };
  }

  @Mutation(() => EndUserSessionsPayload, 'Ends all sessions of a user. Requires the `write` permission.')
  async endUserSessions(
    @IdArg('userId', 'The ID of the user.') userId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<EndUserSessionsPayload> {
    const user = await access.load(User, userId, 'write');
    return { user: await endUserSessions(runtime, access.caller, user.id) };
  }
}
