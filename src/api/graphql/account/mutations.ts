import { Ctx, ID, Resolver } from 'type-graphql';
import {
  deleteAccount,
  endOtherSessions,
  endOwnSession,
  revokeAuthorizedApp,
  unlinkOwnConnection,
} from '../../../domain/account/service.js';
import {
  describedEnum,
  Field,
  IdArg,
  ObjectType,
  OptionalField,
  type EnumValue,
} from '../../../model/kit/decorators.js';
import { mutationReporting, type Result } from '../kit/mutation.js';
import { holderOf, type AccountContext } from './context.js';

const AccountErrorCode = describedEnum('AccountErrorCode', 'The reason that a mutation failed.', {
  NOT_FOUND: 'The object does not exist, or it belongs to another user.',
  FORBIDDEN:
    'The access token lacks the `account` scope, or the application has not enabled this account feature.',
  CONFLICT: 'The connection cannot be unlinked, because the user needs it to sign in.',
  RECENT_LOGIN_REQUIRED: 'The user must sign in at a provider again. Start a login with `prompt=login`.',
});

@ObjectType('An expected error from a mutation.')
class AccountError {
  @Field(() => AccountErrorCode, 'A machine-readable error code.')
  code!: EnumValue<typeof AccountErrorCode>;

  @Field(() => String, 'A description of the error for developers, in English.')
  message!: string;
}

@ObjectType('The fields that every mutation returns.')
abstract class AccountPayload {
  @Field(
    () => [AccountError],
    'The errors that made the mutation fail. Empty on success. If there ' +
      'are errors, the payload’s other fields are null.',
  )
  errors!: AccountError[];
}

@ObjectType('The result of removing something.')
abstract class RemovalPayload extends AccountPayload {
  @OptionalField(() => ID, 'The ID of the deleted object.')
  deletedId?: string;
}

@ObjectType('The result of `unlinkConnection`.')
class UnlinkConnectionPayload extends RemovalPayload {}

@ObjectType('The result of `endSession`.')
class EndSessionPayload extends RemovalPayload {}

@ObjectType('The result of `endOtherSessions`.')
class EndOtherSessionsPayload extends AccountPayload {}

@ObjectType('The result of `revokeAuthorizedApp`.')
class RevokeAuthorizedAppPayload extends RemovalPayload {}

@ObjectType('The result of `deleteAccount`.')
class DeleteAccountPayload extends RemovalPayload {}

const Mutation = mutationReporting<AccountPayload>(AccountErrorCode);

@Resolver()
export class AccountMutationsResolver {
  @Mutation(
    () => UnlinkConnectionPayload,
    'Unlinks a provider account from the user, revokes its tokens at the provider, and ' +
      'ends the sessions that were started with it. Requires the CONNECTIONS account ' +
      'feature and a recent login (see `Me.hasRecentLogin`).',
  )
  async unlinkConnection(
    @IdArg('id', 'The ID of the connection.') id: string,
    @Ctx() context: AccountContext,
  ): Result<UnlinkConnectionPayload> {
    await unlinkOwnConnection(context.runtime, holderOf(context), id);
    return { deletedId: id };
  }

  @Mutation(
    () => EndSessionPayload,
    'Ends one of the user’s sessions. If the session came from single sign-on in another browser, that ' +
      'browser is signed out of every client. Requires the SESSIONS account feature.',
  )
  async endSession(
    @IdArg('id', 'The ID of the session.') id: string,
    @Ctx() context: AccountContext,
  ): Result<EndSessionPayload> {
    await endOwnSession(context.runtime, holderOf(context), id);
    return { deletedId: id };
  }

  @Mutation(
    () => EndOtherSessionsPayload,
    'Ends all of the user’s sessions except the current session. Authorized third-party ' +
      'apps keep their access. Requires the SESSIONS account feature.',
  )
  async endOtherSessions(@Ctx() context: AccountContext): Result<EndOtherSessionsPayload> {
    await endOtherSessions(context.runtime, holderOf(context));
    return {};
  }

  @Mutation(
    () => RevokeAuthorizedAppPayload,
    'Revokes a third-party app’s access by ending all of its sessions for ' +
      'this user. Requires the SESSIONS account feature.',
  )
  async revokeAuthorizedApp(
    @IdArg('id', 'The ID of the authorized app.') id: string,
    @Ctx() context: AccountContext,
  ): Result<RevokeAuthorizedAppPayload> {
    await revokeAuthorizedApp(context.runtime, holderOf(context), id);
    return { deletedId: id };
  }

  @Mutation(
    () => DeleteAccountPayload,
    'Deletes the user, ends all their sessions and revokes their provider tokens. This cannot be undone. ' +
      'Requires the DELETION account feature and a recent login (see `Me.hasRecentLogin`).',
  )
  async deleteAccount(@Ctx() context: AccountContext): Result<DeleteAccountPayload> {
    const holder = holderOf(context);
    await deleteAccount(context.runtime, holder);
    return { deletedId: holder.user.id };
  }
}
