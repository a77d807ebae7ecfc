import { Entity, type Opt } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Int } from 'type-graphql';
import { DAY, MINUTE } from '../../platform/clock.js';
import { Column, JsonColumn, NullableColumn } from '../../platform/database/orm/columns.js';
import { parseId } from '../../platform/input.js';
import { describedEnum, Field, ObjectType, OptionalField, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime, JsonObject } from '../kit/scalars.js';

export const MAX_ACCESS_TOKEN_TTL = DAY;

/** What an admin adds to tokens. */
export type CustomClaims = Record<string, unknown>;

export const Environment = describedEnum(
  'Environment',
  'The kind of environment that an application is used in.',
  {
    development: 'An application that is under development.',
    staging: 'An application for testing before production.',
    production:
      'An application with real users. Logins that redirect to a loopback host ' +
      'require PKCE, and redirect URIs cannot contain a `*` wildcard.',
  },
);
export type Environment = EnumValue<typeof Environment>;

export const AccountLinking = describedEnum(
  'AccountLinking',
  'What happens when someone signs in with a new identity that has ' +
    'the verified email address of an existing user.',
  {
    verified_email: 'Postern links the new identity to the existing user automatically.',
    manual:
      'Postern denies the login with `ACCOUNT_EXISTS`. The user can sign in with ' +
      'an existing identity and then link the new identity.',
  },
);
export type AccountLinking = EnumValue<typeof AccountLinking>;

export const AccountFeature = describedEnum(
  'AccountFeature',
  'A self-service feature that users get on the account page and through `/graphql/account`.',
  {
    connections: 'Users can view, link and unlink their accounts at providers.',
    sessions:
      'Users can view and end their sessions, and disconnect the third-party apps that they authorized.',
    deletion: 'Users can delete their own account.',
  },
);
export type AccountFeature = EnumValue<typeof AccountFeature>;

/** Shared by the type and its inputs. */
export const ABOUT = {
  name: 'The application’s name, which users see on the sign-in pages.',
  description: 'A note about the application, for admins.',
  environment: 'The kind of environment that the application is used in.',
  redirectUris:
    'The default client’s allowed redirect URIs. `Client.redirectUris` describes how they are matched.',
  clientType: 'The default client’s type. A confidential client has a secret, and a public client does not.',
  requirePkce: 'Whether every login to the default client must use PKCE.',
  accountLinking:
    'What happens when someone signs in with a new identity that has ' +
    'the verified email address of an existing user.',
  allowlist:
    'The users who are allowed to sign in. Each entry is a verified email address, ' +
    'a domain (`@example.com`) or a group (`slug:name`). A user must match at ' +
    'least one entry. An empty list allows everyone.',
  claims:
    'Custom claims that are added to every user’s access tokens, ID tokens and ' +
    'userinfo response. Claim names are used exactly as written. A user’s own ' +
    'custom claim overrides a claim with the same name.',
  accessTokenTtl: 'The lifetime of an access token, in seconds.',
  refreshTokenTtl:
    'The idle timeout of a session, in seconds. A session expires if it is not refreshed for this long.',
  sessionMaxAge: 'The maximum lifetime of a session, in seconds, however often it is refreshed.',
  refreshGrace:
    'The grace period for refresh token rotation, in seconds. During this period, a refresh token that ' +
    'was just replaced still returns the same new token. 0 turns the grace period off.',
  singleSignOn:
    'Whether single sign-on (SSO) is enabled. If true, one login in a browser works for all of the ' +
    'application’s clients, and one logout signs the user out of all of them.',
  singleSignOnMaxAge:
    'The lifetime of a browser session (the single sign-on session), in seconds since the ' +
    'last login at the provider. `sessionMaxAge` also limits this lifetime.',
  accountFeatures:
    'The self-service account features that users have. If the list is empty, ' +
    'the account page and the account API are turned off.',
  logoUrl: 'The HTTPS URL of the logo on the sign-in pages.',
  brandColor: 'The brand colour of the sign-in pages, as `#rrggbb`.',
  termsUrl:
    'The HTTPS URL of the application’s terms of service. The pages where users choose to sign in link to it.',
  privacyUrl:
    'The HTTPS URL of the application’s privacy policy. The link appears next to the terms of service.',
  supportUrl: 'The HTTPS or `mailto:` URL where users can get help. Error pages link to it.',
  providerOrder:
    'The order of the sign-in buttons, as a list of provider configuration slugs. ' +
    'Configurations that are not in the list come last, oldest first.',
};

@Entity({ tableName: 'applications' })
@ObjectType(
  'A tenant in Postern, with its own users, providers and clients. The ' +
    'application’s ID is also the `client_id` of its default client.',
)
export class Application extends Row {
  @Field(() => String, ABOUT.name)
  @Column('text')
  name!: string;

  @OptionalField(() => String, ABOUT.description)
  @NullableColumn('text')
  description: string | null = null;

  @Field(() => Environment, ABOUT.environment)
  @Column('text')
  environment: Opt<Environment> = 'development';

  @Field(() => AccountLinking, ABOUT.accountLinking)
  @Column('text')
  accountLinking: Opt<AccountLinking> = 'verified_email';

  @Field(() => [String], ABOUT.allowlist)
  @JsonColumn('[]')
  allowlist: Opt<string[]> = [];

  @Field(() => JsonObject, ABOUT.claims)
  @JsonColumn('{}')
  claims: Opt<CustomClaims> = {};

  @Field(() => Int, ABOUT.accessTokenTtl)
  @Column('integer')
  accessTokenTtl: Opt<number> = 15 * MINUTE;

  @Field(() => Int, ABOUT.refreshTokenTtl)
  @Column('integer')
  refreshTokenTtl: Opt<number> = 7 * DAY;

  @Field(() => Int, ABOUT.sessionMaxAge)
  @Column('integer')
  sessionMaxAge: Opt<number> = 90 * DAY;

  @Field(() => Int, ABOUT.refreshGrace)
  @Column('integer')
  refreshGrace: Opt<number> = 10;

  @Field(() => Boolean, ABOUT.singleSignOn)
  @Column('boolean')
  singleSignOn: Opt<boolean> = false;

  @Field(() => Int, ABOUT.singleSignOnMaxAge)
  @Column('integer')
  singleSignOnMaxAge: Opt<number> = 7 * DAY;

  /** A browser session whose last login was before this stays over, whatever the settings become. */
  @NullableColumn('datetime')
  browserSessionsEndedAt: Date | null = null;

  @Field(() => [AccountFeature], ABOUT.accountFeatures)
  @JsonColumn('[]')
  accountFeatures: Opt<AccountFeature[]> = [];

  @OptionalField(() => String, ABOUT.logoUrl)
  @NullableColumn('text')
  logoUrl: string | null = null;

  @OptionalField(() => String, ABOUT.brandColor)
  @NullableColumn('text')
  brandColor: string | null = null;

  @OptionalField(() => String, ABOUT.termsUrl)
  @NullableColumn('text')
  termsUrl: string | null = null;

  @OptionalField(() => String, ABOUT.privacyUrl)
  @NullableColumn('text')
  privacyUrl: string | null = null;

  @OptionalField(() => String, ABOUT.supportUrl)
  @NullableColumn('text')
  supportUrl: string | null = null;

  @Field(() => [String], ABOUT.providerOrder)
  @JsonColumn('[]')
  providerOrder: Opt<string[]> = [];

  @Field(() => DateTime, 'When the application was last updated.')
  @Column('datetime')
  updatedAt!: Date;

  /** Once set, it is gone for every caller, while jobs wind up what it held. */
  @NullableColumn('datetime')
  deletedAt: Date | null = null;
}

export async function findApplication(em: EntityManager, id: string): Promise<Application | null> {
  const parsed = parseId(id);
  return parsed ? em.findOne(Application, { id: parsed, deletedAt: null }) : null;
}
