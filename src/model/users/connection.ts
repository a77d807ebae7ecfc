import { Entity, Index, Unique, type Opt } from '@mikro-orm/core';
import { ID, Int } from 'type-graphql';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { Application } from '../applications/application.js';
import { ProviderConfig } from '../applications/provider-config.js';
import {
  describedEnum,
  Field,
  ObjectType,
  OptionalField,
  PersonalField,
  type EnumValue,
} from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { User } from './user.js';

export const CONNECTIONS = 'connections';

export const ConnectionStatus = describedEnum(
  'ConnectionStatus',
  'The status of a connection, which says whether its provider tokens can be used.',
  {
    active: 'The connection’s provider tokens can be used.',
    failed: 'The provider no longer accepts the connection’s tokens. The user’s next login fixes this.',
    revoked:
      'The connection’s provider tokens were erased. The user’s next login reactivates the connection.',
  },
);
export type ConnectionStatus = EnumValue<typeof ConnectionStatus>;

const RevocationStatus = describedEnum(
  'RevocationStatus',
  'The status of Postern’s request to revoke a connection’s tokens at the provider.',
  {
    pending: 'The provider has not confirmed the revocation yet. Postern keeps trying for up to 1 day.',
    confirmed: 'The provider confirmed the revocation.',
    unsupported: 'The provider does not support token revocation.',
    failed:
      'The provider rejected the request or could not be reached. The user can ' +
      'still remove the grant in their account at the provider.',
  },
);
export type RevocationStatus = EnumValue<typeof RevocationStatus>;

/** Refused refreshes in a row after which a connection fails. */
export const MAX_REFUSALS = 3;

/** What one answer of a provider gave. */
export interface TokenSet {
  accessToken: string | null;
  /** With the scopes it was granted, which a later access token need not share. */
  refresh: { token: string; scopes: string[] } | null;
  tokenType: string | null;
  scopes: string[];
  /** Text, since it is sealed as JSON. */
  expiresAt: string | null;
  /** Set when a narrower login came after it: the user may have removed this grant at the provider. */
  isInDoubt?: boolean;
}

/** The secret part of the set in use. The rest has columns. */
export interface StoredTokens extends Omit<TokenSet, 'tokenType' | 'scopes' | 'expiresAt'> {
  /** Of the registration that the tokens were issued to. */
  clientId: string;
  superseded?: TokenSet[];
}

@Entity({ tableName: CONNECTIONS })
@Unique({ properties: ['identityKey'] })
@Index({ properties: ['userId'] })
@Index({ properties: ['providerUserId'] })
// Equal entries are stored once, so this one counts in half the time of the next.
@Index({ properties: ['applicationId'] })
@Index({ properties: ['applicationId', 'id'] })
@Index({ properties: ['applicationId', 'status', 'id'] })
@Index({ properties: ['applicationId', 'providerId', 'id'] })
@Index({ properties: ['providerConfigId', 'id'] })
@Index({
  name: 'connections_refreshable_index',
  expression: `create index connections_refreshable_index on connections (provider_config_id, expires_at) where has_refresh_token and status = 'active'`,
})
@Index({
  name: 'connections_imported_key_index',
  expression: `create index connections_imported_key_index on connections (imported_key) where imported_key is not null`,
})
@ObjectType(
  'A user’s identity at a provider, with its provider tokens. The tokens are encrypted at ' +
    'rest. `issueProviderToken` is the only field that returns a token.',
)
export class Connection extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => ID, 'The ID of the user that the connection belongs to.')
  @References(() => User)
  userId!: string;

  /** Null once that configuration is deleted. */
  @References(() => ProviderConfig, { nullable: true, deleteRule: 'set null' })
  providerConfigId!: string | null;

  @Column('text')
  providerId!: string;

  @Field(() => String, 'The host or tenant within which `providerUserId` is unique.')
  @Column('text')
  issuer!: string;

  @Field(() => String, 'The user’s ID at the provider.')
  @Column('text')
  providerUserId!: string;

  /** A hash of application, provider, issuer and subject, which together can be too long for an index. */
  @Column('text')
  identityKey!: string;

  @Field(
    () => Boolean,
    'Whether the connection was imported and has not been used to ' +
      'sign in yet. Such a connection has no tokens.',
  )
  @Column('boolean')
  awaitsLogin: Opt<boolean> = false;

  /** The key that an import gave it, if its first login changed that. */
  @NullableColumn('text')
  importedKey: string | null = null;

  @NullableColumn('text')
  email: string | null = null;

  @Column('boolean')
  emailVerified: Opt<boolean> = false;

  /** `omitted`: the last login brought no address. `released`: an admin took this one from the user. */
  @Column('text')
  emailStatus: Opt<'current' | 'omitted' | 'released'> = 'current';

  @NullableColumn('text')
  name: string | null = null;

  @NullableColumn('text')
  avatarUrl: string | null = null;

  /** As `slug:name`, at the configuration of its last login. */
  @PersonalField(
    () => [String],
    'The configured groups that this identity is a member of, as `slug:name`. ' +
      'Empty for an API key without the `read` permission.',
    [],
  )
  @JsonColumn('[]')
  groups: Opt<string[]> = [];

  @OptionalField(() => DateTime, 'When Postern last checked this identity’s groups.')
  @NullableColumn('datetime')
  groupsCheckedAt: Date | null = null;

  /** When to ask again. Null is at once. */
  @NullableColumn('datetime')
  groupsDueAt: Date | null = null;

  @Field(
    () => ConnectionStatus,
    'The status of the connection, which says whether its provider tokens can be used.',
  )
  @Column('text')
  status: Opt<ConnectionStatus> = 'active';

  @NullableColumn('text')
  sealed: Sealed<StoredTokens> | null = null;

  /** Counts changes of the tokens. Unlike `sealed`, resealing leaves it alone. */
  @Column('integer')
  tokenVersion: Opt<number> = 0;

  @OptionalField(() => String, 'The type of the stored provider access token.')
  @NullableColumn('text')
  tokenType: string | null = null;

  @Field(() => [String], 'The scopes of the stored provider access token.')
  @Column('json')
  scopes: Opt<string[]> = [];

  @OptionalField(
    () => DateTime,
    'When the stored provider access token expires, if the provider reported an expiry time.',
  )
  @NullableColumn('datetime')
  expiresAt: Date | null = null;

  @Field(
    () => Boolean,
    'Whether Postern has a refresh token, and so can get a new provider access token without the user.',
  )
  @Column('boolean')
  hasRefreshToken: Opt<boolean> = false;

  /** Held by whoever is refreshing. Unlike a row lock, it needs no open transaction while the provider answers. */
  @NullableColumn('datetime')
  refreshLeaseUntil: Date | null = null;

  @Field(() => Int, 'The number of consecutive token refreshes that the provider has rejected.')
  @Column('integer')
  failedRefreshCount: Opt<number> = 0;

  @OptionalField(() => DateTime, 'When the connection was revoked.')
  @NullableColumn('datetime')
  revokedAt: Date | null = null;

  @OptionalField(
    () => RevocationStatus,
    'The status of the token revocation at the provider. Null unless the connection is revoked.',
  )
  @NullableColumn('text')
  revocationStatus: RevocationStatus | null = null;

  /** Set when revoking some of its tokens failed while it stayed in use. Its next revocation reports that. */
  @Column('boolean')
  hasUnrevokedTokens: Opt<boolean> = false;

  @Field(() => DateTime, 'When the connection was last updated.')
  @Column('datetime')
  updatedAt!: Date;
}

/** Then the fault may be ours, such as an expired client secret, and the grant itself still good. */
export function hasFailedByRefusals({ status, failedRefreshCount }: Connection): boolean {
  return status === 'failed' && failedRefreshCount >= MAX_REFUSALS;
}

export type HeldAddress = Pick<Connection, 'email' | 'emailVerified'> & { emailStatus: string };

export function verifiesAddress(connection: HeldAddress, email: string | null): boolean {
  return connection.email === email && connection.emailVerified && connection.emailStatus !== 'released';
}

export function aboutConnection({ id, providerId }: Connection): Record<string, unknown> {
  return { connection_id: id, provider: providerId };
}
