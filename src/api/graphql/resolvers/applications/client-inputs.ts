import type { JSONWebKeySet } from 'jose';
import { ID } from 'type-graphql';
import { MAX_REDIRECT_URIS } from '../../../../domain/applications/schemas.js';
import { ClientType, ExtraGrant } from '../../../../model/applications/client-row.js';
import { ABOUT_CLIENT as ABOUT } from '../../../../model/applications/client.js';
import { ABOUT_ACCESS } from '../../../../model/applications/resource-access.js';
import { Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';

@InputType(
  'A resource that a machine-to-machine client can get tokens for with the client credentials grant.',
)
class ResourceAccessInput {
  @Field(() => ID, ABOUT_ACCESS.resourceId)
  resourceId!: string;

  @Field(() => [String], ABOUT_ACCESS.scopes)
  scopes!: string[];
}

@InputType('The settings that creating and updating a client share.')
abstract class ClientSettingsInput {
  @OptionalField(() => ClientType, `${ABOUT.type} The default for a new client is PUBLIC.`)
  type?: ClientType | null;

  @OptionalField(() => [String], `${ABOUT.redirectUris} The limit is ${MAX_REDIRECT_URIS} URIs.`)
  redirectUris?: string[] | null;

  @OptionalField(() => [String], `${ABOUT.postLogoutRedirectUris} The limit is ${MAX_REDIRECT_URIS} URIs.`)
  postLogoutRedirectUris?: string[] | null;

  @OptionalField(() => String, `${ABOUT.backchannelLogoutUri} Send null to remove the URL.`)
  backchannelLogoutUri?: string | null;

  @OptionalField(() => Boolean, `${ABOUT.requirePkce} The default for a new client is false.`)
  requirePkce?: boolean | null;

  @OptionalField(() => Boolean, `${ABOUT.idTokenOnRefresh} The default for a new client is false.`)
  idTokenOnRefresh?: boolean | null;

  @OptionalField(() => [ExtraGrant], `${ABOUT.grants} A new client has none by default.`)
  grants?: ExtraGrant[] | null;

  @OptionalField(() => [ResourceAccessInput], `${ABOUT.resourceAccess} The value replaces the whole list.`)
  resourceAccess?: ResourceAccessInput[] | null;

  @OptionalField(() => JsonObject, `${ABOUT.jwks} Private keys are rejected. Send null to remove the keys.`)
  jwks?: JSONWebKeySet | null;

  @OptionalField(() => String, `${ABOUT.jwksUri} Send null to remove the URL.`)
  jwksUri?: string | null;
}

@InputType('The settings of the new client.')
export class CreateClientInput extends ClientSettingsInput {
  @Field(() => String, ABOUT.name)
  name!: string;
}

@InputType('Changes to a client. Omitted fields keep their values.')
export class UpdateClientInput extends ClientSettingsInput {
  @OptionalField(() => String, ABOUT.name)
  name?: string | null;
}
