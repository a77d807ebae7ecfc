import { Entity, Index, type Opt } from '@mikro-orm/core';
import { ID } from 'type-graphql';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import type { ProviderSettings, ProviderCredentials } from '../../upstream/contract.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime, JsonObject } from '../kit/scalars.js';
import { Application } from './application.js';
import type { TestReport } from './test-report.js';

export const PROVIDER_CONFIGS = 'provider_configs';

/** Shared by the type and its inputs. */
export const ABOUT = {
  providerId: 'The provider’s ID in the marketplace, such as `google`.',
  slug: 'The provider configuration’s name in URLs and in the `provider` parameter. The slug cannot be changed.',
  displayName: 'The name on the sign-in button. If it is not set, the button shows the provider’s name.',
  clientId: 'The client ID that the provider issued.',
  scopes: 'The scopes that Postern requests from the provider at every login.',
  optionalScopes: 'Additional provider scopes that a login can request with the `provider_scope` parameter.',
  settings:
    'The provider-specific settings, which the provider’s ' +
    '`configFields` describe. Secret settings are write-only.',
  groups:
    'The provider groups whose membership Postern checks, in the format that ' +
    '`Provider.groupFormat` describes. If groups are set, logins also request the ' +
    'scopes and the refresh token that the check needs.',
  autoProvision:
    'Whether a first login with this provider creates a new user. If ' +
    'false, new users cannot sign up with this provider.',
  trustEmail:
    'Whether to treat email addresses from this provider as verified (true) or unverified ' +
    '(false). If null, Postern uses its built-in rule for the provider.',
  keepTokensFresh:
    'Whether Postern requests refresh tokens from the provider, and ' +
    'refreshes access tokens before they expire.',
  isEnabled:
    'Whether users can sign in with this provider configuration. Test logins work even if it is disabled.',
  emailDomains:
    'The email domains that belong to this provider, in Punycode. If any are set, an email address from ' +
    'the provider can be verified only if it is in one of these domains. A `login_hint` in one of these ' +
    'domains sends the user to this provider. List each subdomain separately.',
  isListed: 'Whether the sign-in page shows a button for this provider configuration.',
  isRequiredForDomains:
    'Whether users with an email address in one of the `emailDomains` must sign in with this provider.',
};

@Entity({ tableName: PROVIDER_CONFIGS })
@Index({ properties: ['applicationId'] })
@Index({
  name: 'provider_configs_slug_unique',
  expression:
    'create unique index provider_configs_slug_unique on provider_configs (application_id, slug) where deleted_at is null',
})
@Index({
  name: 'provider_configs_listed_index',
  expression:
    'create index provider_configs_listed_index on provider_configs (application_id) where is_listed and deleted_at is null',
})
@Index({
  name: 'provider_configs_required_index',
  expression:
    'create index provider_configs_required_index on provider_configs (application_id) where is_required_for_domains and deleted_at is null',
})
@ObjectType(
  'A provider configuration, which holds an application’s credentials and settings for one provider.',
)
export class ProviderConfig extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => ID, ABOUT.providerId)
  @Column('text')
  providerId!: string;

  @Field(() => String, ABOUT.slug)
  @Column('text')
  slug!: string;

  @OptionalField(() => String, ABOUT.displayName)
  @NullableColumn('text')
  displayName: string | null = null;

  @Field(() => String, ABOUT.clientId)
  @Column('text')
  clientId!: string;

  @Column('text')
  sealed!: Sealed<ProviderCredentials['secrets']>;

  @Field(() => [String], ABOUT.scopes)
  @Column('json')
  scopes!: string[];

  @Field(() => [String], ABOUT.optionalScopes)
  @Column('json')
  optionalScopes: Opt<string[]> = [];

  @Field(() => JsonObject, ABOUT.settings)
  @Column('json')
  settings!: ProviderSettings;

  @Field(() => [String], ABOUT.groups)
  @JsonColumn('[]')
  groups: Opt<string[]> = [];

  @Field(() => Boolean, ABOUT.autoProvision)
  @Column('boolean')
  autoProvision: Opt<boolean> = true;

  @OptionalField(() => Boolean, ABOUT.trustEmail)
  @NullableColumn('boolean')
  trustEmail: boolean | null = null;

  @Field(() => Boolean, ABOUT.keepTokensFresh)
  @Column('boolean')
  keepTokensFresh: Opt<boolean> = false;

  @Field(() => Boolean, ABOUT.isEnabled)
  @Column('boolean')
  isEnabled: Opt<boolean> = true;

  @Field(() => [String], ABOUT.emailDomains)
  @JsonColumn('[]')
  emailDomains: Opt<string[]> = [];

  @Field(() => Boolean, ABOUT.isListed)
  @Column('boolean')
  isListed: Opt<boolean> = true;

  @Field(() => Boolean, ABOUT.isRequiredForDomains)
  @Column('boolean')
  isRequiredForDomains: Opt<boolean> = false;

  @NullableColumn('json')
  lastTest: TestReport | null = null;

  @Field(() => DateTime, 'When the provider configuration was last updated.')
  @Column('datetime')
  updatedAt!: Date;

  /** A deleted configuration stays, unseen, until its secret has served to revoke its connections. */
  @NullableColumn('datetime')
  deletedAt: Date | null = null;
}

/** Of these names at the provider, those that it looks for, as `slug:name`. */
export function groupsAt({ slug, groups }: ProviderConfig, names: string[] = groups): string[] {
  return groups.filter((name) => names.includes(name)).map((name) => `${slug}:${name}`);
}

/** What a login remembers of the configuration that it used, to compare at its commit. */
export interface ConfigSnapshot {
  hostSettings: string | null;
  providerClientId: string | null;
  identitySettingsHash: string | null;
}
