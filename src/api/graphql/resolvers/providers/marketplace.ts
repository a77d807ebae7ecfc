import { Ctx, Resolver, Root } from 'type-graphql';
import { liveConfigs } from '../../../../domain/providers/queries.js';
import { chooseSlug } from '../../../../domain/providers/service.js';
import { callbackUrl } from '../../../../domain/provider-settings/credentials.js';
import { findOffered, searchMarketplace } from '../../../../domain/provider-settings/marketplace.js';
import { Application } from '../../../../model/applications/application.js';
import { ProviderConfig } from '../../../../model/applications/provider-config.js';
import {
  FieldResolver,
  IdArg,
  OptionalArg,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { notFound } from '../../../../platform/errors/problem.js';
import type { Context } from '../../kit/context.js';
import { MarketplaceEntry, ProviderCategory } from './provider.js';
import type * as Catalog from '../../../../upstream/contract.js';

@Resolver(() => Application)
export class MarketplaceResolver {
  @FieldResolver(() => [MarketplaceEntry], 'The providers that can be configured, most used first.')
  async marketplace(
    @Root() application: Application,
    @OptionalArg('search', () => String, 'Words to find in the name, category, description or keywords.')
    search: string | null | undefined,
    @OptionalArg('category', () => ProviderCategory, 'Only this category.')
    category: Catalog.ProviderCategory | null | undefined,
    @Ctx() context: Context,
  ): Promise<MarketplaceEntry[]> {
    const configs = await this.providerConfigs(application, context);
    return searchMarketplace(context.runtime.settings, { search, category }).map((provider) => ({
      ...provider,
      isConfigured: configs.some(({ providerId }) => providerId === provider.id),
    }));
  }

  @FieldResolver(() => [ProviderConfig], 'The providers it has configured, oldest first.')
  async providerConfigs(
    @Root() application: Application,
    @Ctx() { access, loaders }: Context,
  ): Promise<ProviderConfig[]> {
    await access.require('read', application.id);
    return liveConfigs(loaders, application.id);
  }

  @OptionalFieldResolver(() => ProviderConfig, 'One of its configurations.')
  providerConfig(
    @Root() application: Application,
    @IdArg('id', 'Its id.') id: string,
    @Ctx() { access }: Context,
  ): Promise<ProviderConfig | null> {
    return access.findIn(application, ProviderConfig, id);
  }

  @FieldResolver(() => String, 'The redirect URI to register at a provider. It is known before configuring.')
  callbackUrl(
    @Root() application: Application,
    @IdArg('providerId', 'The marketplace entry.') providerId: string,
    @OptionalArg('slug', () => String, 'The slug it will have, if not its id.')
    slug: string | null | undefined,
    @Ctx() { runtime }: Context,
  ): string {
    const provider = findOffered(runtime.settings, providerId);
    if (!provider) throw notFound('Provider');
    return callbackUrl(runtime.settings, { applicationId: application.id, slug: chooseSlug(provider, slug) });
  }
}
