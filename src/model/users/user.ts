import { Entity, Formula, Index, Property, type Opt } from '@mikro-orm/core';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application, type CustomClaims } from '../applications/application.js';
import { Field, ObjectType, OptionalField, PersonalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime, JsonObject } from '../kit/scalars.js';
import { EMAIL_KEY, NAME_KEY, NAME_WORDS } from './user-order.js';

@Entity({ tableName: 'users' })
@Index({ properties: ['applicationId', 'id'] })
@Index({ properties: ['applicationId', 'createdAt', 'id'] })
@Index({ properties: ['applicationId', 'lastLoginAt', 'id'] })
@Index({
  name: 'users_verified_email_unique',
  expression:
    'create unique index users_verified_email_unique on users (application_id, email) where email_verified',
})
@Index({
  name: 'users_email_index',
  expression: 'create index users_email_index on users (application_id, email text_pattern_ops)',
})
@Index({
  name: 'users_domain_index',
  expression: `create index users_domain_index on users (application_id, split_part(email, '@', 2), id)`,
})
@Index({
  name: 'users_name_words_index',
  // With a pending list, searches would read all of it, and now and then a login would have to merge it.
  expression: `create index users_name_words_index on users using gin (${NAME_WORDS}) with (fastupdate = off)`,
})
@Index({
  name: 'users_name_order_index',
  expression: `create index users_name_order_index on users (application_id, (${NAME_KEY}), id)`,
})
@Index({
  name: 'users_email_order_index',
  expression: `create index users_email_order_index on users (application_id, (${EMAIL_KEY}), id)`,
})
@Index({
  name: 'users_username_unique',
  expression:
    'create unique index users_username_unique on users (application_id, lower(username collate "C"))',
})
@Index({
  name: 'users_external_id_unique',
  expression:
    'create unique index users_external_id_unique on users (application_id, external_id) where external_id is not null',
})
@Index({
  name: 'users_disabled_index',
  expression: 'create index users_disabled_index on users (application_id, id) where disabled_at is not null',
})
@ObjectType(
  'A person who signs in to an application. The user ID is the `sub` claim of the user’s tokens. The ' +
    'profile, groups and claims are null or empty for an API key without the `read` permission.',
)
export class User extends Row {
  @References(() => Application)
  applicationId!: string;

  @PersonalField(
    () => String,
    'The user’s email address, in lower case. Some providers do not supply an email address.',
  )
  @NullableColumn('text')
  email!: string | null;

  @PersonalField(
    () => Boolean,
    'Whether one of the user’s connections verifies the email address. Only one user ' +
      'in an application can have a given verified email address.',
    false,
  )
  @Column('boolean')
  emailVerified!: boolean;

  @PersonalField(() => String, 'The user’s name.')
  @NullableColumn('text')
  name!: string | null;

  @PersonalField(() => String, 'The URL of the user’s profile picture.')
  @NullableColumn('text')
  avatarUrl!: string | null;

  @PersonalField(() => String, 'The user’s given name, if a provider supplied it.')
  @NullableColumn('text')
  givenName: string | null = null;

  @PersonalField(() => String, 'The user’s family name, if a provider supplied it.')
  @NullableColumn('text')
  familyName: string | null = null;

  @PersonalField(
    () => String,
    'The user’s username, which is the `preferred_username` claim. Every user has a ' +
      'username. It is unique in the application, ignoring case.',
  )
  @Property({ type: 'text', defaultRaw: `('user-'::text || "right"((gen_random_uuid())::text, 12))` })
  username!: string;

  @PersonalField(
    () => String,
    'The user’s ID in another system, which is the `external_id` claim. It is unique in the application.',
  )
  @NullableColumn('text')
  externalId: string | null = null;

  @PersonalField(
    () => JsonObject,
    'Custom claims that are added to the user’s tokens and userinfo response. They ' +
      'override the application’s custom claims with the same name.',
    {},
  )
  @JsonColumn('{}')
  claims: Opt<CustomClaims> = {};

  /** Those of all their connections, kept here so that a refresh reads one row. */
  @PersonalField(() => [String], 'The user’s groups from all connections, as `slug:name`.', [])
  @JsonColumn('[]')
  groups: Opt<string[]> = [];

  @Field(() => Boolean, 'Whether an admin set the user’s name. If true, providers do not change the name.')
  @Column('boolean')
  isNamePinned: Opt<boolean> = false;

  @Field(
    () => Boolean,
    'Whether an admin set the user’s profile picture. If true, providers do not change the picture.',
  )
  @Column('boolean')
  isAvatarPinned: Opt<boolean> = false;

  /** The system that they were imported from verified the address. It holds until a login does. */
  @Column('boolean')
  isEmailVouched: Opt<boolean> = false;

  @Field(() => Boolean, 'Whether the user was imported and has not signed in through Postern yet.')
  @Column('boolean')
  awaitsLogin: Opt<boolean> = false;

  // The connections that supplied these values. One that is null or gone is chosen anew at the next login.
  @NullableColumn('uuid')
  emailSourceId: string | null = null;

  @NullableColumn('uuid')
  nameSourceId: string | null = null;

  @NullableColumn('uuid')
  avatarSourceId: string | null = null;

  @OptionalField(
    () => DateTime,
    'The deadline that `allowRelink` set. Until then, one more identity can ' +
      'be linked to the user by verified email address.',
  )
  @NullableColumn('datetime')
  relinkAllowedUntil: Date | null = null;

  @OptionalField(() => DateTime, 'When the user was disabled. Null if the user is enabled.')
  @NullableColumn('datetime')
  disabledAt: Date | null = null;

  @Field(
    () => DateTime,
    'When the user last signed in. While `awaitsLogin` is true, this is the imported ' +
      'time of the last login or, if there was none, `createdAt`.',
  )
  @Column('datetime')
  lastLoginAt!: Date;

  @Field(() => DateTime, 'When the user was last updated.')
  @Column('datetime')
  updatedAt!: Date;

  /** For conditions only. It is the expression of an index above. */
  @Formula('lower(username collate "C")', { type: 'text', lazy: true })
  lowerCaseUsername?: string;
}

export type Profile = Pick<User, 'email' | 'emailVerified' | 'name' | 'avatarUrl'>;

export function personalDetails(user: User): Record<string, unknown> {
  const { email, emailVerified, name, username, externalId } = user;
  return { email, email_verified: emailVerified, name, username, external_id: externalId };
}

/** What every event about a user says. Applications that moved their users here key their data on the external id. */
export function aboutUser(
  user: User,
  personal: Record<string, unknown> = {},
): { userId: string; personal: Record<string, unknown> } {
  return { userId: user.id, personal: { external_id: user.externalId, ...personal } };
}
