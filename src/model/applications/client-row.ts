import { Entity, type Opt } from '@mikro-orm/core';
import { Column, JsonColumn, NullableColumn } from '../../platform/database/columns.js';
import { describedEnum, ObjectType, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';

export const ClientType = describedEnum('ClientType', 'Whether a client can keep a secret.', {
  public: 'It runs in a browser or on a device, and has no secret.',
  confidential: 'It runs on a server, and sends its secret with every token request.',
});
export type ClientType = EnumValue<typeof ClientType>;

export const ExtraGrant = describedEnum('ExtraGrant', 'A way to sign in that a client must be given.', {
  native_token: 'Exchanging the ID token that Apple or Google gave to a phone app (RFC 8693).',
  device_code: 'Signing in a terminal or a TV from a browser elsewhere (RFC 8628).',
});
export type ExtraGrant = EnumValue<typeof ExtraGrant>;

/** A client's columns. The default client's are in its application's row, where 0.1.0 reads and writes them. */
@Entity({ abstract: true })
@ObjectType('A stored object that is a client.')
export abstract class ClientRow extends Row {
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

  @Column('datetime')
  updatedAt!: Date;

  /** Once set, it is gone for every caller, while jobs wind up what it held. */
  @NullableColumn('datetime')
  deletedAt: Date | null = null;
}
