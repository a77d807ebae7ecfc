import type { UserInput } from '../../../../domain/imports/newcomer.js';
import type { CustomClaims } from '../../../../model/applications/application.js';
import { DeprecatedField, Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { DateTime, JsonObject } from '../../../../model/kit/scalars.js';

@InputType('An imported user’s account at a provider.')
class ImportIdentityInput {
  @Field(() => String, 'The slug of one of the application’s configurations.')
  provider!: string;

  @OptionalField(() => String, 'The person’s id at the provider. Required unless `skip` is set.')
  providerUserId?: string | null;

  @DeprecatedField(() => String, 'providerUserId')
  subject?: string | null;

  @OptionalField(() => String, 'As an export of Postern has it. Otherwise leave it out.')
  issuer?: string | null;

  @OptionalField(() => String, 'The address that this provider gave, if that is known.')
  email?: string | null;

  @OptionalField(() => Boolean, 'Whether this provider called it verified, if that is known.')
  emailVerified?: boolean | null;

  @OptionalField(() => Boolean, 'Leaves it out. It still counts as a possible source of the user’s address.')
  skip?: boolean | null;
}

@InputType('A user from another system.')
export class ImportUserInput {
  @Field(() => String, 'Their id there, which their tokens get as `external_id`.')
  externalId!: string;

  @OptionalField(() => String, 'Their e-mail address.')
  email?: string | null;

  @OptionalField(() => Boolean, 'Believed unless the address may come from a provider that is not trusted.')
  emailVerified?: boolean | null;

  @OptionalField(
    () => Boolean,
    'The other system itself mailed the address, so `emailVerified` rests on no provider.',
  )
  verifiedByMail?: boolean | null;

  @OptionalField(() => String, 'Their name.')
  name?: string | null;

  @OptionalField(() => String, 'Their given name.')
  givenName?: string | null;

  @OptionalField(() => String, 'Their family name.')
  familyName?: string | null;

  @OptionalField(() => String, 'The URL of their picture.')
  avatarUrl?: string | null;

  @DeprecatedField(() => String, 'avatarUrl')
  picture?: string | null;

  @OptionalField(() => Boolean, 'Keeps providers from changing the name.')
  isNamePinned?: boolean | null;

  @OptionalField(() => Boolean, 'Keeps providers from changing the picture.')
  isAvatarPinned?: boolean | null;

  @DeprecatedField(() => Boolean, 'isAvatarPinned')
  isPicturePinned?: boolean | null;

  @OptionalField(() => String, 'They get another if it is taken.')
  username?: string | null;

  @OptionalField(() => Boolean, 'Whether they may not sign in.')
  disabled?: boolean | null;

  @OptionalField(
    () => JsonObject,
    'Added to their tokens, as `updateUser` would. A reserved name is left out, with a note.',
  )
  claims?: CustomClaims | null;

  @OptionalField(() => DateTime, 'When they signed up.')
  createdAt?: Date | null;

  @OptionalField(() => DateTime, 'When they last signed in.')
  lastLoginAt?: Date | null;

  @OptionalField(() => [ImportIdentityInput], 'Without any, a login with their verified address claims them.')
  identities?: ImportIdentityInput[] | null;
}

/** An import reads the names of the file format, which are the deprecated ones here. */
export function toUserInput({ avatarUrl, isAvatarPinned, ...user }: ImportUserInput): UserInput {
  return {
    ...user,
    picture: avatarUrl ?? user.picture,
    isPicturePinned: isAvatarPinned ?? user.isPicturePinned,
    identities: user.identities?.map(({ providerUserId, ...identity }) => ({
      ...identity,
      subject: providerUserId ?? identity.subject,
    })),
  };
}
