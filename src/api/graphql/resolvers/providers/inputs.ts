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
  'Who owns the OAuth app that is registered at the provider.',
  {
    byoa: 'Bring your own application. You register your own OAuth app at the provider.',
  },
);
export type ConfigurationMode = EnumValue<typeof ConfigurationMode>;

@InputType('The settings that configuring and updating a provider share.')
abstract class ProviderSettingsInput {
  @OptionalField(
    () => String,
    `${ABOUT.slug} You can choose a custom slug only if the provider’s \`allowsSeveral\` is true.`,
  )
  slug?: string | null;

  @OptionalField(() => String, ABOUT.clientId)
  clientId?: string | null;

  @OptionalField(
    () => String,
    'The client secret that the provider issued. It is encrypted at rest and never returned.',
  )
  clientSecret?: string | null;

  @OptionalField(() => JsonObject, `${ABOUT.settings} Set a key to null to clear that setting.`)
  settings?: Record<string, unknown> | null;

  @OptionalField(
    () => [String],
    `${ABOUT.scopes} Send null to use the provider’s default scopes. An entry can ` +
      'contain several scopes, separated by spaces or commas.',
  )
  scopes?: string[] | null;

  @OptionalField(() => [String], ABOUT.optionalScopes)
  optionalScopes?: string[] | null;

  @OptionalField(() => [String], ABOUT.groups)
  groups?: string[] | null;

  @OptionalField(() => String, ABOUT.displayName)
  displayName?: string | null;

  @OptionalField(
    () => Boolean,
    `${ABOUT.autoProvision} The default for a new provider configuration is true.`,
  )
  autoProvision?: boolean | null;

  @OptionalField(() => Boolean, ABOUT.trustEmail)
  trustEmail?: boolean | null;

  @OptionalField(
    () => Boolean,
    `${ABOUT.keepTokensFresh} The default for a new provider configuration is false.`,
  )
  keepTokensFresh?: boolean | null;

  @OptionalField(() => Boolean, `${ABOUT.isEnabled} The default for a new provider configuration is true.`)
  isEnabled?: boolean | null;

  @OptionalField(
    () => [String],
    `${ABOUT.emailDomains} You can also send domains in Unicode. The limit is 100 domains.`,
  )
  emailDomains?: string[] | null;

  @OptionalField(() => Boolean, `${ABOUT.isListed} The default for a new provider configuration is true.`)
  isListed?: boolean | null;

  @OptionalField(
    () => Boolean,
    `${ABOUT.isRequiredForDomains} The default for a new provider configuration is false.`,
  )
  isRequiredForDomains?: boolean | null;
}

@InputType('The settings of a new provider configuration.')
export class ConfigureProviderInput extends ProviderSettingsInput {
  @Field(() => ID, ABOUT.providerId)
  providerId!: string;

  @OptionalField(
    () => ConfigurationMode,
    'Who owns the OAuth app that is registered at the provider. BYOA is the only mode.',
  )
  configurationMode?: ConfigurationMode | null;
}

@InputType(
  'Changes to a provider configuration. Omitted fields keep their values, ' +
    'including the client secret and individual keys of `settings`.',
)
export class UpdateProviderInput extends ProviderSettingsInput {}
