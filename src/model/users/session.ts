import { Entity, Index, Unique, type Opt } from '@mikro-orm/core';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application, type CustomClaims } from '../applications/application.js';
import { ClientRow } from '../applications/client-row.js';
import { DeprecatedField, Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Connection } from './connection.js';
import { User } from './user.js';

/** One row, however often it refreshes. No index covers a column that a refresh changes, so none is written. */
@Entity({ tableName: 'sessions' })
@Unique({ properties: ['tokenHash'] })
@Index({ properties: ['userId'] })
@Index({ properties: ['connectionId'] })
@Index({ properties: ['clientId', 'id'] })
@Index({
  name: 'sessions_resource_index',
  expression:
    'create index sessions_resource_index on sessions (resource_id, id) where resource_id is not null',
})
@ObjectType(
  'One login to one client on one device. Its refresh token keeps the session ' +
    'active. The session ID is the `sid` claim of its tokens.',
)
export class Session extends Row {
  @References(() => Application)
  applicationId!: string;

  @References(() => ClientRow)
  clientId!: string;

  @References(() => User)
  userId!: string;

  @References(() => Connection)
  connectionId!: string;

  /** The configuration that the user signed in through. Null in rows of 0.1.0, where it is the connection's. */
  @NullableColumn('uuid')
  providerConfigId: string | null = null;

  /** Of that configuration: the claim `idp`. */
  @NullableColumn('text')
  providerSlug: string | null = null;

  /** What the login hook added for this session. */
  @NullableColumn('json')
  hookClaims: CustomClaims | null = null;

  /** The browser session whose logout ends this one. It may be gone. */
  @NullableColumn('uuid')
  browserSessionId: string | null = null;

  /** When the user was last at the provider, if single sign-on spared them that for this session. */
  @NullableColumn('datetime')
  providerLoginAt: Date | null = null;

  /** Null where its tokens are for the application's own API. */
  @NullableColumn('uuid')
  resourceId: string | null = null;

  /** The configurations at which its resource may get the user's token. */
  @JsonColumn('[]')
  vaultConfigIds: Opt<string[]> = [];

  /** Of the part that all refresh tokens of this session share. */
  @Column('text')
  tokenHash!: string;

  /** Of the one refresh token that is current. */
  @Column('integer')
  generation: Opt<number> = 0;

  /** Separated by spaces. */
  @DeprecatedField(() => String, 'scopes', { nullable: false })
  @Column('text')
  scope!: string;

  /** In seconds since 1970, if the provider said. The ID tokens of refreshes repeat it. */
  @NullableColumn('double')
  authTime: number | null = null;

  @OptionalField(() => String, 'The IP address of the browser or device that signed in.')
  @NullableColumn('text')
  ipAddress!: string | null;

  @OptionalField(() => String, 'The User-Agent header of the browser or device that signed in.')
  @NullableColumn('text')
  userAgent!: string | null;

  @Field(() => DateTime, 'When the session’s tokens were last refreshed.')
  @Column('datetime')
  lastUsedAt!: Date;

  @Field(() => DateTime, 'When the session expires unless it is refreshed.')
  @Column('datetime')
  expiresAt!: Date;
}
