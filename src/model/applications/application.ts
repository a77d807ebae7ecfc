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

export const Environment = describedEnum('Environment', 'What an application is used for.', {
  development: 'Work in progress.',
  staging: 'A rehearsal of production.',
  production:
    'Real users. Logins that return to a loopback address need PKCE, and no redirect URI may have a `*`.',
});
export type Environment = EnumValue<typeof Environment>;

export const AccountLinking = describedEnum(
  'AccountLinking',
  'What happens when a new identity brings the verified address of an existing user.',
  {
    verified_email: 'It is linked to that user.',
    manual: 'The login is refused with `ACCOUNT_EXISTS`. The user can sign in as before and link it.',
  },
);
export type AccountLinking = EnumValue<typeof AccountLinking>;

export const AccountFeature = describedEnum(
  'AccountFeature',
  'Something that users can do for themselves, on the account page and through `/graphql/account`.',
  {
    connections: 'Users see, link and unlink their accounts at providers.',
    sessions: 'Users see and end their sessions, and disconnect the third-party apps that they authorized.',
    deletion: 'Users delete their own account.',
  },
);
export type AccountFeature = EnumValue<typeof AccountFeature>;

/** Shared by the type and its inputs. */
export const ABOUT = {
  name: 'Shown to users on the sign-in pages.',
  description: 'A note for admins.',
  environment: 'What it is used for.',
  redirectUris: 'Where the default client’s logins may return. They match as `Client.redirectUris` says.',
  clientType: 'Whether the default client has a secret.',
  requirePkce: 'Whether every login of the default client needs PKCE.',
  accountLinking: 'Whether identities with the same verified address become one user.',
  allowlist:
    'Who may sign in: verified addresses, `@example.com` domains and `slug:name` groups. A user must fit one ' +
    'entry. Empty admits everyone.',
  claims: 'Added to every user’s access tokens, ID tokens and userinfo, keys as they are. A user’s own win.',
  accessTokenTtl: 'How long an access token lasts, in seconds.',
  refreshTokenTtl: 'How long a session lasts since its last refresh, in seconds.',
  sessionMaxAge: 'How long a session lasts at most, in seconds.',
  refreshGrace: 'For how many seconds a replaced refresh token still returns its successor. 0 is strict.',
  singleSignOn:
    'Whether one login in a browser serves all of its clients, and one logout signs out of them all.',
  singleSignOnMaxAge:
    'For how many seconds after a login at the provider a browser is signed in without another. `sessionMaxAge` limits it too.',
  accountFeatures:
    'What users can do for themselves. While this is empty, the account page and the account API are off.',
  logoUrl: 'An https address of the logo on the sign-in pages.',
  brandColor: 'The colour of the sign-in pages, as `#rrggbb`.',
  termsUrl: 'An https address of its terms, linked from the pages on which users decide to sign in.',
  privacyUrl: 'An https address of its privacy policy, linked beside the terms.',
  supportUrl: 'An https or `mailto:` address at which users get help, linked from error pages.',
  providerOrder: 'Slugs of configurations, in the order of their buttons. The others follow, oldest first.',
};

@Entity({ tableName: 'applications' })
@ObjectType(
  'Something that signs its users in through Postern. Its id is the `client_id` of its default client.',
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

  @Field(() => DateTime, 'When it was last changed.')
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
