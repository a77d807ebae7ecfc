import { MAX_RESOURCE_SCOPES } from '../../../../domain/resources/schemas.js';
import { ABOUT_RESOURCE as ABOUT } from '../../../../model/applications/resource.js';
import { Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';

@InputType('A scope that a resource defines.')
class ResourceScopeInput {
  @Field(() => String, ABOUT.scopeName)
  name!: string;

  @OptionalField(() => String, ABOUT.scopeDescription)
  description?: string | null;
}

@InputType('The settings that creating and updating a resource share.')
abstract class ResourceSettingsInput {
  @OptionalField(() => [ResourceScopeInput], `${ABOUT.scopes} The limit is ${MAX_RESOURCE_SCOPES} scopes.`)
  scopes?: ResourceScopeInput[] | null;

  @OptionalField(
    () => Boolean,
    `${ABOUT.allowOutsideClients} The default for a new resource is false. ` +
      'Turning this off ends the resource’s third-party sessions.',
  )
  allowOutsideClients?: boolean | null;

  @OptionalField(
    () => [String],
    `${ABOUT.providers} A slug that you add takes effect at each user’s next login. ` +
      'To add a slug, an API key also needs the `provider_tokens` scope.',
  )
  providers?: string[] | null;
}

@InputType('The settings of the new resource.')
export class CreateResourceInput extends ResourceSettingsInput {
  @Field(() => String, ABOUT.url)
  url!: string;

  @Field(() => String, ABOUT.name)
  name!: string;
}

@InputType('Changes to a resource. Omitted fields keep their values.')
export class UpdateResourceInput extends ResourceSettingsInput {
  @OptionalField(() => String, ABOUT.url)
  url?: string | null;

  @OptionalField(() => String, ABOUT.name)
  name?: string | null;
}
