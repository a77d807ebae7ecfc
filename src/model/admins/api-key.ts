import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { describedEnum, Field, ObjectType, OptionalField, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';

export const ApiKeyScope = describedEnum('ApiKeyScope', 'What an API key may do. No scope implies another.', {
  read: 'Read the application and everything in it but its keys and invitations.',
  write: 'Revoke and unlink connections, end sessions, and disable, enable and delete users.',
  configure: 'Change providers, settings and webhooks, and merge users. This is enough to become any user.',
  provider_tokens: 'Get users’ tokens for their providers.',
});
export type ApiKeyScope = EnumValue<typeof ApiKeyScope>;

@Entity({ tableName: 'api_keys' })
@Unique({ properties: ['keyHash'] })
@Index({ properties: ['applicationId'] })
@ObjectType('A credential with which a program manages one application.')
export class ApiKey extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => String, 'What it is for.')
  @Column('text')
  name!: string;

  @Field(() => [ApiKeyScope], 'What it may do.')
  @Column('json')
  scopes!: ApiKeyScope[];

  @Field(() => String, 'The first characters of the key, to tell keys apart.')
  @Column('text')
  prefix!: string;

  @Column('text')
  keyHash!: string;

  @OptionalField(() => DateTime, 'When it was last used, to the minute.')
  @NullableColumn('datetime')
  lastUsedAt: Date | null = null;
}
