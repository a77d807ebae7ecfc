import { ID } from 'type-graphql';
import type { ListedProvider } from '../../../../domain/provider-settings/marketplace.js';
import { describedEnum, Field, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import type * as Catalog from '../../../../upstream/contract.js';

export const ProviderCategory = describedEnum<Catalog.ProviderCategory>(
  'ProviderCategory',
  'Kinds of provider.',
  {
    social: 'Consumer accounts and social networks.',
    developer: 'Code hosts and developer platforms.',
    enterprise: 'Identity providers that an organisation runs or rents.',
    productivity: 'Tools for work.',
    media: 'Music, video and creative services.',
    gaming: 'Game platforms.',
    commerce: 'Payments, shops and accounting.',
    generic: 'Any provider that speaks the standard.',
  },
);

const ConfigFieldKind = describedEnum<Catalog.ConfigField['kind']>(
  'ConfigFieldKind',
  'How a value is typed in.',
  {
    text: 'One line.',
    url: 'An address.',
    list: 'Several values.',
    multiline: 'Several lines.',
  },
);

const ConfigFieldLocation = describedEnum<Catalog.ConfigField['location']>(
  'ConfigFieldLocation',
  'Where a value goes in `ConfigureProviderInput`.',
  { credentials: 'In `clientId` or `clientSecret`.', settings: 'Under its name in `settings`.' },
);

@ObjectType('One input of a provider’s set-up form.')
class ConfigField implements Catalog.ConfigField {
  @Field(() => String, '`client_id`, `client_secret`, or a key of `settings`.')
  name!: string;

  @Field(() => String, 'What the provider calls it.')
  label!: string;

  @Field(() => String, 'What to put in it.')
  description!: string;

  @Field(() => ConfigFieldKind, 'How it is typed in.')
  kind!: Catalog.ConfigField['kind'];

  @Field(() => ConfigFieldLocation, 'Where it is sent.')
  location!: Catalog.ConfigField['location'];

  @Field(() => Boolean, 'Whether it must be given.')
  required!: boolean;

  @Field(() => Boolean, 'Whether it is write-only.')
  secret!: boolean;

  @Field(() => Boolean, 'If so, it changes only with a new secret, and while there are no connections.')
  namesHost!: boolean;

  @OptionalField(() => String, 'Its value when it is left out.')
  defaultValue!: string | null;

  @OptionalField(() => String, 'An example.')
  placeholder!: string | null;

  @OptionalField(() => [String], 'The only values that it can have. Null if it takes free text.')
  choices!: string[] | null;
}

@ObjectType('A service at which users can sign in.')
export class Provider implements ListedProvider {
  @Field(() => ID, 'Its id in the marketplace, such as `google`.')
  id!: string;

  @Field(() => String, 'The same as `id`.')
  identifier!: string;

  @Field(() => String, 'Its name.')
  name!: string;

  @Field(() => String, 'An SVG logo, served by Postern.')
  logoUrl!: string;

  @Field(() => ProviderCategory, 'What kind of provider it is.')
  category!: Catalog.ProviderCategory;

  @Field(() => String, 'What it is, in a sentence.')
  description!: string;

  @Field(() => [String], 'Other names by which a search of the marketplace finds it.')
  keywords!: string[];

  @Field(() => [String], 'The scopes that a new configuration asks for.')
  scopes!: string[];

  @Field(() => [ConfigField], 'Its set-up form.')
  configFields!: ConfigField[];

  @OptionalField(() => String, 'Where to register an application with it.')
  consoleUrl!: string | null;

  @Field(() => [String], 'What to do there, in order.')
  setupSteps!: string[];

  @Field(() => Boolean, 'Whether an application can configure it several times, each with its own slug.')
  allowsSeveral!: boolean;

  @Field(() => Boolean, 'Whether it can issue refresh tokens.')
  supportsRefresh!: boolean;

  @Field(() => Boolean, 'Whether Postern can revoke its tokens.')
  supportsRevocation!: boolean;

  @Field(() => Boolean, 'Whether phone apps can sign in with its ID tokens, by the grant `NATIVE_TOKEN`.')
  supportsNativeTokens!: boolean;

  @OptionalField(() => String, 'Completes “A group is …”. Null if Postern reads no groups from it.')
  groupFormat!: string | null;
}

@ObjectType('A provider, as one application’s marketplace offers it.')
export class MarketplaceEntry extends Provider {
  @Field(() => Boolean, 'Whether this application has configured it.')
  isConfigured!: boolean;
}
