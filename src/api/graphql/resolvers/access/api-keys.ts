import { Ctx, Resolver, Root } from 'type-graphql';
import { createApiKey, deleteApiKey } from '../../../../domain/access/api-keys.js';
import { ApiKey, ApiKeyScope } from '../../../../model/admins/api-key.js';
import { Application } from '../../../../model/applications/application.js';
import {
  Arg,
  Field,
  FieldResolver,
  IdArg,
  InputType,
  ObjectType,
  OptionalField,
} from '../../../../model/kit/decorators.js';
import { commit } from '../../kit/commit.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import {
  ChangedApplication,
  changedApplication,
  deleted,
  DeletionFromApplicationPayload,
  type Later,
} from '../../kit/payloads.js';

@InputType('The settings of a new API key.')
class CreateApiKeyInput {
  @Field(() => String, 'A name that says what the API key is for.')
  name!: string;

  @Field(() => [ApiKeyScope], 'The permissions that the API key has.')
  scopes!: ApiKeyScope[];
}

@ObjectType('The result of `createApiKey`.')
class CreateApiKeyPayload extends Payload {
  @OptionalField(() => ApiKey, 'The new API key’s details. The key itself is in `key`.')
  apiKey?: ApiKey;

  @OptionalField(() => String, 'The secret API key, to send as a Bearer token. It is never shown again.')
  key?: string;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `deleteApiKey`.')
class DeleteApiKeyPayload extends DeletionFromApplicationPayload {}

@Resolver(() => Application)
export class ApiKeyResolver {
  @FieldResolver(() => [ApiKey], 'The application’s API keys, oldest first. Requires the owner role.')
  async apiKeys(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<ApiKey[]> {
    await access.require('own', application.id);
    return loaders.allBy(ApiKey, 'applicationId').load(application.id);
  }

  @Mutation(() => CreateApiKeyPayload, 'Creates an API key. Requires the owner role.')
  async createApiKey(
    @IdArg('applicationId', 'The ID of the application that the API key manages.') applicationId: string,
    @Arg('input', () => CreateApiKeyInput, 'The API key’s name and scopes.') input: CreateApiKeyInput,
    @Ctx() context: Context,
  ): Result<CreateApiKeyPayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'own');
    const result = await commit(context, (change) => createApiKey(change, application.id, input));
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(
    () => DeleteApiKeyPayload,
    'Deletes an API key. The key stops working immediately. Requires the owner role.',
  )
  async deleteApiKey(
    @IdArg('id', 'The ID of the API key.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteApiKeyPayload> {
    const { access } = context;
    const apiKey = await access.load(ApiKey, id, 'own');
    await commit(context, (change) => deleteApiKey(change, apiKey));
    return { ...deleted(apiKey), ...changedApplication(context, apiKey.applicationId) };
  }
}
