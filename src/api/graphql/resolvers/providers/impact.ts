import { Args, ArgsType, Ctx, Int, Resolver, Root } from 'type-graphql';
import { impactOfDeletion, impactOfUpdate } from '../../../../domain/providers/impact.js';
import { ProviderConfig } from '../../../../model/applications/provider-config.js';
import { Field, FieldResolver, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import type { Context } from '../../kit/context.js';

@ObjectType('How many connections, sessions and users a change to a provider configuration would affect now.')
class ProviderImpact {
  @Field(
    () => Int,
    'The number of connections that would be revoked, or would lose a verified email or a group.',
  )
  affectedConnections!: number;

  @Field(() => Int, 'The number of sessions that would end.')
  endedSessions!: number;

  @Field(() => Int, 'The number of users whom the allowlist allows now, and would no longer allow.')
  lockedOutUsers!: number;

  @Field(() => Int, 'The number of users who would be left without a connection to any provider.')
  usersWithoutProvider!: number;
}

@ArgsType()
class UpdateArgs {
  @OptionalField(() => Boolean, 'The new `trustEmail`, if it changes.')
  trustEmail?: boolean | null;

  @OptionalField(() => [String], 'The new `emailDomains`, if they change.')
  emailDomains?: string[] | null;

  @OptionalField(() => [String], 'The new `groups`, if they change.')
  groups?: string[] | null;
}

@Resolver(() => ProviderConfig)
export class ProviderImpactResolver {
  @FieldResolver(
    () => ProviderImpact,
    'The impact that `deleteProvider` would have on this configuration’s users.',
  )
  async impactOfDeletion(
    @Root() config: ProviderConfig,
    @Ctx() { access, loaders }: Context,
  ): Promise<ProviderImpact> {
    await access.require('read', config.applicationId);
    return impactOfDeletion(loaders, config);
  }

  @FieldResolver(() => ProviderImpact, 'The impact that `updateProvider` would have with these values.')
  async impactOfUpdate(
    @Root() config: ProviderConfig,
    @Args(() => UpdateArgs) changes: UpdateArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<ProviderImpact> {
    await access.require('read', config.applicationId);
    return impactOfUpdate(loaders, config, changes);
  }
}
