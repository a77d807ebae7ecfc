import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  endOutsideClientSessions,
  setOutsideClientBlocked,
} from '../../../../domain/resources/outside-clients.js';
import { ClientRow } from '../../../../model/applications/client-row.js';
import { Application } from '../../../../model/applications/application.js';
import {
  Field,
  FieldResolver,
  IdArg,
  ObjectType,
  ObjectTypeWith,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { DateTime } from '../../../../model/kit/scalars.js';
import { Session } from '../../../../model/users/session.js';
import { asParent, type ParentSql } from '../../../../model/lists.js';
import { Node } from '../../../../model/kit/node.js';
import { notFound } from '../../../../platform/errors/problem.js';
import { sql, type Sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { findSessions, SessionPage } from '../users/sessions.js';

@ObjectTypeWith(
  Node,
  'A third-party client, such as an AI agent, that users have authorized to access ' +
    'a resource. Admins do not create these clients. They use dynamic client ' +
    'registration (RFC 7591) or a client ID metadata document.',
)
export class OutsideClient {
  @Field(
    () => ID,
    'The ID of the third-party client’s record in this application. It is not the OAuth `clientId`.',
  )
  id!: string;

  @Field(() => [String], 'The redirect URIs that the client declared when a user last gave consent.')
  redirectUris!: string[];

  @OptionalField(
    () => DateTime,
    'When the client was blocked from this application. Null if it is not blocked.',
  )
  blockedAt!: Date | null;

  @OptionalField(() => DateTime, 'When a user last signed in with the client, accurate to an hour.')
  lastLoginAt!: Date | null;

  @Field(() => DateTime, 'When a user first authorized the client.')
  createdAt!: Date;
}

const OutsideClientPage = pageTypeOf(OutsideClient, 'third-party clients');

@ObjectType('A third-party client that a mutation changed.')
abstract class OutsideClientPayload extends Payload {
  @OptionalField(() => OutsideClient, 'The third-party client after the change.')
  outsideClient?: OutsideClient;
}

@ObjectType('The result of `endOutsideClientSessions`.')
class EndOutsideClientSessionsPayload extends OutsideClientPayload {}

@ObjectType('The result of `blockOutsideClient`.')
class BlockOutsideClientPayload extends OutsideClientPayload {}

@ObjectType('The result of `unblockOutsideClient`.')
class UnblockOutsideClientPayload extends OutsideClientPayload {}

async function loadToChange({ access }: Context, id: string): Promise<ClientRow> {
  const row = await access.load(ClientRow, id, 'write');
  if (!row.outsideId) throw notFound('OutsideClient');
  return row;
}

@Resolver(() => Application)
export class ApplicationOutsideClientsResolver {
  @FieldResolver(
    () => OutsideClientPage,
    'The application’s third-party clients that are blocked, have a ' +
      'session, or had a login in the last 30 days.',
  )
  async outsideClients(
    @Root() { id }: Application,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<ClientRow>> {
    await access.require('read', id);
    const where = (parent: ParentSql): Sql =>
      sql`application_id = ${parent.id} and outside_id is not null and last_login_at is not null`;
    return findPage(loaders, { entity: ClientRow, parent: asParent({ id }), where }, args);
  }

  @OptionalFieldResolver(() => OutsideClient, 'Looks up one of the application’s third-party clients by ID.')
  async outsideClient(
    @Root() application: Application,
    @IdArg('id', 'The `id` of the third-party client (not its `clientId`).') id: string,
    @Ctx() { access }: Context,
  ): Promise<ClientRow | null> {
    const row = await access.findIn(application, ClientRow, id);
    return row?.outsideId ? row : null;
  }
}

@Resolver(() => OutsideClient)
export class OutsideClientResolver {
  @FieldResolver(
    () => String,
    'The OAuth `client_id`. It is the URL of the client ID metadata ' +
      'document, or the ID from dynamic client registration.',
  )
  clientId(@Root() { outsideId }: ClientRow): string | null {
    return outsideId;
  }

  @FieldResolver(() => String, 'The name that the client supplied for itself. The name is not verified.')
  name(@Root() { clientName }: ClientRow): string | null {
    return clientName;
  }

  @FieldResolver(() => SessionPage, 'The client’s active sessions.')
  sessions(
    @Root() row: ClientRow,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Session>> {
    return findSessions(context, row, sql`client_id`, args);
  }

  @Mutation(
    () => EndOutsideClientSessionsPayload,
    'Ends all sessions of a third-party client. Users can sign in with the ' +
      'client again. Requires the `write` permission.',
  )
  async endOutsideClientSessions(
    @IdArg('id', 'The `id` of the third-party client (not its `clientId`).') id: string,
    @Ctx() context: Context,
  ): Result<EndOutsideClientSessionsPayload> {
    const row = await loadToChange(context, id);
    return { outsideClient: await endOutsideClientSessions(context.runtime, context.access.caller, row) };
  }

  @Mutation(
    () => BlockOutsideClientPayload,
    'Blocks a third-party client. Postern ends its sessions and denies its logins ' +
      'to this application. Requires the `write` permission.',
  )
  async blockOutsideClient(
    @IdArg('id', 'The `id` of the third-party client (not its `clientId`).') id: string,
    @Ctx() context: Context,
  ): Result<BlockOutsideClientPayload> {
    const row = await loadToChange(context, id);
    return {
      outsideClient: await setOutsideClientBlocked(context.runtime, context.access.caller, row, true),
    };
  }

  @Mutation(
    () => UnblockOutsideClientPayload,
    'Unblocks a third-party client, so that users can sign in with it again. Requires the `write` permission.',
  )
  async unblockOutsideClient(
    @IdArg('id', 'The `id` of the third-party client (not its `clientId`).') id: string,
    @Ctx() context: Context,
  ): Result<UnblockOutsideClientPayload> {
    const row = await loadToChange(context, id);
    return {
      outsideClient: await setOutsideClientBlocked(context.runtime, context.access.caller, row, false),
    };
  }
}
