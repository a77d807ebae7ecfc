import { Entity, Index, type Opt } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import type { ConfigSnapshot } from '../applications/provider-config.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Connection } from './connection.js';
import { User } from './user.js';

/** Once it has expired it signs nobody in, but it stays for as long as a logout could end sessions that came from it. */
@Entity({ tableName: 'browser_sessions' })
@Index({ properties: ['cookieHash'] })
@Index({ properties: ['userId'] })
@Index({ properties: ['connectionId'] })
@ObjectType(
  'A browser in which a user is signed in to all clients of an application, through single sign-on.',
)
export class BrowserSession extends Row {
  @References(() => Application)
  applicationId!: string;

  @References(() => User)
  userId!: string;

  @References(() => Connection)
  connectionId!: string;

  @Column('uuid')
  providerConfigId!: string;

  /** The settings under which the provider's answer was believed. */
  @Column('json')
  configSnapshot!: ConfigSnapshot;

  /** A browser has one cookie for all applications, so their rows share this. */
  @Column('text')
  cookieHash!: string;

  /** Another user has since signed in to the application in this browser. */
  @Column('boolean')
  isReplaced: Opt<boolean> = false;

  /** In seconds since 1970, if the provider said. */
  @NullableColumn('double')
  authTime!: number | null;

  /** What the provider was asked for. */
  @NullableColumn('text')
  acrValues!: string | null;

  @OptionalField(() => String, 'The IP address of the browser at its last login.')
  @NullableColumn('text')
  ipAddress!: string | null;

  @OptionalField(() => String, 'The browser’s User-Agent header at its last login.')
  @NullableColumn('text')
  userAgent!: string | null;

  @Field(() => DateTime, 'When the user last signed in at the provider in this browser.')
  @Column('datetime')
  lastLoginAt!: Date;

  @Field(() => DateTime, 'When it last signed the user in to a client.')
  @Column('datetime')
  lastUsedAt!: Date;
}
