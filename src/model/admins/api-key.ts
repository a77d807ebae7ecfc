import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { describedEnum, Field, ObjectType, OptionalField, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';

export const ApiKeyScope = describedEnum(
  'ApiKeyScope',
  'A permission that an API key can have. No scope includes another scope.',
  {
    read: 'Read the application and everything in it, except its API keys and invitations.',
    write: 'Revoke and unlink connections, end sessions, and disable, enable and delete users.',
    configure:
      'Change providers, settings and webhooks, and merge users. A key with ' +
      'this scope can gain access to any user’s account.',
    provider_tokens: 'Get users’ provider tokens, to call providers’ APIs on their behalf.',
  },
);
export type ApiKeyScope = EnumValue<typeof ApiKeyScope>;

@Entity({ tableName: 'api_keys' })
@Unique({ properties: ['keyHash'] })
@Index({ properties: ['applicationId'] })
@ObjectType('A credential that a program uses to manage one application.')
export class ApiKey extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => String, 'A name that says what the API key is for.')
  @Column('text')
  name!: string;

  @Field(() => [ApiKeyScope], 'The permissions that the API key has.')
  @Column('json')
  scopes!: ApiKeyScope[];

  @Field(() => String, 'The first characters of the API key, which help you tell keys apart.')
  @Column('text')
  prefix!: string;

  @Column('text')
  keyHash!: string;

  @OptionalField(() => DateTime, 'When the API key was last used, accurate to a minute.')
  @NullableColumn('datetime')
  lastUsedAt: Date | null = null;
}
