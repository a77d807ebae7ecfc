import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { stillLive } from '../../../../domain/sessions/sessions.js';
import { ClientRow } from '../../../../model/applications/client-row.js';
import { Application } from '../../../../model/applications/application.js';
import { Client } from '../../../../model/applications/client.js';
import { Resource } from '../../../../model/applications/resource.js';
import { FieldResolver, OptionalFieldResolver } from '../../../../model/kit/decorators.js';
import { Connection } from '../../../../model/users/connection.js';
import { Session } from '../../../../model/users/session.js';
import { User } from '../../../../model/users/user.js';
import type { Parent, ParentSql } from '../../../../model/lists.js';
import { sql, type Sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';

export const SessionPage = pageTypeOf(Session, 'sessions');

/** The live sessions whose `column` holds the parent's id. */
export function findSessions(
  { access, loaders }: Context,
  parent: Parent,
  column: Sql,
  args: PageArgs,
): Promise<Page<Session>> {
  access.requireRead();
  const where = ({ id, applicationId }: ParentSql): Sql =>
    sql`${column} = ${id} and ${stillLive(applicationId, loaders.now)}`;
  return findPage(loaders, { entity: Session, parent, where }, args);
}

@Resolver(() => Client)
export class ClientFieldsResolver {
  @FieldResolver(() => SessionPage, 'The client’s active sessions.')
  sessions(
    @Root() { row }: Client,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Session>> {
    return findSessions(context, row, sql`client_id`, args);
  }
}

@Resolver(() => Session)
export class SessionFieldsResolver {
  @FieldResolver(() => [String], 'The scopes that were granted to the client.')
  scopes(@Root() { scope }: Session): string[] {
    return scope.split(' ').filter(Boolean);
  }

  @FieldResolver(() => Connection, 'The connection (provider identity) that the user signed in with.')
  connection(@Root() session: Session, @Ctx() { loaders }: Context): Promise<Connection> {
    return loaders.referenced(Connection, session.connectionId);
  }

  @FieldResolver(() => Client, 'The client that the user signed in to.')
  async client(@Root() { applicationId, clientId }: Session, @Ctx() { loaders }: Context): Promise<Client> {
    const application = await loaders.referenced(Application, applicationId);
    return new Client(application, await loaders.referenced(ClientRow, clientId));
  }

  @FieldResolver(() => User, 'The user that the session belongs to.')
  user(@Root() { userId }: Session, @Ctx() { loaders }: Context): Promise<User> {
    return loaders.referenced(User, userId);
  }

  @OptionalFieldResolver(
    () => Resource,
    'The resource that the session’s access tokens are for. Null if they are for the application’s own API.',
  )
  async resource(@Root() { resourceId }: Session, @Ctx() { loaders }: Context): Promise<Resource | null> {
    return resourceId ? loaders.referenced(Resource, resourceId) : null;
  }
}
