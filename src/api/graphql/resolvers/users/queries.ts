import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { parseAllowlist } from '../../../../domain/admission/allowlist.js';
import { lockedOut } from '../../../../domain/admission/enforce.js';
import { allowlistSchema } from '../../../../domain/applications/schemas.js';
import { liveConfigs } from '../../../../domain/providers/queries.js';
import { stillLive } from '../../../../domain/sessions/sessions.js';
import { userSearchFilter } from '../../../../domain/users/search.js';
import { ClientRow } from '../../../../model/applications/client-row.js';
import { Application } from '../../../../model/applications/application.js';
import {
  Field,
  FieldResolver,
  IdArg,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { Connection } from '../../../../model/users/connection.js';
import { Session } from '../../../../model/users/session.js';
import { User } from '../../../../model/users/user.js';
import { parseInput, text } from '../../../../platform/input.js';
import type { Context } from '../../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { SessionPage } from './sessions.js';

const UserPage = pageTypeOf(User, 'users');

@ArgsType()
class UsersArgs extends PageArgs {
  @OptionalField(
    () => String,
    'A user’s id or external id, the start of an address, a name or a username, or `@` and a whole domain.',
  )
  search?: string | null;

  @OptionalField(() => Boolean, 'Only disabled users (true), or only the others (false).')
  disabled?: boolean | null;
}

@ArgsType()
class LockedOutArgs extends PageArgs {
  @Field(() => [String], 'The list to try. It is checked as if it were saved.')
  allowlist!: string[];
}

const searchSchema = z.object({ search: text(255).nullish() });

@Resolver(() => Application)
export class ApplicationUsersResolver {
  @FieldResolver(() => UserPage, 'Its users.')
  async users(
    @Root() application: Application,
    @Args(() => UsersArgs) args: UsersArgs,
    @Ctx() { runtime, access }: Context,
  ): Promise<Page<User>> {
    await access.require('read', application.id);
    const { search } = parseInput(searchSchema, args);
    const where = {
      applicationId: application.id,
      ...(args.disabled != null && { disabledAt: args.disabled ? { $ne: null } : null }),
      ...(search && { $and: [userSearchFilter(search)] }),
    };
    return findPage(runtime.db.fork(), User, where, args);
  }

  @FieldResolver(() => UserPage, 'The signed-in users whose sessions would end if this allowlist were saved.')
  async usersLockedOutBy(
    @Root() { id }: Application,
    @Args(() => LockedOutArgs) args: LockedOutArgs,
    @Ctx() { runtime, access, loaders }: Context,
  ): Promise<Page<User>> {
    await access.require('read', id);
    const allowlist = parseAllowlist(
      parseInput(allowlistSchema, args).allowlist,
      await liveConfigs(loaders, id),
    );
    return findPage(runtime.db.fork(), User, lockedOut(id, allowlist, runtime.clock.now()), args);
  }

  @OptionalFieldResolver(() => User, 'One of its users.')
  user(
    @Root() application: Application,
    @IdArg('id', 'Their id.') id: string,
    @Ctx() { access }: Context,
  ): Promise<User | null> {
    return access.findIn(application, User, id);
  }
}

@Resolver(() => User)
export class UserFieldsResolver {
  @FieldResolver(() => [Connection], 'Their identities at providers, oldest first.')
  async connections(@Root() user: User, @Ctx() { access, loaders }: Context): Promise<Connection[]> {
    await access.require('read', user.applicationId);
    return loaders.allBy(Connection, 'userId').load(user.id);
  }

  @FieldResolver(() => SessionPage, 'Their live sessions: one for each login.')
  async sessions(
    @Root() user: User,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { runtime, access, loaders }: Context,
  ): Promise<Page<Session>> {
    const application = await access.application(user.applicationId, 'read');
    const clients = await loaders.allBy(ClientRow, 'applicationId', { outsideId: null }).load(application.id);
    const where = { userId: user.id, ...stillLive(application, clients, runtime.clock.now()) };
    return findPage(runtime.db.fork(), Session, where, args);
  }
}
