import type { UserInput } from '../../../../domain/imports/newcomer.js';
import type { CustomClaims } from '../../../../model/applications/application.js';
import { DeprecatedField, Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { DateTime, JsonObject } from '../../../../model/kit/scalars.js';

@InputType('An imported user’s account at a provider.')
class ImportIdentityInput {
  @Field(() => String, 'The slug of one of the application’s provider configurations.')
  provider!: string;

  @OptionalField(() => String, 'The user’s ID at the provider. Required unless `skip` is true.')
  providerUserId?: string | null;

  @DeprecatedField(() => String, 'providerUserId')
  subject?: string | null;

  @OptionalField(
    () => String,
    'The identity’s issuer, as it appears in a Postern export. Omit it when importing from another system.',
  )
  issuer?: string | null;

  @OptionalField(() => String, 'The email address that this provider supplied, if known.')
  email?: string | null;

  @OptionalField(() => Boolean, 'Whether this provider reported the email address as verified, if known.')
  emailVerified?: boolean | null;

  @OptionalField(
    () => Boolean,
    'Whether to leave this identity out of the import. Postern still treats ' +
      'it as a possible source of the user’s email address.',
  )
  skip?: boolean | null;
}

@InputType('A user to import from another system.')
export class ImportUserInput {
  @Field(
    () => String,
    'The user’s ID in the other system. It becomes the `external_id` claim of the user’s tokens.',
  )
  externalId!: string;

  @OptionalField(() => String, 'The user’s email address.')
  email?: string | null;

  @OptionalField(
    () => Boolean,
    'Whether the email address is verified. Postern imports the email address as ' +
      'unverified if it may have come from an untrusted provider.',
  )
  emailVerified?: boolean | null;

  @OptionalField(
    () => Boolean,
    'Whether the other system verified the email address itself by sending an email. If ' +
      'true, `emailVerified` does not depend on trusting a provider.',
  )
  verifiedByMail?: boolean | null;

  @OptionalField(() => String, 'The user’s name.')
  name?: string | null;

  @OptionalField(() => String, 'The user’s given name.')
  givenName?: string | null;

  @OptionalField(() => String, 'The user’s family name.')
  familyName?: string | null;

  @OptionalField(() => String, 'The URL of the user’s profile picture.')
  avatarUrl?: string | null;

  @DeprecatedField(() => String, 'avatarUrl')
  picture?: string | null;

  @OptionalField(() => Boolean, 'Whether to prevent providers from changing the user’s name.')
  isNamePinned?: boolean | null;

  @OptionalField(() => Boolean, 'Whether to prevent providers from changing the user’s profile picture.')
  isAvatarPinned?: boolean | null;

  @DeprecatedField(() => Boolean, 'isAvatarPinned')
  isPicturePinned?: boolean | null;

  @OptionalField(() => String, 'The user’s username. If it is taken, Postern assigns a different username.')
  username?: string | null;

  @OptionalField(() => Boolean, 'Whether the user is disabled and cannot sign in.')
  disabled?: boolean | null;

  @OptionalField(
    () => JsonObject,
    'Custom claims to add to the user’s tokens. A claim with a reserved ' +
      'name is skipped, and the result’s `notes` say so.',
  )
  claims?: CustomClaims | null;

  @OptionalField(() => DateTime, 'When the user signed up.')
  createdAt?: Date | null;

  @OptionalField(() => DateTime, 'When the user last signed in.')
  lastLoginAt?: Date | null;

  @OptionalField(
    () => [ImportIdentityInput],
    'The user’s accounts at providers. A user with no identities is ' +
      'matched by verified email address when they sign in.',
  )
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
