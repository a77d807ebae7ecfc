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

const UserOrderField = describedEnum('UserOrderField', 'The fields that users can be sorted by.', {
  created_at: 'When the user signed up.',
  last_login_at: 'When the user last signed in.',
  name: 'The user’s name, ignoring case. In ascending order, users without a name come last.',
  email: 'The user’s email address. In ascending order, users without an email address come last.',
});

const OrderDirection = describedEnum('OrderDirection', 'The direction in which a list is sorted.', {
  asc: 'Ascending: from A to Z, or oldest first.',
  desc: 'Descending: from Z to A, or newest first.',
});

@InputType('The sort order of a list of users. Ties are sorted by ID.')
class UserOrder {
  @Field(() => UserOrderField, 'The field to sort by.')
  field!: EnumValue<typeof UserOrderField>;

  @OptionalField(() => OrderDirection, 'The sort direction. The default is ascending.')
  direction?: EnumValue<typeof OrderDirection> | null;
}

@ArgsType()
class UsersArgs extends PageArgs {
  @OptionalField(
    () => String,
    'Returns only users who match this text. It can be the start of any word in a name, ' +
      'the start of an email address or username, or a whole email domain. It can also be a ' +
      'user ID, an external ID or a user’s ID at a provider.',
  )
  search?: string | null;

  @OptionalField(() => Boolean, 'If true, returns only disabled users. If false, returns only enabled users.')
  disabled?: boolean | null;

  @OptionalField(() => UserOrder, 'The sort order. By default, the most recently added user comes first.')
  orderBy?: UserOrder | null;
}

@ArgsType()
class LockedOutArgs extends PageArgs {
  @Field(() => [String], 'The allowlist to preview. Postern validates it as if you were saving it.')
  allowlist!: string[];
}

const searchSchema = z.object({ search: text(255).nullish() });

@Resolver(() => Application)
export class ApplicationUsersResolver {
  @FieldResolver(() => UserPage, 'The application’s users.')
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

  @OptionalFieldResolver(() => User, 'Looks up one of the application’s users by ID.')
  user(
    @Root() application: Application,
    @IdArg('id', 'The ID of the user.') id: string,
    @Ctx() { access }: Context,
  ): Promise<User | null> {
    return access.findIn(application, User, id);
  }
}

@Resolver(() => User)
export class UserFieldsResolver {
  @FieldResolver(() => [Connection], 'The user’s connections (identities at providers), oldest first.')
  connections(@Root() user: User, @Ctx() { access, loaders }: Context): Promise<Connection[]> {
    access.requireRead();
    return loaders.allBy(Connection, 'userId').load(user.id);
  }

  @FieldResolver(() => SessionPage, 'The user’s active sessions. Each login creates one session.')
  sessions(
    @Root() user: User,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Session>> {
    return findSessions(context, user, sql`user_id`, args);
  }
}
