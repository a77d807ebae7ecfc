import { Int } from 'type-graphql';
import { MAX_ALLOWLIST_ENTRIES, MAX_REDIRECT_URIS } from '../../../../domain/applications/schemas.js';
import { MAX_CLAIMS_BYTES } from '../../../../domain/tokens/formats/custom-claims.js';
import {
  ABOUT,
  AccountFeature,
  AccountLinking,
  Environment,
  type CustomClaims,
} from '../../../../model/applications/application.js';
import { ClientType } from '../../../../model/applications/client-row.js';
import { Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';

@InputType('The settings that creating and updating an application share.')
abstract class ApplicationSettingsInput {
  @OptionalField(() => String, ABOUT.description)
  description?: string | null;

  @OptionalField(() => Environment, `${ABOUT.environment} The default for a new application is DEVELOPMENT.`)
  environment?: Environment | null;

  @OptionalField(() => [String], `${ABOUT.redirectUris} The limit is ${MAX_REDIRECT_URIS} URIs.`)
  redirectUris?: string[] | null;

  @OptionalField(() => ClientType, `${ABOUT.clientType} The default for a new application is PUBLIC.`)
  clientType?: ClientType | null;

  @OptionalField(() => Boolean, `${ABOUT.requirePkce} The default for a new application is false.`)
  requirePkce?: boolean | null;

  @OptionalField(
    () => AccountLinking,
    `${ABOUT.accountLinking} The default for a new application is VERIFIED_EMAIL.`,
  )
  accountLinking?: AccountLinking | null;

  @OptionalField(
    () => [String],
    `${ABOUT.allowlist} The limit is ${MAX_ALLOWLIST_ENTRIES} entries. Saving the ` +
      'allowlist ends the sessions of users who match no entry.',
  )
  allowlist?: string[] | null;

  @OptionalField(() => JsonObject, `${ABOUT.claims} The limit is ${MAX_CLAIMS_BYTES} bytes of JSON.`)
  claims?: CustomClaims | null;

  @OptionalField(
    () => Int,
    `${ABOUT.accessTokenTtl} The default for a new application is 15 minutes. The maximum is 1 day.`,
  )
  accessTokenTtl?: number | null;

  @OptionalField(() => Int, `${ABOUT.refreshTokenTtl} The default for a new application is 7 days.`)
  refreshTokenTtl?: number | null;

  @OptionalField(() => Int, `${ABOUT.sessionMaxAge} The default for a new application is 90 days.`)
  sessionMaxAge?: number | null;

  @OptionalField(
    () => Int,
    `${ABOUT.refreshGrace} The default for a new application is 10. The maximum is 60.`,
  )
  refreshGrace?: number | null;

  @OptionalField(() => Boolean, `${ABOUT.singleSignOn} The default for a new application is false.`)
  singleSignOn?: boolean | null;

  @OptionalField(
    () => Int,
    `${ABOUT.singleSignOnMaxAge} The default for a new application is 7 days. The maximum is 1 year.`,
  )
  singleSignOnMaxAge?: number | null;

  @OptionalField(() => [AccountFeature], `${ABOUT.accountFeatures} A new application has none by default.`)
  accountFeatures?: AccountFeature[] | null;

  @OptionalField(() => String, ABOUT.logoUrl)
  logoUrl?: string | null;

  @OptionalField(() => String, ABOUT.brandColor)
  brandColor?: string | null;

  @OptionalField(() => String, ABOUT.termsUrl)
  termsUrl?: string | null;

  @OptionalField(() => String, ABOUT.privacyUrl)
  privacyUrl?: string | null;

  @OptionalField(() => String, ABOUT.supportUrl)
  supportUrl?: string | null;
}

@InputType('The settings of the new application.')
export class CreateApplicationInput extends ApplicationSettingsInput {
  @Field(() => String, ABOUT.name)
  name!: string;
}

@InputType('Changes to an application. Omitted fields keep their values.')
export class UpdateApplicationInput extends ApplicationSettingsInput {
  @OptionalField(() => String, ABOUT.name)
  name?: string | null;

  @OptionalField(() => [String], ABOUT.providerOrder)
  providerOrder?: string[] | null;
}
