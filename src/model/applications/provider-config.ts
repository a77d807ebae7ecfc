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
  providerId: 'The id of the marketplace entry, such as `google`.',
  slug: 'Its name in addresses and in the `provider` parameter. It never changes.',
  displayName: 'The name on the sign-in button, if not the provider’s own.',
  clientId: 'The client id that the provider issued.',
  scopes: 'The scopes asked of the provider at every login.',
  optionalScopes: 'Further scopes that a login may ask for with `provider_scope`.',
  settings: 'The provider’s own settings, as its `configFields` list them. Secret ones are write-only.',
  groups:
    'The groups to look for, written as `Provider.groupFormat` says. Logins then ask for the scopes and the ' +
    'refresh token that this needs.',
  autoProvision: 'Whether a first login creates a user.',
  trustEmail:
    'Counts this provider’s addresses as verified (true) or not (false). Null follows the catalog’s rule.',
  keepTokensFresh: 'Whether to ask for refresh tokens, and use them before the access tokens expire.',
  isEnabled: 'Whether users can sign in with it. Test logins work either way.',
  emailDomains:
    'The email domains that belong to this provider, in Punycode. If there are any, an email from it counts as ' +
    'verified only inside them, and a `login_hint` inside them leads to it. Subdomains are listed one by one.',
  isListed: 'Whether the sign-in page has a button for it.',
  isRequiredForDomains:
    'Whether users with an email in its `emailDomains` can sign in only with this provider.',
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
@ObjectType('An application’s own registration at a provider.')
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

  @Field(() => DateTime, 'When it was last changed.')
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
