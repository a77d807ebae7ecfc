import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import type { Identity, ProviderTokens } from '../../upstream/contract.js';
import { Application, type CustomClaims } from '../applications/application.js';
import { ClientRow } from '../applications/client-row.js';
import type { ConfigSnapshot } from '../applications/provider-config.js';
import type { ResourceTerms } from '../applications/resource.js';
import { Row } from '../kit/row.js';
import { Connection } from './connection.js';
import { User } from './user.js';

export const AUTHORIZATION_CODES = 'authorization_codes';

/** What a login's request, the provider and the browser contribute to a session. */
export interface SessionTerms {
  scope: string;
  resource?: ResourceTerms;
  nonce?: string;
  authTime?: number;
  ipAddress?: string;
  userAgent?: string;
  providerSlug?: string;
  hookClaims?: CustomClaims;
  browserSessionId?: string;
  /** As text, since terms are stored as JSON. */
  providerLoginAt?: string;
}

export interface CodeTerms extends SessionTerms {
  /** A device's code has none, and so fits no token request. */
  redirectUri?: string;
  codeChallenge?: string;
}

/** An identity that waits for `POST /oauth/link`. */
export interface PendingLink extends ConfigSnapshot {
  providerConfigId: string;
  identity: Identity;
  tokens: ProviderTokens;
}

/** A login code has a user and a connection. A link code has a sealed identity instead. */
@Entity({ tableName: AUTHORIZATION_CODES })
@Unique({ properties: ['codeHash'] })
@Index({ properties: ['clientId'] })
@Index({ properties: ['userId'] })
@Index({ properties: ['connectionId'] })
@Index({ properties: ['expiresAt'] })
export class AuthorizationCode extends Row {
  @References(() => Application)
  applicationId!: string;

  @References(() => ClientRow)
  clientId!: string;

  @Column('text')
  codeHash!: string;

  @Column('json')
  terms!: CodeTerms;

  @References(() => User, { nullable: true })
  userId: string | null = null;

  @References(() => Connection, { nullable: true })
  connectionId: string | null = null;

  /** Passed on to the session. */
  @NullableColumn('uuid')
  providerConfigId: string | null = null;

  @NullableColumn('text')
  sealed: Sealed<PendingLink> | null = null;

  @Column('datetime')
  expiresAt!: Date;

  @NullableColumn('datetime')
  usedAt: Date | null = null;

  /** The session it started, which a replay ends. */
  @NullableColumn('uuid')
  sessionId: string | null = null;
}
