import { Args, ArgsType, Ctx, Int, Resolver, Root } from 'type-graphql';
import { impactOfDeletion, impactOfUpdate } from '../../../../domain/providers/impact.js';
import { ProviderConfig } from '../../../../model/applications/provider-config.js';
import { Field, FieldResolver, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import type { Context } from '../../kit/context.js';

@ObjectType('Whom a change would affect if it were made now.')
class Impact {
  @Field(() => Int, 'The connections that would be revoked, or would lose a verified email or a group.')
  connections!: number;

  @Field(() => Int, 'The sessions that would end.')
  sessions!: number;

  @Field(() => Int, 'The users whom the allowlist admits now, and would no longer admit.')
  lockedOutUsers!: number;

  @Field(() => Int, 'The users who would be left without a connection to any provider.')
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
  @FieldResolver(() => Impact, 'Whom `deleteProvider` would affect.')
  async impactOfDeletion(
    @Root() config: ProviderConfig,
    @Ctx() { access, loaders }: Context,
  ): Promise<Impact> {
    await access.require('read', config.applicationId);
    return impactOfDeletion(loaders, config);
  }

  @FieldResolver(() => Impact, 'Whom `updateProvider` would affect with these values.')
  async impactOfUpdate(
    @Root() config: ProviderConfig,
    @Args(() => UpdateArgs) changes: UpdateArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Impact> {
    await access.require('read', config.applicationId);
    return impactOfUpdate(loaders, config, changes);
  }
}
