// What is personal about a user. A mutation returns them also to a key that may not read these.
import { Ctx, Resolver, Root } from 'type-graphql';
import type { CustomClaims } from '../../../../model/applications/application.js';
import { FieldResolver, OptionalFieldResolver } from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';
import { User } from '../../../../model/users/user.js';
import type { Context } from '../../kit/context.js';

@Resolver(() => User)
export class UserProfileResolver {
  @OptionalFieldResolver(() => String, 'Their e-mail address, in lower case. Some providers give none.')
  async email(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.email ?? null;
  }

  @FieldResolver(
    () => Boolean,
    'Whether one of their connections verifies the address. One user at most has it so.',
  )
  async emailVerified(@Root() user: User, @Ctx() { access }: Context): Promise<boolean> {
    return (await access.ifReadable(user))?.emailVerified ?? false;
  }

  @OptionalFieldResolver(() => String, 'Their name.')
  async name(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.name ?? null;
  }

  @OptionalFieldResolver(() => String, 'Their given name, if a provider gave it.')
  async givenName(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.givenName ?? null;
  }

  @OptionalFieldResolver(() => String, 'Their family name, if a provider gave it.')
  async familyName(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.familyName ?? null;
  }

  @OptionalFieldResolver(
    () => String,
    'The claim `preferred_username`. Every user has one, unique in the application in any letter case.',
  )
  async username(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.username ?? null;
  }

  @OptionalFieldResolver(() => String, 'The address of their picture.')
  async avatarUrl(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.avatarUrl ?? null;
  }

  @OptionalFieldResolver(
    () => String,
    'Their id in another system: the claim `external_id`. Unique in the application.',
  )
  async externalId(@Root() user: User, @Ctx() { access }: Context): Promise<string | null> {
    return (await access.ifReadable(user))?.externalId ?? null;
  }

  @FieldResolver(() => JsonObject, 'Added to their tokens and userinfo, over the application’s claims.')
  async claims(@Root() user: User, @Ctx() { access }: Context): Promise<CustomClaims> {
    return (await access.ifReadable(user))?.claims ?? {};
  }

  @FieldResolver(() => [String], 'The groups of all their connections, as `slug:name`.')
  async groups(@Root() user: User, @Ctx() { access }: Context): Promise<string[]> {
    return (await access.ifReadable(user))?.groups ?? [];
  }
}
