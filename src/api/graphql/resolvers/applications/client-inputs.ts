import type { JSONWebKeySet } from 'jose';
import { ID } from 'type-graphql';
import { MAX_REDIRECT_URIS } from '../../../../domain/applications/schemas.js';
import { ClientType, ExtraGrant } from '../../../../model/applications/client-row.js';
import { ABOUT_CLIENT as ABOUT } from '../../../../model/applications/client.js';
import { ABOUT_ACCESS } from '../../../../model/applications/resource-access.js';
import { Field, InputType, OptionalField } from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';

@InputType('A resource that a client may get tokens for with the grant CLIENT_CREDENTIALS.')
class ResourceAccessInput {
  @Field(() => ID, ABOUT_ACCESS.resourceId)
  resourceId!: string;

  @Field(() => [String], ABOUT_ACCESS.scopes)
  scopes!: string[];
}

@InputType('The settings that creating and updating a client share.')
abstract class ClientSettingsInput {
  @OptionalField(() => ClientType, `${ABOUT.type} At first, PUBLIC.`)
  type?: ClientType | null;

  @OptionalField(() => [String], `${ABOUT.redirectUris} ${MAX_REDIRECT_URIS} at most.`)
  redirectUris?: string[] | null;

  @OptionalField(() => [String], `${ABOUT.postLogoutRedirectUris} ${MAX_REDIRECT_URIS} at most.`)
  postLogoutRedirectUris?: string[] | null;

  @OptionalField(() => String, `${ABOUT.backchannelLogoutUri} Null removes it.`)
  backchannelLogoutUri?: string | null;

  @OptionalField(() => Boolean, `${ABOUT.requirePkce} At first, false.`)
  requirePkce?: boolean | null;

  @OptionalField(() => Boolean, `${ABOUT.idTokenOnRefresh} At first, false.`)
  idTokenOnRefresh?: boolean | null;

  @OptionalField(() => [ExtraGrant], `${ABOUT.grants} At first, none.`)
  grants?: ExtraGrant[] | null;

  @OptionalField(() => [ResourceAccessInput], `${ABOUT.resourceAccess} It replaces the whole list.`)
  resourceAccess?: ResourceAccessInput[] | null;

  @OptionalField(() => JsonObject, `${ABOUT.jwks} A private key is refused. Null removes it.`)
  jwks?: JSONWebKeySet | null;

  @OptionalField(() => String, `${ABOUT.jwksUri} Null removes it.`)
  jwksUri?: string | null;
}

@InputType('A new client.')
export class CreateClientInput extends ClientSettingsInput {
  @Field(() => String, ABOUT.name)
  name!: string;
}

@InputType('Changes to a client. What is left out stays.')
export class UpdateClientInput extends ClientSettingsInput {
  @OptionalField(() => String, ABOUT.name)
  name?: string | null;
}
