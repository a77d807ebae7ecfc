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
  'A client that no admin has added, such as an AI agent, with which users have signed in to a resource.',
)
export class OutsideClient {
  @Field(() => ID, 'Its id in this application, which is not its `clientId`.')
  id!: string;

  @Field(() => [String], 'Where it said that its logins return, at the last consent.')
  redirectUris!: string[];

  @OptionalField(() => DateTime, 'Since when it may not sign in to this application.')
  blockedAt!: Date | null;

  @OptionalField(() => DateTime, 'When someone last signed in with it, to the hour.')
  lastLoginAt!: Date | null;

  @Field(() => DateTime, 'When a user first allowed it.')
  createdAt!: Date;
}

const OutsideClientPage = pageTypeOf(OutsideClient, 'outside clients');

@ObjectType('An outside client that was acted on.')
abstract class OutsideClientPayload extends Payload {
  @OptionalField(() => OutsideClient, 'The client as it now is.')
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
    'Those that are blocked, have a session, or had a login in the last 30 days.',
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

  @OptionalFieldResolver(() => OutsideClient, 'One of its outside clients.')
  async outsideClient(
    @Root() application: Application,
    @IdArg('id', 'Its id.') id: string,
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
    'Its OAuth `client_id`: the URL of its metadata document, or the id that it registered.',
  )
  clientId(@Root() { outsideId }: ClientRow): string | null {
    return outsideId;
  }

  @FieldResolver(() => String, 'What it calls itself. Nobody has checked that.')
  name(@Root() { clientName }: ClientRow): string | null {
    return clientName;
  }

  @FieldResolver(() => SessionPage, 'Its live sessions.')
  sessions(
    @Root() row: ClientRow,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Session>> {
    return findSessions(context, row, sql`client_id`, args);
  }

  @Mutation(
    () => EndOutsideClientSessionsPayload,
    'Ends all its sessions. Users may sign in with it again. Needs the right to write.',
  )
  async endOutsideClientSessions(
    @IdArg('id', 'The outside client.') id: string,
    @Ctx() context: Context,
  ): Result<EndOutsideClientSessionsPayload> {
    const row = await loadToChange(context, id);
    return { outsideClient: await endOutsideClientSessions(context.runtime, context.access.caller, row) };
  }

  @Mutation(
    () => BlockOutsideClientPayload,
    'Ends its sessions, and refuses its logins to this application. Needs the right to write.',
  )
  async blockOutsideClient(
    @IdArg('id', 'The outside client.') id: string,
    @Ctx() context: Context,
  ): Result<BlockOutsideClientPayload> {
    const row = await loadToChange(context, id);
    return {
      outsideClient: await setOutsideClientBlocked(context.runtime, context.access.caller, row, true),
    };
  }

  @Mutation(() => UnblockOutsideClientPayload, 'Lets users sign in with it again. Needs the right to write.')
  async unblockOutsideClient(
    @IdArg('id', 'The outside client.') id: string,
    @Ctx() context: Context,
  ): Result<UnblockOutsideClientPayload> {
    const row = await loadToChange(context, id);
    return {
      outsideClient: await setOutsideClientBlocked(context.runtime, context.access.caller, row, false),
    };
  }
}
