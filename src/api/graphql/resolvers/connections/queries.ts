import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { atProvider } from '../../../../domain/connections/filters.js';
import { searchByUser } from '../../../../domain/users/search.js';
import { liveConfigs } from '../../../../domain/providers/queries.js';
import { providerOf } from '../../../../domain/provider-settings/marketplace.js';
import { Application } from '../../../../model/applications/application.js';
import { ProviderConfig } from '../../../../model/applications/provider-config.js';
import {
  DeprecatedField,
  Field,
  FieldResolver,
  IdArg,
  ObjectType,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { Connection, ConnectionStatus } from '../../../../model/users/connection.js';
import { User } from '../../../../model/users/user.js';
import { asParent, type List } from '../../../../model/lists.js';
import { idText, parseInput, text } from '../../../../platform/input.js';
import { allOf, sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { Provider } from '../providers/provider.js';

const ConnectionPage = pageTypeOf(Connection, 'connections');

@ObjectType('The profile that a provider last gave. It is empty for a key that may not read.')
class ProviderUserInfo {
  @OptionalField(() => String, 'The e-mail address.')
  email!: string | null;

  @Field(() => Boolean, 'Whether the address counted as verified.')
  emailVerified!: boolean;

  @OptionalField(() => String, 'The name.')
  name!: string | null;

  @OptionalField(() => String, 'The URL of the picture.')
  avatarUrl!: string | null;

  @DeprecatedField(() => String, 'avatarUrl')
  avatar!: string | null;
}

@ArgsType()
class ConnectionsArgs extends PageArgs {
  @OptionalField(() => ConnectionStatus, 'Only connections in this state.')
  status?: ConnectionStatus | null;

  @OptionalField(
    () => String,
    'Only connections at this provider: a marketplace id, or a configuration’s slug.',
  )
  provider?: string | null;

  @OptionalField(() => ID, 'Only this user’s connections.')
  userId?: string | null;

  @OptionalField(() => String, 'Only the connections of the users whom `users` finds with this `search`.')
  search?: string | null;

  @OptionalField(() => Int, 'Skips this many, for numbered pages. Unlike `after`, it slows with depth.')
  offset?: number | null;
}

const filterSchema = z.object({
  provider: text(100).toLowerCase().nullish(),
  userId: idText.nullish(),
  search: text(255).nullish(),
});

@Resolver(() => Application)
export class ApplicationConnectionsResolver {
  @FieldResolver(() => ConnectionPage, 'Its users’ identities at providers.')
  async connections(
    @Root() application: Application,
    @Args(() => ConnectionsArgs) args: ConnectionsArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<Connection>> {
    await access.require('read', application.id);
    const { provider, userId, search } = parseInput(filterSchema, args);
    const filters = allOf(
      args.status && sql`status = ${args.status}`,
      userId && sql`user_id = ${userId}`,
      provider && atProvider(provider, await liveConfigs(loaders, application.id)),
    );
    const list: List<Connection> = {
      entity: Connection,
      parent: asParent(application),
      where: ({ id }) => sql`application_id = ${id} and ${filters}`,
      search: search ? ({ id }) => searchByUser(id, search) : undefined,
    };
    return findPage(loaders, list, args);
  }

  @OptionalFieldResolver(() => Connection, 'One of its connections.')
  connection(
    @Root() application: Application,
    @IdArg('id', 'Its id.') id: string,
    @Ctx() { access }: Context,
  ): Promise<Connection | null> {
    return access.findIn(application, Connection, id);
  }
}

@Resolver(() => Connection)
export class ConnectionFieldsResolver {
  @FieldResolver(() => User, 'Whose identity it is.')
  user(@Root() connection: Connection, @Ctx() { access, loaders }: Context): Promise<User> {
    access.requireRead();
    return loaders.referenced(User, connection.userId);
  }

  @FieldResolver(() => Provider, 'The provider it is at.')
  provider(@Root() connection: Connection, @Ctx() { runtime }: Context): Provider {
    return providerOf(runtime.settings, connection.providerId);
  }

  @OptionalFieldResolver(
    () => ProviderConfig,
    'The configuration of its last login, unless that was deleted.',
  )
  async providerConfig(
    @Root() { providerConfigId }: Connection,
    @Ctx() { access, loaders }: Context,
  ): Promise<ProviderConfig | null> {
    access.requireRead();
    const config = providerConfigId ? await loaders.byId(ProviderConfig).load(providerConfigId) : null;
    return config?.deletedAt ? null : config;
  }

  @FieldResolver(() => ProviderUserInfo, 'The profile that this provider gave.')
  providerUserInfo(@Root() connection: Connection, @Ctx() { access }: Context): ProviderUserInfo {
    const shown = access.ifReadable(connection);
    const { email = null, emailVerified = false, name = null, avatarUrl = null } = shown ?? {};
    return { email, emailVerified, name, avatarUrl, avatar: avatarUrl };
  }
}
