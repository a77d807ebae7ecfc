import { Entity, Index, type Opt } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import type { ConfigSnapshot } from '../applications/provider-config.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Connection } from './connection.js';
import { User } from './user.js';

/** Once it has expired or ended it signs nobody in, but it stays for as long as a logout could end sessions that came from it. */
@Entity({ tableName: 'browser_sessions' })
@Index({ properties: ['browserHash'] })
@Index({ properties: ['userId'] })
@Index({ properties: ['connectionId'] })
@ObjectType('A single sign-on session. It signs a user in to all of an application’s clients in one browser.')
export class BrowserSession extends Row {
  @References(() => Application)
  applicationId!: string;

  @References(() => User)
  userId!: string;

  /** Null only once it has ended. */
  @References(() => Connection, { nullable: true, deleteRule: 'set null' })
  connectionId!: string | null;

  @Column('uuid')
  providerConfigId!: string;

  /** The settings under which the provider's answer was believed. */
  @Column('json')
  configSnapshot!: ConfigSnapshot;

  /** Of the id in the browser's cookie, which is enough to sign out. */
  @Column('text')
  browserHash!: string;

  /** Of the secret in that cookie, which it takes to sign in. */
  @Column('text')
  secretHash!: string;

  /** Its connection was revoked, or another user has since signed in to the application in this browser. */
  @Column('boolean')
  isEnded: Opt<boolean> = false;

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

  /** Set when its user is admitted to the account page, which needs no single sign-on. */
  @NullableColumn('datetime')
  opensAccountPageUntil: Date | null = null;
}
