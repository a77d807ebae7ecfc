import { Entity, Index, Unique, type Opt } from '@mikro-orm/core';
import { MINUTE } from '../../platform/clock.js';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import type { ResourceTerms } from '../applications/resource.js';
import type { Actor } from '../events/event.js';
import { Row } from '../kit/row.js';

export const ATTEMPT_TTL = 10 * MINUTE;

export interface AccountVisit {
  /** The visitor's browser session, if they are signed in already. */
  browserSessionId?: string;
  /** For the chooser's link back: the page if they are signed in, and otherwise the client that sent them. */
  backUrl?: string;
}

/** Where an answer goes. It exists only once the redirect URI is known to be registered. */
export interface ReturnAddress {
  redirectUri: string;
  state?: string;
  /** Left out for `query`. */
  responseMode?: 'form_post';
  /** Set if Postern's own account page began the login. `redirectUri` is then that page. */
  accountPage?: AccountVisit;
}

export interface AuthorizeRequest extends ReturnAddress {
  intent: 'login' | 'link';
  scope: string;
  resource?: ResourceTerms;
  nonce?: string;
  codeChallenge?: string;
  provider?: string;
  providerScopes: string[];
  loginHint?: string;
  /** From `id_token_hint`: nobody else may sign in. */
  expectedUserId?: string;
  prompt?: string;
  maxAge?: number;
  acrValues?: string;
  uiLocales?: string;
}

/** A person has pressed Allow for this device. */
export interface DeviceRequest {
  intent: 'device';
  deviceLoginId: string;
  uiLocales?: string;
}

export interface TestRequest {
  intent: 'test';
  requestedBy: Actor;
}

/** What it takes to tell a user who comes back too late, and to send them back to the application. */
export const KEPT_AFTER_EXPIRY: (keyof AuthorizeRequest)[] = [
  'intent',
  'redirectUri',
  'state',
  'responseMode',
  'accountPage',
  'uiLocales',
];

/** One try at signing in, from the authorize request to the provider's verdict. */
@Entity({ tableName: 'login_attempts' })
@Unique({ properties: ['handleHash'] })
@Unique({ properties: ['stateHash'] })
@Index({ properties: ['expiresAt'] })
export class LoginAttempt extends Row {
  @References(() => Application)
  applicationId!: string;

  @Column('uuid')
  clientId!: string;

  /** Soon after it has expired, only the fields of `KEPT_AFTER_EXPIRY` are left. */
  @Column('json')
  request!: AuthorizeRequest | DeviceRequest | TestRequest;

  @Column('text')
  stage: Opt<'prepared' | 'sent' | 'claimed' | 'finished' | 'expired'> = 'prepared';

  /** Null only for a test login that nobody has opened yet. */
  @NullableColumn('text')
  browserHash: string | null = null;

  /** Of the value in the chooser's links. No provider ever sees it. */
  @NullableColumn('text')
  handleHash: string | null = null;

  /** Of the `state` sent upstream. It is new for each pick, so one provider learns nothing that works at another. */
  @NullableColumn('text')
  stateHash: string | null = null;

  @NullableColumn('uuid')
  providerConfigId: string | null = null;

  /** As they were when the browser left: the answer must come from the host that was asked. */
  @NullableColumn('text')
  hostSettings: string | null = null;

  /** Our client id at the provider that exchanges the code, and so gets the tokens. */
  @NullableColumn('text')
  providerClientId: string | null = null;

  /** Of the settings by which the gate judges the provider's answer. */
  @NullableColumn('text')
  identitySettingsHash: string | null = null;

  @Column('datetime')
  expiresAt!: Date;
}

/** Undefined where no application sent the browser, so that none waits for it either. */
export function authorizeRequestOf({ request }: LoginAttempt): AuthorizeRequest | undefined {
  return request.intent === 'test' || request.intent === 'device' ? undefined : request;
}

/** The stage counts too, so that a replica whose clock is behind cannot go on with a request that was trimmed. */
export function hasExpired({ stage, expiresAt }: LoginAttempt, now: Date): boolean {
  return stage === 'expired' || expiresAt <= now;
}
