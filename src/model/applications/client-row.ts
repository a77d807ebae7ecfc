import { Entity, Index, Unique, type Opt } from '@mikro-orm/core';
import type { JSONWebKeySet } from 'jose';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { describedEnum, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { Application } from './application.js';
import type { ResourceAccess } from './resource-access.js';

export const ClientType = describedEnum(
  'ClientType',
  'The OAuth client type, which says whether a client can keep a secret.',
  {
    public: 'A client that runs in a browser or on a device, and has no secret.',
    confidential:
      'A client that runs on a server. It sends its secret or a signed assertion with every token request.',
  },
);
export type ClientType = EnumValue<typeof ClientType>;

export const ExtraGrant = describedEnum(
  'ExtraGrant',
  'An optional grant type. A client can use it only if it is enabled for that client.',
  {
    native_token:
      'Native sign-in. A mobile app exchanges an ID token from Apple’s or ' +
      'Google’s SDK for Postern’s tokens (RFC 8693).',
    device_code: 'The device flow (RFC 8628). A user signs in to a CLI or a TV by using a browser elsewhere.',
    client_credentials:
      'The client credentials grant (RFC 6749 §4.4). A machine-to-machine client gets tokens for ' +
      'itself, without a user. Only confidential clients can use this grant.',
  },
);
export type ExtraGrant = EnumValue<typeof ExtraGrant>;

/** A client of an application. The default client has its application's id. */
@Entity({ tableName: 'clients' })
@Unique({ properties: ['applicationId', 'outsideId'] })
@Index({ properties: ['outsideId'] })
export class ClientRow extends Row {
  @References(() => Application)
  applicationId!: string;

  /** Null while the default client goes by its application's name. */
  @NullableColumn('text')
  clientName: string | null = null;

  @Column('text')
  clientType: Opt<ClientType> = 'public';

  @NullableColumn('text')
  clientSecretHash: string | null = null;

  @NullableColumn('text')
  previousSecretHash: string | null = null;

  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Column('json')
  redirectUris: Opt<string[]> = [];

  @JsonColumn('[]')
  postLogoutRedirectUris: Opt<string[]> = [];

  @NullableColumn('text')
  backchannelLogoutUri: string | null = null;

  @Column('boolean')
  requirePkce: Opt<boolean> = false;

  @Column('boolean')
  idTokenOnRefresh: Opt<boolean> = false;

  @JsonColumn('[]')
  grants: Opt<ExtraGrant[]> = [];

  /** It loses what a resource loses, in the same transaction. */
  @JsonColumn('[]')
  resourceAccess: Opt<ResourceAccess[]> = [];

  /** With the grant `client_credentials`, and to the minute. */
  @NullableColumn('datetime')
  lastTokenAt: Date | null = null;

  @NullableColumn('json')
  jwks: JSONWebKeySet | null = null;

  @NullableColumn('text')
  jwksUri: string | null = null;

  /** Only for an outside client: what its document said at the last Allow. */
  @Column('boolean')
  requiresAssertion: Opt<boolean> = false;

  /** An outside client's `client_id`. The row's own id then names no client to any caller. */
  @NullableColumn('text')
  outsideId: string | null = null;

  /** Only for an outside client. */
  @NullableColumn('datetime')
  blockedAt: Date | null = null;

  /** Only for an outside client. Its earlier sessions are dead, while a job ends them. */
  @NullableColumn('datetime')
  signedOutAt: Date | null = null;

  /** Only for an outside client, and to the hour. */
  @NullableColumn('datetime')
  lastLoginAt: Date | null = null;

  @Column('datetime')
  updatedAt!: Date;

  /** Once set, it is gone for every caller, while jobs wind up what it held. */
  @NullableColumn('datetime')
  deletedAt: Date | null = null;
}
