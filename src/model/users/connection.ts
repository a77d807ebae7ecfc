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
  'Whether a connection’s tokens can be used.',
  {
    active: 'They can.',
    failed: 'The provider no longer accepts them. The next login mends that.',
    revoked: 'They were erased. The next login revives the connection.',
  },
);
export type ConnectionStatus = EnumValue<typeof ConnectionStatus>;

const RevocationStatus = describedEnum('RevocationStatus', 'Whether the provider was told of a revocation.', {
  pending: 'Not yet. Postern keeps trying for up to a day.',
  confirmed: 'It confirmed.',
  unsupported: 'It offers no way to revoke a token.',
  failed: 'It refused, or could not be reached. The user can still remove the grant there.',
});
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
  'A user’s identity at a provider. Its tokens are sealed, and only `issueProviderToken` gives one out.',
)
export class Connection extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => ID, 'The id of its user.')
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

  @Field(() => String, 'The person’s id at the provider.')
  @Column('text')
  providerUserId!: string;

  /** A hash of application, provider, issuer and subject, which together can be too long for an index. */
  @Column('text')
  identityKey!: string;

  @Field(
    () => Boolean,
    'Whether it was imported, and nobody has signed in with it yet. It has no tokens then.',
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
    'Of the groups that its configuration looks for, those it is in, as `slug:name`. Empty for a key that may not read.',
    [],
  )
  @JsonColumn('[]')
  groups: Opt<string[]> = [];

  @OptionalField(() => DateTime, 'When the provider last answered about its groups.')
  @NullableColumn('datetime')
  groupsCheckedAt: Date | null = null;

  /** When to ask again. Null is at once. */
  @NullableColumn('datetime')
  groupsDueAt: Date | null = null;

  @Field(() => ConnectionStatus, 'Whether its tokens can be used.')
  @Column('text')
  status: Opt<ConnectionStatus> = 'active';

  @NullableColumn('text')
  sealed: Sealed<StoredTokens> | null = null;

  /** Counts changes of the tokens. Unlike `sealed`, resealing leaves it alone. */
  @Column('integer')
  tokenVersion: Opt<number> = 0;

  @OptionalField(() => String, 'The type of the stored access token.')
  @NullableColumn('text')
  tokenType: string | null = null;

  @Field(() => [String], 'The scopes of the stored access token.')
  @Column('json')
  scopes: Opt<string[]> = [];

  @OptionalField(() => DateTime, 'When the stored access token expires, if the provider said.')
  @NullableColumn('datetime')
  expiresAt: Date | null = null;

  @Field(() => Boolean, 'Whether Postern can get a new access token without the user.')
  @Column('boolean')
  hasRefreshToken: Opt<boolean> = false;

  /** Held by whoever is refreshing. Unlike a row lock, it needs no open transaction while the provider answers. */
  @NullableColumn('datetime')
  refreshLeaseUntil: Date | null = null;

  @Field(() => Int, 'How many refreshes in a row the provider has refused.')
  @Column('integer')
  failedRefreshCount: Opt<number> = 0;

  @OptionalField(() => DateTime, 'When it was revoked.')
  @NullableColumn('datetime')
  revokedAt: Date | null = null;

  @OptionalField(() => RevocationStatus, 'Whether the provider was told. Null unless it is revoked.')
  @NullableColumn('text')
  revocationStatus: RevocationStatus | null = null;

  /** Set when revoking some of its tokens failed while it stayed in use. Its next revocation reports that. */
  @Column('boolean')
  hasUnrevokedTokens: Opt<boolean> = false;

  @Field(() => DateTime, 'When it was last changed.')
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
