// These are apart from the model's types, so that a field which is added for admins does not reach users.
import { ID } from 'type-graphql';
import { Field, ObjectType, OptionalField } from '../../../model/kit/decorators.js';
import { DateTime } from '../../../model/kit/scalars.js';

@ObjectType('The user that the request’s access token belongs to.')
export class Me {
  @Field(() => ID, 'The user ID, which is the `sub` claim of the user’s tokens.')
  id!: string;

  @OptionalField(() => String, 'The user’s email address. Some providers do not supply an email address.')
  email!: string | null;

  @Field(() => Boolean, 'Whether a provider has verified the user’s email address.')
  emailVerified!: boolean;

  @OptionalField(() => String, 'The user’s name.')
  name!: string | null;

  @OptionalField(() => String, 'The URL of the user’s profile picture.')
  avatarUrl!: string | null;
}

@ObjectType('An account at a provider that is linked to the user.')
export class AccountConnection {
  @Field(() => ID, 'The ID of the connection. Pass it to `unlinkConnection`.')
  id!: string;

  @Field(() => String, 'The provider’s name, as the sign-in page shows it.')
  providerName!: string;

  @OptionalField(() => String, 'The email address of the provider account.')
  email!: string | null;

  @OptionalField(() => String, 'The name on the provider account.')
  name!: string | null;

  @Field(
    () => Boolean,
    'Whether the user can unlink this connection. False if the user has no other way to ' +
      'sign in, or if the user’s email domain requires this provider.',
  )
  canUnlink!: boolean;

  @Field(() => DateTime, 'When the provider account was linked.')
  createdAt!: Date;
}

@ObjectType('One login to a first-party client of the application, on one device.')
export class AccountSession {
  @Field(
    () => ID,
    'The session ID, which is the `sid` claim of the session’s tokens. Pass it to `endSession`.',
  )
  id!: string;

  @OptionalField(() => String, 'The User-Agent header of the browser or device that signed in.')
  userAgent!: string | null;

  @OptionalField(() => String, 'The IP address of the browser or device that signed in.')
  ipAddress!: string | null;

  @Field(() => DateTime, 'When the session started.')
  createdAt!: Date;

  @Field(() => DateTime, 'When the session’s tokens were last refreshed.')
  lastUsedAt!: Date;
}

@ObjectType(
  'A third-party client, such as an AI agent, that the user has authorized and that still has access.',
)
export class AuthorizedApp {
  @Field(() => ID, 'The ID of the authorized app. Pass it to `revokeAuthorizedApp`.')
  id!: string;

  @Field(() => String, 'The name that the app supplied for itself. The name is not verified.')
  name!: string;

  @Field(() => [String], 'The scopes that the user granted to the app.')
  scopes!: string[];

  @Field(() => [String], 'The names of the resources (APIs) that the app can call.')
  resourceNames!: string[];

  @Field(() => DateTime, 'When the app last received tokens.')
  lastUsedAt!: Date;
}
