// These are apart from the model's types, so that a field which is added for admins does not reach users.
import { ID } from 'type-graphql';
import { Field, ObjectType, OptionalField } from '../../../model/kit/decorators.js';
import { DateTime } from '../../../model/kit/scalars.js';

@ObjectType('The user whose access token was sent.')
export class Me {
  @Field(() => ID, 'The `sub` of their tokens.')
  id!: string;

  @OptionalField(() => String, 'Their email. Some providers give none.')
  email!: string | null;

  @Field(() => Boolean, 'Whether a provider has verified that email.')
  emailVerified!: boolean;

  @OptionalField(() => String, 'Their name.')
  name!: string | null;

  @OptionalField(() => String, 'The URL of their picture.')
  avatarUrl!: string | null;
}

@ObjectType('An account at a provider that is linked to the user.')
export class AccountConnection {
  @Field(() => ID, 'Pass it to `unlinkConnection`.')
  id!: string;

  @Field(() => String, 'The provider’s name, as the sign-in page shows it.')
  providerName!: string;

  @OptionalField(() => String, 'The email of that account.')
  email!: string | null;

  @OptionalField(() => String, 'The name of that account.')
  name!: string | null;

  @Field(
    () => Boolean,
    'False if the user could not sign in without it, or their email’s domain requires it.',
  )
  canUnlink!: boolean;

  @Field(() => DateTime, 'When it was linked.')
  createdAt!: Date;
}

@ObjectType('A login to one of the application’s own clients, on one device.')
export class AccountSession {
  @Field(() => ID, 'The `sid` of its tokens. Pass it to `endSession`.')
  id!: string;

  @OptionalField(() => String, 'The User-Agent header of the browser or device that signed in.')
  userAgent!: string | null;

  @OptionalField(() => String, 'The IP address that it signed in from.')
  ipAddress!: string | null;

  @Field(() => DateTime, 'When it began.')
  createdAt!: Date;

  @Field(() => DateTime, 'When its tokens were last refreshed.')
  lastUsedAt!: Date;
}

@ObjectType(
  'A third-party client, such as an AI agent, that the user has authorized and that still has access.',
)
export class AuthorizedApp {
  @Field(() => ID, 'Pass it to `revokeAuthorizedApp`.')
  id!: string;

  @Field(() => String, 'What the app calls itself. Nobody has checked this name.')
  name!: string;

  @Field(() => [String], 'The scopes that it was granted.')
  scopes!: string[];

  @Field(() => [String], 'The names of the resources that it can call.')
  resourceNames!: string[];

  @Field(() => DateTime, 'When it last got tokens.')
  lastUsedAt!: Date;
}
