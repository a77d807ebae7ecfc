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
  @OptionalField(() => User, 'The user as they now are.')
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
  @OptionalField(() => User, 'The user who stays, as they now are.')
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
    'Changes a user. Their tokens show it from the next refresh. Needs the right to configure.',
  )
  async updateUser(
    @IdArg('id', 'The user.') id: string,
    @Arg('input', () => UpdateUserInput, 'The changes.') input: UpdateUserInput,
    @Ctx() { runtime, access }: Context,
  ): Result<UpdateUserPayload> {
    const user = await access.load(User, id, 'configure');
    return { user: await updateUser(runtime, access.caller, user.id, input) };
  }

  @Mutation(
    () => RecheckUserPayload,
    'Asks a user’s providers about their groups now, and ends their sessions unless the allowlist still ' +
      'admits them. A provider that is down keeps its groups, and gives PROVIDER_UNAVAILABLE. Needs the right to write.',
  )
  async recheckUser(
    @IdArg('id', 'The user.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<RecheckUserPayload> {
    const user = await access.load(User, id, 'write');
    return { user: await recheckUser(runtime, access.caller, user.id) };
  }

  @Mutation(
    () => DisableUserPayload,
    'Ends a user’s sessions and refuses their logins. Needs the right to write.',
  )
  async disableUser(
    @IdArg('id', 'The user.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<DisableUserPayload> {
    const user = await access.load(User, id, 'write');
    return { user: await setUserDisabled(runtime, access.caller, user.id, true) };
  }

  @Mutation(() => EnableUserPayload, 'Lets a disabled user sign in again. Needs the right to write.')
  async enableUser(
    @IdArg('id', 'The user.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<EnableUserPayload> {
    const user = await access.load(User, id, 'write');
    return { user: await setUserDisabled(runtime, access.caller, user.id, false) };
  }

  @Mutation(
    () => DeleteUserPayload,
    'Deletes a user, erases their details from events, and revokes their tokens at the providers. ' +
      'Needs the right to write.',
  )
  async deleteUser(@IdArg('id', 'The user.') id: string, @Ctx() context: Context): Result<DeleteUserPayload> {
    const { runtime, access } = context;
    const user = await access.load(User, id, 'write');
    await deleteUser(runtime, access.caller, user.id);
    return { ...deleted(user), ...changedApplication(context, user.applicationId) };
  }

  @Mutation(
    () => MergeUsersPayload,
    'Makes one user of two who are the same person. Needs the right to configure.',
  )
  async mergeUsers(
    @IdArg('sourceId', 'The user who goes, and whose connections move.') sourceId: string,
    @IdArg('targetId', 'The user who stays.') targetId: string,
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
    'Lets the next identity that brings a user’s verified address link to them: once, within a day. It ' +
      'settles ACCOUNT_EXISTS for someone who has a new account at a provider. Needs the right to configure.',
  )
  async allowRelink(
    @IdArg('userId', 'The user.') userId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<AllowRelinkPayload> {
    const user = await access.load(User, userId, 'configure');
    return { user: await allowRelink(runtime, access.caller, user.id) };
  }

  @Mutation(
    () => ReleaseEmailPayload,
    'Takes the address from a user who has left, so that its next owner becomes a new user and does not get ' +
      'ACCOUNT_EXISTS. Needs the right to configure.',
  )
  async releaseEmail(
    @IdArg('userId', 'The user.') userId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<ReleaseEmailPayload> {
    const user = await access.load(User, userId, 'configure');
    return { user: await releaseEmail(runtime, access.caller, user.id) };
  }

  @Mutation(
    () => EndSessionPayload,
    'Ends one session: its refresh token stops working. Needs the right to write.',
  )
  async endSession(
    @IdArg('id', 'The session.') id: string,
    @Ctx() context: Context,
  ): Result<EndSessionPayload> {
    const { runtime, access } = context;
    const session = await access.load(Session, id, 'write');
    await endSession(runtime, access.caller, session);
    return { ...deleted(session), ...changedUser(context, session) };
  }

  @Mutation(() => EndUserSessionsPayload, 'Ends every session of a user. Needs the right to write.')
  async endUserSessions(
    @IdArg('userId', 'The user.') userId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<EndUserSessionsPayload> {
    const user = await access.load(User, userId, 'write');
    return { user: await endUserSessions(runtime, access.caller, user.id) };
  }
}
