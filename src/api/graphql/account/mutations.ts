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

const AccountErrorCode = describedEnum('AccountErrorCode', 'Why a mutation changed nothing.', {
  NOT_FOUND: 'The object does not exist, or is someone else’s.',
  FORBIDDEN: 'The token lacks the scope `account`, or the application does not offer this feature.',
  CONFLICT: 'The user needs this connection to sign in.',
  RECENT_LOGIN_REQUIRED: 'The user must sign in at a provider again. Start a login with `prompt=login`.',
});

@ObjectType('An expected failure of a mutation.')
class AccountError {
  @Field(() => AccountErrorCode, 'For programs.')
  code!: EnumValue<typeof AccountErrorCode>;

  @Field(() => String, 'For developers, in English.')
  message!: string;
}

@ObjectType('What every mutation returns.')
abstract class AccountPayload {
  @Field(() => [AccountError], 'Empty on success. Otherwise the other fields are null.')
  errors!: AccountError[];
}

@ObjectType('The result of removing something.')
abstract class RemovalPayload extends AccountPayload {
  @OptionalField(() => ID, 'The `id` of the object that is gone.')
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
    'Unlinks an account, revokes its tokens at the provider, and ends the sessions that began with it. ' +
      'It needs the feature CONNECTIONS and a recent login.',
  )
  async unlinkConnection(
    @IdArg('id', 'The connection.') id: string,
    @Ctx() context: AccountContext,
  ): Result<UnlinkConnectionPayload> {
    await unlinkOwnConnection(context.runtime, holderOf(context), id);
    return { deletedId: id };
  }

  @Mutation(
    () => EndSessionPayload,
    'Ends a session. If another browser has it through single sign-on, that browser is signed out of every client. ' +
      'It needs the feature SESSIONS.',
  )
  async endSession(
    @IdArg('id', 'The session.') id: string,
    @Ctx() context: AccountContext,
  ): Result<EndSessionPayload> {
    await endOwnSession(context.runtime, holderOf(context), id);
    return { deletedId: id };
  }

  @Mutation(
    () => EndOtherSessionsPayload,
    'Ends every session but the current one. Authorized apps keep their access. It needs the feature SESSIONS.',
  )
  async endOtherSessions(@Ctx() context: AccountContext): Result<EndOtherSessionsPayload> {
    await endOtherSessions(context.runtime, holderOf(context));
    return {};
  }

  @Mutation(
    () => RevokeAuthorizedAppPayload,
    'Ends all sessions that a third-party app has for this user. It needs the feature SESSIONS.',
  )
  async revokeAuthorizedApp(
    @IdArg('id', 'The authorized app.') id: string,
    @Ctx() context: AccountContext,
  ): Result<RevokeAuthorizedAppPayload> {
    await revokeAuthorizedApp(context.runtime, holderOf(context), id);
    return { deletedId: id };
  }

  @Mutation(
    () => DeleteAccountPayload,
    'Deletes the user, ends all their sessions and revokes their tokens at the providers. It cannot be undone. ' +
      'It needs the feature DELETION and a recent login.',
  )
  async deleteAccount(@Ctx() context: AccountContext): Result<DeleteAccountPayload> {
    const holder = holderOf(context);
    await deleteAccount(context.runtime, holder);
    return { deletedId: holder.user.id };
  }
}
