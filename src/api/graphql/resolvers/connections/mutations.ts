import { Ctx, Resolver } from 'type-graphql';
import { issueProviderToken } from '../../../../domain/connections/issue-token.js';
import { revokeConnection, unlinkConnection } from '../../../../domain/connections/service.js';
import { IdArg, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import { DateTime } from '../../../../model/kit/scalars.js';
import { Connection } from '../../../../model/users/connection.js';
import type { User } from '../../../../model/users/user.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import {
  ChangedUser,
  changedUser,
  deleted,
  DeletionPayload,
  later,
  LaterField,
  type Later,
} from '../../kit/payloads.js';

@ObjectType('The result of `revokeConnection`.')
class RevokeConnectionPayload extends Payload {
  @OptionalField(() => Connection, 'The connection, now revoked.')
  connection?: Connection;

  @ChangedUser()
  user?: Later<User>;
}

@ObjectType('The result of `unlinkConnection`.')
class UnlinkConnectionPayload extends DeletionPayload {
  @ChangedUser()
  user?: Later<User>;
}

@ObjectType('The result of `issueProviderToken`.')
class IssueProviderTokenPayload extends Payload {
  @OptionalField(() => String, 'A live access token for the provider’s API.')
  accessToken?: string;

  @OptionalField(() => String, 'Its type, usually `Bearer`.')
  tokenType?: string | null;

  @OptionalField(() => DateTime, 'When it expires, if the provider said.')
  expiresAt?: Date | null;

  @OptionalField(() => [String], 'Its scopes.')
  scopes?: string[];

  @LaterField(() => Connection, 'The connection, whose tokens may have been refreshed.')
  connection?: Later<Connection>;
}

@Resolver()
export class ConnectionResolver {
  @Mutation(
    () => RevokeConnectionPayload,
    'Erases a connection’s tokens, ends its sessions and tells the provider. It can be repeated, and a new ' +
      'login revives it. Needs the right to write.',
  )
  async revokeConnection(
    @IdArg('id', 'The connection.') id: string,
    @Ctx() context: Context,
  ): Result<RevokeConnectionPayload> {
    const { runtime, access } = context;
    const connection = await access.load(Connection, id, 'write');
    const revoked = await revokeConnection(runtime, access.caller, connection.id);
    return { connection: revoked, ...changedUser(context, revoked) };
  }

  @Mutation(
    () => UnlinkConnectionPayload,
    'Revokes a connection and takes it from its user, who must have another. Needs the right to write.',
  )
  async unlinkConnection(
    @IdArg('id', 'The connection.') id: string,
    @Ctx() context: Context,
  ): Result<UnlinkConnectionPayload> {
    const { runtime, access } = context;
    const connection = await access.load(Connection, id, 'write');
    await unlinkConnection(runtime, access.caller, connection.id);
    return { ...deleted(connection), ...changedUser(context, connection) };
  }

  @Mutation(
    () => IssueProviderTokenPayload,
    'Gives a live token for the provider’s API, refreshing it if needed. It is audited, and needs an API key ' +
      'with the scope PROVIDER_TOKENS.',
  )
  async issueProviderToken(
    @IdArg('connectionId', 'The connection.') id: string,
    @Ctx() context: Context,
  ): Result<IssueProviderTokenPayload> {
    const { runtime, access } = context;
    const connection = await access.load(Connection, id, 'provider_tokens');
    const token = await issueProviderToken(runtime, access.caller, connection);
    return { ...token, connection: later(context, Connection, connection) };
  }
}
