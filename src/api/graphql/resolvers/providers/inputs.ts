import { ID } from 'type-graphql';
import { ABOUT } from '../../../../model/applications/provider-config.js';
import {
  describedEnum,
  Field,
  InputType,
  OptionalField,
  type EnumValue,
} from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';

export const ConfigurationMode = describedEnum(
  'ConfigurationMode',
  'Whose registration at the provider is used.',
  {
    byoa: 'Bring your own application: the registration is yours.',
  },
);
export type ConfigurationMode = EnumValue<typeof ConfigurationMode>;

@InputType('The settings that configuring and updating a provider share.')
abstract class ProviderSettingsInput {
  @OptionalField(
    () => String,
    `${ABOUT.slug} Only providers with \`allowsSeveral\` can have one of their own.`,
  )
  slug?: string | null;

  @OptionalField(() => String, ABOUT.clientId)
  clientId?: string | null;

  @OptionalField(() => String, 'The client secret that the provider issued. It is sealed, and never shown.')
  clientSecret?: string | null;

  @OptionalField(() => JsonObject, `${ABOUT.settings} A key set to null is cleared.`)
  settings?: Record<string, unknown> | null;

  @OptionalField(() => [String], `${ABOUT.scopes} Null means the catalog’s. Spaces and commas separate too.`)
  scopes?: string[] | null;

  @OptionalField(() => [String], ABOUT.optionalScopes)
  optionalScopes?: string[] | null;

  @OptionalField(() => [String], ABOUT.groups)
  groups?: string[] | null;

  @OptionalField(() => String, ABOUT.displayName)
  displayName?: string | null;

  @OptionalField(() => Boolean, `${ABOUT.autoProvision} At first, true.`)
  autoProvision?: boolean | null;

  @OptionalField(() => Boolean, ABOUT.trustEmail)
  trustEmail?: boolean | null;

  @OptionalField(() => Boolean, `${ABOUT.keepTokensFresh} At first, false.`)
  keepTokensFresh?: boolean | null;

  @OptionalField(() => Boolean, `${ABOUT.isEnabled} At first, true.`)
  isEnabled?: boolean | null;

  @OptionalField(() => [String], `${ABOUT.emailDomains} Unicode is accepted too. 100 at most.`)
  emailDomains?: string[] | null;

  @OptionalField(() => Boolean, `${ABOUT.isListed} At first, true.`)
  isListed?: boolean | null;

  @OptionalField(() => Boolean, `${ABOUT.isRequiredForDomains} At first, false.`)
  isRequiredForDomains?: boolean | null;
}

@InputType('A new configuration of a provider.')
export class ConfigureProviderInput extends ProviderSettingsInput {
  @Field(() => ID, ABOUT.providerId)
  providerId!: string;

  @OptionalField(() => ConfigurationMode, 'Whose registration is used. There is one mode.')
  configurationMode?: ConfigurationMode | null;
}

@InputType('Changes to a configuration. What is left out stays, the secret and single settings too.')
export class UpdateProviderInput extends ProviderSettingsInput {}
