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

@InputType('A new API key.')
class CreateApiKeyInput {
  @Field(() => String, 'What it is for.')
  name!: string;

  @Field(() => [ApiKeyScope], 'What it may do.')
  scopes!: ApiKeyScope[];
}

@ObjectType('The result of `createApiKey`.')
class CreateApiKeyPayload extends Payload {
  @OptionalField(() => ApiKey, 'The new key’s record.')
  apiKey?: ApiKey;

  @OptionalField(() => String, 'The key, to send as a Bearer token. It is never shown again.')
  key?: string;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `deleteApiKey`.')
class DeleteApiKeyPayload extends DeletionFromApplicationPayload {}

@Resolver(() => Application)
export class ApiKeyResolver {
  @FieldResolver(() => [ApiKey], 'Its API keys, oldest first. For owners.')
  async apiKeys(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<ApiKey[]> {
    await access.require('own', application.id);
    return loaders.allBy(ApiKey, 'applicationId').load(application.id);
  }

  @Mutation(() => CreateApiKeyPayload, 'Creates an API key. For owners.')
  async createApiKey(
    @IdArg('applicationId', 'The application that the key manages.') applicationId: string,
    @Arg('input', () => CreateApiKeyInput, 'Its name and scopes.') input: CreateApiKeyInput,
    @Ctx() context: Context,
  ): Result<CreateApiKeyPayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'own');
    const result = await commit(context, (change) => createApiKey(change, application.id, input));
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(() => DeleteApiKeyPayload, 'Deletes an API key, which stops working at once. For owners.')
  async deleteApiKey(
    @IdArg('id', 'The key.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteApiKeyPayload> {
    const { access } = context;
    const apiKey = await access.load(ApiKey, id, 'own');
    await commit(context, (change) => deleteApiKey(change, apiKey));
    return { ...deleted(apiKey), ...changedApplication(context, apiKey.applicationId) };
  }
}
