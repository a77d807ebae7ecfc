import { Entity, Formula, Index } from '@mikro-orm/core';
import { Application } from '../applications/application.js';
import { Field, ObjectType, OptionalField } from '../graphql/decorators.js';
import { Row } from '../graphql/row.js';
import { DateTime } from '../graphql/scalars.js';
import { Column, NullableColumn, References } from '../platform/database/columns.js';

@Entity({ tableName: 'users' })
@Index({ properties: ['applicationId', 'id'] })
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
  name: 'users_name_index',
  expression: 'create index users_name_index on users (application_id, lower(name) text_pattern_ops)',
})
@Index({
  name: 'users_disabled_index',
  expression: 'create index users_disabled_index on users (application_id, id) where disabled_at is not null',
})
@ObjectType('A person who signs in to one application. The id is the `sub` of their tokens.')
export class User extends Row {
  @References(() => Application)
  applicationId!: string;

  @OptionalField(() => String, 'Their e-mail address, in lower case. Some providers give none.')
  @NullableColumn('text')
  email!: string | null;

  @Field(() => Boolean, 'Whether the provider that gave the address vouched for it.')
  @Column('boolean')
  emailVerified!: boolean;

  @OptionalField(() => String, 'Their name.')
  @NullableColumn('text')
  name!: string | null;

  @OptionalField(() => String, 'The address of their picture.')
  @NullableColumn('text')
  avatarUrl!: string | null;

  @OptionalField(() => DateTime, 'Since when they cannot sign in. Null if they can.')
  @NullableColumn('datetime')
  disabledAt: Date | null = null;

  @Field(() => DateTime, 'When they last signed in.')
  @Column('datetime')
  lastLoginAt!: Date;

  @Field(() => DateTime, 'When it was last changed.')
  @Column('datetime')
  updatedAt!: Date;

  // For searching only. Each is the expression of an index above.
  @Formula(`split_part(email, '@', 2)`, { type: 'text', lazy: true })
  emailDomain?: string;

  @Formula('lower(name)', { type: 'text', lazy: true })
  lowerCaseName?: string;
}

export type Profile = Pick<User, 'email' | 'emailVerified' | 'name' | 'avatarUrl'>;

export function personalDetails({ email, emailVerified, name }: Profile): Record<string, unknown> {
  return { email, email_verified: emailVerified, name };
}
