import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { liveConfigs, matchingConfig } from '../../../../domain/providers/queries.js';
import { chooseSlug } from '../../../../domain/providers/service.js';
import { callbackUrl } from '../../../../domain/provider-settings/credentials.js';
import { findOffered, searchMarketplace } from '../../../../domain/provider-settings/marketplace.js';
import { Application } from '../../../../model/applications/application.js';
import { ProviderConfig } from '../../../../model/applications/provider-config.js';
import {
  FieldResolver,
  IdArg,
  OptionalArg,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { asParent, type ParentSql } from '../../../../model/lists.js';
import { notFound } from '../../../../platform/errors/problem.js';
import { parseInput, text } from '../../../../platform/input.js';
import { allOf, sql, type Sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { MarketplaceEntry, ProviderCategory } from './provider.js';
import type * as Catalog from '../../../../upstream/contract.js';

const ProviderConfigPage = pageTypeOf(ProviderConfig, 'provider configurations');

@ArgsType()
class ProviderConfigsArgs extends PageArgs {
  @OptionalField(
    () => String,
    'Returns only provider configurations whose slug, display name, ' +
      'provider ID or email domains contain this text.',
  )
  search?: string | null;
}

const searchSchema = z.object({ search: text(255).nullish() });

@Resolver(() => Application)
export class MarketplaceResolver {
  @FieldResolver(
    () => [MarketplaceEntry],
    'The catalog of providers that the application can configure, most widely used first.',
  )
  async marketplace(
    @Root() application: Application,
    @OptionalArg(
      'search',
      () => String,
      'Returns only providers with these words in their name, category, description or keywords.',
    )
    search: string | null | undefined,
    @OptionalArg('category', () => ProviderCategory, 'Returns only providers in this category.')
    category: Catalog.ProviderCategory | null | undefined,
    @Ctx() context: Context,
  ): Promise<MarketplaceEntry[]> {
    const configs = await this.providerConfigs(application, context);
    return searchMarketplace(context.runtime.settings, { search, category }).map((provider) => ({
      ...provider,
      isConfigured: configs.some(({ providerId }) => providerId === provider.id),
    }));
  }

  @FieldResolver(() => [ProviderConfig], 'The application’s provider configurations, oldest first.')
  async providerConfigs(
    @Root() application: Application,
    @Ctx() { access, loaders }: Context,
  ): Promise<ProviderConfig[]> {
    await access.require('read', application.id);
    return liveConfigs(loaders, application.id);
  }

  @FieldResolver(
    () => ProviderConfigPage,
    'The application’s provider configurations, newest first. Unlike ' +
      '`providerConfigs`, this field supports pagination and search.',
  )
  async providerConfigPage(
    @Root() application: Application,
    @Args(() => ProviderConfigsArgs) args: ProviderConfigsArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<ProviderConfig>> {
    await access.require('read', application.id);
    const { search } = parseInput(searchSchema, args);
    const where = ({ id }: ParentSql): Sql =>
      allOf(sql`application_id = ${id} and deleted_at is null`, search && matchingConfig(search));
    return findPage(loaders, { entity: ProviderConfig, parent: asParent(application), where }, args);
  }

  @OptionalFieldResolver(
    () => ProviderConfig,
    'Looks up one of the application’s provider configurations by ID.',
  )
  providerConfig(
    @Root() application: Application,
    @IdArg('id', 'The ID of the provider configuration.') id: string,
    @Ctx() { access }: Context,
  ): Promise<ProviderConfig | null> {
    return access.findIn(application, ProviderConfig, id);
  }

  @FieldResolver(
    () => String,
    'The callback URL (redirect URI) to register at a provider. You can ' +
      'query it before you configure the provider.',
  )
  callbackUrl(
    @Root() application: Application,
    @IdArg('providerId', 'The provider’s ID in the marketplace, such as `google`.') providerId: string,
    @OptionalArg(
      'slug',
      () => String,
      'The slug that the provider configuration will have. The default is the provider ID.',
    )
    slug: string | null | undefined,
    @Ctx() { runtime }: Context,
  ): string {
    const provider = findOffered(runtime.settings, providerId);
    if (!provider) throw notFound('Provider');
    return callbackUrl(runtime.settings, { applicationId: application.id, slug: chooseSlug(provider, slug) });
  }
}
