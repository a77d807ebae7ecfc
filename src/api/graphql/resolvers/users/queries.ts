import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { parseAllowlist } from '../../../../domain/admission/allowlist.js';
import { lockedOut } from '../../../../domain/admission/enforce.js';
import { allowlistSchema } from '../../../../domain/applications/schemas.js';
import { liveConfigs } from '../../../../domain/providers/queries.js';
import { searchUsers } from '../../../../domain/users/search.js';
import { Application } from '../../../../model/applications/application.js';
import {
  describedEnum,
  Field,
  InputType,
  type EnumValue,
  FieldResolver,
  IdArg,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { Connection } from '../../../../model/users/connection.js';
import { Session } from '../../../../model/users/session.js';
import { User } from '../../../../model/users/user.js';
import { asParent, type List, type ParentSql } from '../../../../model/lists.js';
import { USER_SORT_KEYS } from '../../../../model/users/user-order.js';
import { parseInput, text } from '../../../../platform/input.js';
import { allOf, sql, type Sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { findSessions, SessionPage } from './sessions.js';

const UserPage = pageTypeOf(User, 'users');

const UserOrderField = describedEnum('UserOrderField', 'What users can be sorted by.', {
  created_at: 'When they signed up.',
  last_login_at: 'When they last signed in.',
  name: 'Their name in any letter case. In ascending order, users without one come last.',
  email: 'Their email address. In ascending order, users without one come last.',
});

const OrderDirection = describedEnum('OrderDirection', 'Which way a list is sorted.', {
  asc: 'Ascending: from A to Z, or oldest first.',
  desc: 'Descending: from Z to A, or newest first.',
});

@InputType('The order of a list of users. Ties are sorted by id.')
class UserOrder {
  @Field(() => UserOrderField, 'What to sort by.')
  field!: EnumValue<typeof UserOrderField>;

  @OptionalField(() => OrderDirection, 'Ascending by default.')
  direction?: EnumValue<typeof OrderDirection> | null;
}

@ArgsType()
class UsersArgs extends PageArgs {
  @OptionalField(
    () => String,
    'The start of any word of a name, of an email address or of a username; a whole email domain; or a user’s ' +
      'id, external id or id at a provider.',
  )
  search?: string | null;

  @OptionalField(() => Boolean, 'Only disabled users (true), or only the others (false).')
  disabled?: boolean | null;

  @OptionalField(() => UserOrder, 'Without it, the user who was added last comes first.')
  orderBy?: UserOrder | null;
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
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<User>> {
    await access.require('read', application.id);
    const { search } = parseInput(searchSchema, args);
    const { disabled, orderBy } = args;
    const inState = disabled != null && (disabled ? sql`disabled_at is not null` : sql`disabled_at is null`);
    const list: List<User> = {
      entity: User,
      parent: asParent(application),
      where: ({ id }) => allOf(sql`application_id = ${id}`, inState),
      search: search ? ({ id }) => searchUsers(id, search) : undefined,
      order: orderBy
        ? { by: USER_SORT_KEYS[orderBy.field], isAscending: orderBy.direction !== 'desc' }
        : undefined,
    };
    return findPage(loaders, list, args);
  }

  @FieldResolver(() => UserPage, 'The signed-in users whose sessions would end if this allowlist were saved.')
  async usersLockedOutBy(
    @Root() { id }: Application,
    @Args(() => LockedOutArgs) args: LockedOutArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<User>> {
    await access.require('read', id);
    const allowlist = parseAllowlist(
      parseInput(allowlistSchema, args).allowlist,
      await liveConfigs(loaders, id),
    );
    const where = (parent: ParentSql): Sql => lockedOut(parent.id, allowlist, loaders.now);
    return findPage(loaders, { entity: User, parent: asParent({ id }), where }, args);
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
  connections(@Root() user: User, @Ctx() { access, loaders }: Context): Promise<Connection[]> {
    access.requireRead();
    return loaders.allBy(Connection, 'userId').load(user.id);
  }

  @FieldResolver(() => SessionPage, 'Their live sessions: one for each login.')
  sessions(
    @Root() user: User,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Session>> {
    return findSessions(context, user, sql`user_id`, args);
  }
}
