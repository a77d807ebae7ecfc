import { ID } from 'type-graphql';
import type { ListedProvider } from '../../../../domain/provider-settings/marketplace.js';
import { describedEnum, Field, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import type * as Catalog from '../../../../upstream/contract.js';

export const ProviderCategory = describedEnum<Catalog.ProviderCategory>(
  'ProviderCategory',
  'The category of a provider in the marketplace.',
  {
    social: 'Consumer accounts and social networks.',
    developer: 'Code hosts and developer platforms.',
    enterprise: 'Identity providers that an organisation runs or rents.',
    productivity: 'Productivity and workplace tools.',
    media: 'Music, video and creative services.',
    gaming: 'Game platforms.',
    commerce: 'Payments, shops and accounting.',
    generic: 'Generic entries for any provider that implements the standard protocol.',
  },
);

const ConfigFieldKind = describedEnum<Catalog.ConfigField['kind']>(
  'ConfigFieldKind',
  'The kind of input that a set-up form field takes.',
  {
    text: 'A single line of text.',
    url: 'A URL.',
    list: 'A list of values.',
    multiline: 'Multiple lines of text.',
  },
);

const ConfigFieldLocation = describedEnum<Catalog.ConfigField['location']>(
  'ConfigFieldLocation',
  'Where to send a set-up form field’s value in `ConfigureProviderInput`.',
  {
    credentials: 'Send the value in `clientId` or `clientSecret`.',
    settings: 'Send the value in `settings`, with the field’s name as the key.',
  },
);

@ObjectType('A field of a provider’s set-up form.')
class ConfigField implements Catalog.ConfigField {
  @Field(() => String, 'The field’s name, which is `client_id`, `client_secret` or a key of `settings`.')
  name!: string;

  @Field(() => String, 'The field’s label, in the provider’s own terminology.')
  label!: string;

  @Field(() => String, 'Help text that explains what to enter in the field.')
  description!: string;

  @Field(() => ConfigFieldKind, 'The kind of input that a set-up form field takes.')
  kind!: Catalog.ConfigField['kind'];

  @Field(() => ConfigFieldLocation, 'Where to send a set-up form field’s value in `ConfigureProviderInput`.')
  location!: Catalog.ConfigField['location'];

  @Field(() => Boolean, 'Whether the field is required.')
  required!: boolean;

  @Field(() => Boolean, 'Whether the field’s value is secret. Secret values are write-only.')
  secret!: boolean;

  @Field(
    () => Boolean,
    'Whether the field determines which server receives the credentials. Such a field can be changed ' +
      'only together with a new secret, and only while the provider configuration has no connections.',
  )
  namesHost!: boolean;

  @OptionalField(() => String, 'The value that is used if the field is omitted.')
  defaultValue!: string | null;

  @OptionalField(() => String, 'An example value for the field.')
  placeholder!: string | null;

  @OptionalField(() => [String], 'The allowed values of the field. Null if the field accepts free text.')
  choices!: string[] | null;
}

@ObjectType('An identity provider that users can sign in with, such as Google or GitHub.')
export class Provider implements ListedProvider {
  @Field(() => ID, 'The provider’s ID in the marketplace, such as `google`.')
  id!: string;

  @Field(() => String, 'The provider’s ID. It has the same value as `id`.')
  identifier!: string;

  @Field(() => String, 'The provider’s name.')
  name!: string;

  @Field(() => String, 'The URL of the provider’s SVG logo, which Postern serves.')
  logoUrl!: string;

  @Field(() => ProviderCategory, 'The provider’s category in the marketplace.')
  category!: Catalog.ProviderCategory;

  @Field(() => String, 'A one-sentence description of the provider.')
  description!: string;

  @Field(() => [String], 'Additional search terms that find the provider in the marketplace.')
  keywords!: string[];

  @Field(() => [String], 'The scopes that a new provider configuration requests by default.')
  scopes!: string[];

  @Field(() => [ConfigField], 'The fields of the provider’s set-up form.')
  configFields!: ConfigField[];

  @OptionalField(
    () => String,
    'The URL of the provider’s developer console, where you register an OAuth app.',
  )
  consoleUrl!: string | null;

  @Field(() => [String], 'The steps for registering an OAuth app at the provider, in order.')
  setupSteps!: string[];

  @Field(
    () => Boolean,
    'Whether an application can have several configurations of this provider, each with its own slug.',
  )
  allowsSeveral!: boolean;

  @Field(() => Boolean, 'Whether the provider can issue refresh tokens.')
  supportsRefresh!: boolean;

  @Field(() => Boolean, 'Whether Postern can revoke tokens at the provider.')
  supportsRevocation!: boolean;

  @Field(
    () => Boolean,
    'Whether mobile apps can use native sign-in with this provider, by ' +
      'exchanging its ID token (the `NATIVE_TOKEN` grant).',
  )
  supportsNativeTokens!: boolean;

  @OptionalField(
    () => String,
    'How to write a group for this provider, as a phrase that completes the sentence “A ' +
      'group is …”. Null if Postern does not read groups from the provider.',
  )
  groupFormat!: string | null;
}

@ObjectType('A provider as it appears in an application’s marketplace.')
export class MarketplaceEntry extends Provider {
  @Field(() => Boolean, 'Whether the application has configured this provider.')
  isConfigured!: boolean;
}
