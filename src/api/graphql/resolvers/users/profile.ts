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
  email(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.email ?? null;
  }

  @FieldResolver(
    () => Boolean,
    'Whether one of their connections verifies the address. One user at most has it so.',
  )
  emailVerified(@Root() user: User, @Ctx() { access }: Context): boolean {
    return access.ifReadable(user)?.emailVerified ?? false;
  }

  @OptionalFieldResolver(() => String, 'Their name.')
  name(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.name ?? null;
  }

  @OptionalFieldResolver(() => String, 'Their given name, if a provider gave it.')
  givenName(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.givenName ?? null;
  }

  @OptionalFieldResolver(() => String, 'Their family name, if a provider gave it.')
  familyName(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.familyName ?? null;
  }

  @OptionalFieldResolver(
    () => String,
    'The claim `preferred_username`. Every user has one, unique in the application in any letter case.',
  )
  username(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.username ?? null;
  }

  @OptionalFieldResolver(() => String, 'The address of their picture.')
  avatarUrl(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.avatarUrl ?? null;
  }

  @OptionalFieldResolver(
    () => String,
    'Their id in another system: the claim `external_id`. Unique in the application.',
  )
  externalId(@Root() user: User, @Ctx() { access }: Context): string | null {
    return access.ifReadable(user)?.externalId ?? null;
  }

  @FieldResolver(() => JsonObject, 'Added to their tokens and userinfo, over the application’s claims.')
  claims(@Root() user: User, @Ctx() { access }: Context): CustomClaims {
    return access.ifReadable(user)?.claims ?? {};
  }

  @FieldResolver(() => [String], 'The groups of all their connections, as `slug:name`.')
  groups(@Root() user: User, @Ctx() { access }: Context): string[] {
    return access.ifReadable(user)?.groups ?? [];
  }
}
