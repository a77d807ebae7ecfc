import { Args, Ctx, Resolver, Root } from 'type-graphql';
import {
  browserSessionExpiry,
  isReusable,
  stillReusable,
} from '../../../../domain/sessions/browser-session-lifetime.js';
import { signBrowserOut } from '../../../../domain/users/service.js';
import { Application } from '../../../../model/applications/application.js';
import { FieldResolver, IdArg, ObjectType, OptionalFieldResolver } from '../../../../model/kit/decorators.js';
import { DateTime } from '../../../../model/kit/scalars.js';
import type { ParentSql } from '../../../../model/lists.js';
import { BrowserSession } from '../../../../model/users/browser-session.js';
import { Connection } from '../../../../model/users/connection.js';
import { Session } from '../../../../model/users/session.js';
import { User } from '../../../../model/users/user.js';
import { sql, type Sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { Mutation, type Result } from '../../kit/mutation.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { ChangedUser, changedUser, deleted, DeletionPayload, type Later } from '../../kit/payloads.js';

const BrowserSessionPage = pageTypeOf(BrowserSession, 'browser sessions');

@ObjectType('The result of `endBrowserSession`.')
class EndBrowserSessionPayload extends DeletionPayload {
  @ChangedUser()
  user?: Later<User>;
}

@Resolver(() => BrowserSession)
class BrowserSessionResolver {
  @FieldResolver(() => User, 'The user who is signed in to this browser session.')
  user(@Root() { userId }: BrowserSession, @Ctx() { loaders }: Context): Promise<User> {
    return loaders.referenced(User, userId);
  }

  @FieldResolver(
    () => Connection,
    'The connection (provider identity) that the user last signed in with in this browser.',
  )
  connection(@Root() { connectionId }: BrowserSession, @Ctx() { loaders }: Context): Promise<Connection> {
    return loaders.referenced(Connection, connectionId ?? '');
  }

  @FieldResolver(
    () => DateTime,
    'When the browser session expires. The user must then sign in at the provider again.',
  )
  async expiresAt(@Root() session: BrowserSession, @Ctx() { loaders }: Context): Promise<Date> {
    return browserSessionExpiry(await loaders.referenced(Application, session.applicationId), session);
  }

  @Mutation(
    () => EndBrowserSessionPayload,
    'Signs a browser out by ending its browser session and all sessions that ' +
      'were started from it. Requires the `write` permission.',
  )
  async endBrowserSession(
    @IdArg('id', 'The ID of the browser session.') id: string,
    @Ctx() context: Context,
  ): Result<EndBrowserSessionPayload> {
    const { runtime, access } = context;
    const session = await access.load(BrowserSession, id, 'write');
    await signBrowserOut(runtime, access.caller, session);
    return { ...deleted(session), ...changedUser(context, session) };
  }
}

@Resolver(() => User)
class UserBrowserSessionsResolver {
  @FieldResolver(
    () => BrowserSessionPage,
    'The user’s active browser sessions. Single sign-on can sign the user in from each of these browsers.',
  )
  browserSessions(
    @Root() user: User,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<BrowserSession>> {
    access.requireRead();
    const where = ({ id, applicationId }: ParentSql): Sql =>
      sql`user_id = ${id} and ${stillReusable(applicationId, loaders.now)}`;
    return findPage(loaders, { entity: BrowserSession, parent: user, where }, args);
  }
}

@Resolver(() => Session)
class SessionBrowserResolver {
  @OptionalFieldResolver(
    () => BrowserSession,
    'The browser session that this session was started from. Null after the browser session ' +
      'expires, and for native sign-in, the device flow and third-party clients.',
  )
  async browserSession(
    @Root() { applicationId, browserSessionId }: Session,
    @Ctx() { loaders }: Context,
  ): Promise<BrowserSession | null> {
    const session = browserSessionId && (await loaders.byId(BrowserSession).load(browserSessionId));
    if (!session) return null;
    return isReusable(await loaders.referenced(Application, applicationId), session, loaders.now)
      ? session
      : null;
  }
}

export const BROWSER_SESSION_RESOLVERS = [
  BrowserSessionResolver,
  UserBrowserSessionsResolver,
  SessionBrowserResolver,
];
