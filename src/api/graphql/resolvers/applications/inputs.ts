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

  @OptionalField(() => Environment, `${ABOUT.environment} At first, DEVELOPMENT.`)
  environment?: Environment | null;

  @OptionalField(() => [String], `${ABOUT.redirectUris} ${MAX_REDIRECT_URIS} at most.`)
  redirectUris?: string[] | null;

  @OptionalField(() => ClientType, `${ABOUT.clientType} At first, PUBLIC.`)
  clientType?: ClientType | null;

  @OptionalField(() => Boolean, `${ABOUT.requirePkce} At first, false.`)
  requirePkce?: boolean | null;

  @OptionalField(() => AccountLinking, `${ABOUT.accountLinking} At first, VERIFIED_EMAIL.`)
  accountLinking?: AccountLinking | null;

  @OptionalField(
    () => [String],
    `${ABOUT.allowlist} ${MAX_ALLOWLIST_ENTRIES} entries at most. Saving it ends the sessions of those who do not fit.`,
  )
  allowlist?: string[] | null;

  @OptionalField(() => JsonObject, `${ABOUT.claims} ${MAX_CLAIMS_BYTES} bytes of JSON at most.`)
  claims?: CustomClaims | null;

  @OptionalField(() => Int, `${ABOUT.accessTokenTtl} At first 15 minutes; a day at most.`)
  accessTokenTtl?: number | null;

  @OptionalField(() => Int, `${ABOUT.refreshTokenTtl} At first, 7 days.`)
  refreshTokenTtl?: number | null;

  @OptionalField(() => Int, `${ABOUT.sessionMaxAge} At first, 90 days.`)
  sessionMaxAge?: number | null;

  @OptionalField(() => Int, `${ABOUT.refreshGrace} At first 10; 60 at most.`)
  refreshGrace?: number | null;

  @OptionalField(() => Boolean, `${ABOUT.singleSignOn} At first, false.`)
  singleSignOn?: boolean | null;

  @OptionalField(() => Int, `${ABOUT.singleSignOnMaxAge} At first 7 days; a year at most.`)
  singleSignOnMaxAge?: number | null;

  @OptionalField(() => [AccountFeature], `${ABOUT.accountFeatures} At first, empty.`)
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

@InputType('A new application.')
export class CreateApplicationInput extends ApplicationSettingsInput {
  @Field(() => String, ABOUT.name)
  name!: string;
}

@InputType('Changes to an application. What is left out stays.')
export class UpdateApplicationInput extends ApplicationSettingsInput {
  @OptionalField(() => String, ABOUT.name)
  name?: string | null;

  @OptionalField(() => [String], ABOUT.providerOrder)
  providerOrder?: string[] | null;
}
