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

@ObjectType(
  'The profile that a provider most recently returned. Its fields are ' +
    'empty for an API key without the `read` permission.',
)
class ProviderUserInfo {
  @OptionalField(() => String, 'The email address of the provider account.')
  email!: string | null;

  @Field(() => Boolean, 'Whether Postern treated the provider account’s email address as verified.')
  emailVerified!: boolean;

  @OptionalField(() => String, 'The name on the provider account.')
  name!: string | null;

  @OptionalField(() => String, 'The URL of the provider account’s profile picture.')
  avatarUrl!: string | null;

  @DeprecatedField(() => String, 'avatarUrl')
  avatar!: string | null;
}

@ArgsType()
class ConnectionsArgs extends PageArgs {
  @OptionalField(() => ConnectionStatus, 'Returns only connections with this status.')
  status?: ConnectionStatus | null;

  @OptionalField(
    () => String,
    'Returns only connections to this provider. Pass a provider ID from the ' +
      'marketplace, or the slug of a provider configuration.',
  )
  provider?: string | null;

  @OptionalField(() => ID, 'Returns only the connections of the user with this ID.')
  userId?: string | null;

  @OptionalField(
    () => String,
    'Returns only the connections of users who match this text. It ' +
      'matches as the `search` argument of `users` does.',
  )
  search?: string | null;

  @OptionalField(
    () => Int,
    'The number of connections to skip, for numbered pages. Unlike `after`, it gets slower on later pages.',
  )
  offset?: number | null;
}

const filterSchema = z.object({
  provider: text(100).toLowerCase().nullish(),
  userId: idText.nullish(),
  search: text(255).nullish(),
});

@Resolver(() => Application)
export class ApplicationConnectionsResolver {
  @FieldResolver(
    () => ConnectionPage,
    'The application’s connections. A connection is a user’s identity at a provider.',
  )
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

  @OptionalFieldResolver(() => Connection, 'Looks up one of the application’s connections by ID.')
  connection(
    @Root() application: Application,
    @IdArg('id', 'The ID of the connection.') id: string,
    @Ctx() { access }: Context,
  ): Promise<Connection | null> {
    return access.findIn(application, Connection, id);
  }
}

@Resolver(() => Connection)
export class ConnectionFieldsResolver {
  @FieldResolver(() => User, 'The user that the connection belongs to.')
  user(@Root() connection: Connection, @Ctx() { access, loaders }: Context): Promise<User> {
    access.requireRead();
    return loaders.referenced(User, connection.userId);
  }

  @FieldResolver(() => Provider, 'The connection’s provider.')
  provider(@Root() connection: Connection, @Ctx() { runtime }: Context): Provider {
    return providerOf(runtime.settings, connection.providerId);
  }

  @OptionalFieldResolver(
    () => ProviderConfig,
    'The provider configuration used for the connection’s last login. Null if that configuration was deleted.',
  )
  async providerConfig(
    @Root() { providerConfigId }: Connection,
    @Ctx() { access, loaders }: Context,
  ): Promise<ProviderConfig | null> {
    access.requireRead();
    const config = providerConfigId ? await loaders.byId(ProviderConfig).load(providerConfigId) : null;
    return config?.deletedAt ? null : config;
  }

  @FieldResolver(() => ProviderUserInfo, 'The profile that the provider returned for this connection.')
  providerUserInfo(@Root() connection: Connection, @Ctx() { access }: Context): ProviderUserInfo {
    const shown = access.ifReadable(connection);
    const { email = null, emailVerified = false, name = null, avatarUrl = null } = shown ?? {};
    return { email, emailVerified, name, avatarUrl, avatar: avatarUrl };
  }
}
