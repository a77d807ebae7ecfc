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
  @FieldResolver(() => User, 'Who is signed in.')
  user(@Root() { userId }: BrowserSession, @Ctx() { loaders }: Context): Promise<User> {
    return loaders.referenced(User, userId);
  }

  @FieldResolver(() => Connection, 'The identity with which the user last signed in.')
  connection(@Root() { connectionId }: BrowserSession, @Ctx() { loaders }: Context): Promise<Connection> {
    return loaders.referenced(Connection, connectionId ?? '');
  }

  @FieldResolver(() => DateTime, 'When the user must next sign in at the provider.')
  async expiresAt(@Root() session: BrowserSession, @Ctx() { loaders }: Context): Promise<Date> {
    return browserSessionExpiry(await loaders.referenced(Application, session.applicationId), session);
  }

  @Mutation(
    () => EndBrowserSessionPayload,
    'Signs a browser out: ends its browser session and the sessions that came from it. Needs the right to write.',
  )
  async endBrowserSession(
    @IdArg('id', 'The browser session.') id: string,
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
  @FieldResolver(() => BrowserSessionPage, 'The browsers in which single sign-on would sign them in.')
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
    'The browser session that it came from, until that expires. Null for a mobile app, a device or an outside client.',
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
