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
  @OptionalField(() => Connection, 'The revoked connection.')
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
  @OptionalField(() => String, 'A valid access token for the provider’s API.')
  accessToken?: string;

  @OptionalField(() => String, 'The type of the access token, usually `Bearer`.')
  tokenType?: string | null;

  @OptionalField(() => DateTime, 'When the access token expires. Null if the provider did not say.')
  expiresAt?: Date | null;

  @OptionalField(() => [String], 'The scopes of the access token.')
  scopes?: string[];

  @LaterField(() => Connection, 'The connection, whose tokens may have been refreshed.')
  connection?: Later<Connection>;
}

@Resolver()
export class ConnectionResolver {
  @Mutation(
    () => RevokeConnectionPayload,
    'Revokes a connection. Postern erases its provider tokens, ends its sessions and asks ' +
      'the provider to revoke the tokens. The mutation is safe to repeat. A new login ' +
      'reactivates the connection. Requires the `write` permission.',
  )
  async revokeConnection(
    @IdArg('id', 'The ID of the connection.') id: string,
    @Ctx() context: Context,
  ): Result<RevokeConnectionPayload> {
    const { runtime, access } = context;
    const connection = await access.load(Connection, id, 'write');
    const revoked = await revokeConnection(runtime, access.caller, connection.id);
    return { connection: revoked, ...changedUser(context, revoked) };
  }

  @Mutation(
    () => UnlinkConnectionPayload,
    'Revokes a connection and removes it from its user. The user must have ' +
      'another connection. Requires the `write` permission.',
  )
  async unlinkConnection(
    @IdArg('id', 'The ID of the connection.') id: string,
    @Ctx() context: Context,
  ): Result<UnlinkConnectionPayload> {
    const { runtime, access } = context;
    const connection = await access.load(Connection, id, 'write');
    await unlinkConnection(runtime, access.caller, connection.id);
    return { ...deleted(connection), ...changedUser(context, connection) };
  }

  @Mutation(
    () => IssueProviderTokenPayload,
    'Returns a valid access token for the provider’s API, refreshing the token if necessary. The call is ' +
      'recorded in the audit log. Requires an API key with the PROVIDER_TOKENS scope.',
  )
  async issueProviderToken(
    @IdArg('connectionId', 'The ID of the connection.') id: string,
    @Ctx() context: Context,
  ): Result<IssueProviderTokenPayload> {
    const { runtime, access } = context;
    const connection = await access.load(Connection, id, 'provider_tokens');
    const token = await issueProviderToken(runtime, access.caller, connection);
    return { ...token, connection: later(context, Connection, connection) };
  }
}
