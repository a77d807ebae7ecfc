import { Ctx, Int, Resolver, Root } from 'type-graphql';
import {
  createResource,
  deleteResource,
  MAX_RESOURCES,
  rotateResourceSecret,
  updateResource,
} from '../../../../domain/resources/service.js';
import { Application } from '../../../../model/applications/application.js';
import { ResourceAccess } from '../../../../model/applications/resource-access.js';
import { Resource } from '../../../../model/applications/resource.js';
import {
  Arg,
  FieldResolver,
  IdArg,
  ObjectType,
  OptionalArg,
  OptionalField,
} from '../../../../model/kit/decorators.js';
import { sql } from '../../../../platform/sql.js';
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
import { CreateResourceInput, UpdateResourceInput } from './inputs.js';

@ObjectType('The result of `updateResource`.')
class UpdateResourcePayload extends Payload {
  @OptionalField(() => Resource, 'The resource after the change.')
  resource?: Resource;
}

@ObjectType('A resource with a new secret.')
abstract class ResourceSecretPayload extends UpdateResourcePayload {
  @OptionalField(
    () => String,
    'The resource’s secret. The resource sends it with its ID to introspect ' +
      'tokens and to get provider tokens. It is never shown again.',
  )
  secret?: string;
}

@ObjectType('The result of `createResource`.')
class CreateResourcePayload extends ResourceSecretPayload {
  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `rotateResourceSecret`.')
class RotateResourceSecretPayload extends ResourceSecretPayload {}

@ObjectType('The result of `deleteResource`.')
class DeleteResourcePayload extends DeletionFromApplicationPayload {}

@Resolver(() => ResourceAccess)
export class ResourceAccessResolver {
  @FieldResolver(() => Resource, 'The resource that the client can get tokens for.')
  resource(@Root() { resourceId }: ResourceAccess, @Ctx() { access, loaders }: Context): Promise<Resource> {
    access.requireRead();
    return loaders.referenced(Resource, resourceId);
  }
}

@Resolver(() => Application)
export class ResourceResolver {
  @FieldResolver(
    () => [Resource],
    'The application’s resources, oldest first. A resource is an API ' +
      'or MCP server with its own access tokens.',
  )
  async resources(@Root() { id }: Application, @Ctx() { access, loaders }: Context): Promise<Resource[]> {
    await access.require('read', id);
    return loaders.allBy(Resource, 'applicationId', sql`deleted_at is null`).load(id);
  }

  @Mutation(
    () => CreateResourcePayload,
    'Adds a resource (an API or MCP server) to an application. The limit is ' +
      `${MAX_RESOURCES} resources. Requires the \`configure\` permission.`,
  )
  async createResource(
    @IdArg('applicationId', 'The ID of the application.') applicationId: string,
    @Arg('input', () => CreateResourceInput, 'The settings of the new resource.') input: CreateResourceInput,
    @Ctx() context: Context,
  ): Result<CreateResourcePayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'configure');
    await access.requireToShareVault(application.id, input.providers ?? []);
    const result = await commit(context, (change) => createResource(change, application.id, input));
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(() => UpdateResourcePayload, 'Updates a resource. Requires the `configure` permission.')
  async updateResource(
    @IdArg('id', 'The ID of the resource.') id: string,
    @Arg('input', () => UpdateResourceInput, 'The fields to change.') input: UpdateResourceInput,
    @Ctx() context: Context,
  ): Result<UpdateResourcePayload> {
    const { access } = context;
    const found = await access.load(Resource, id, 'configure');
    const resource = await commit(context, (change) =>
      updateResource(change, found, input, (slugs) => access.requireToShareVault(found.applicationId, slugs)),
    );
    return { resource };
  }

  @Mutation(
    () => RotateResourceSecretPayload,
    'Generates a new secret for a resource. Requires the `configure` permission. ' +
      'If the resource has `providers`, an API key also needs the `provider_tokens` scope.',
  )
  async rotateResourceSecret(
    @IdArg('id', 'The ID of the resource.') id: string,
    @OptionalArg(
      'oldSecretTtl',
      () => Int,
      'How long the previous secret keeps working, in seconds. The default is 1 day and the maximum is 30 days.',
    )
    oldSecretTtl: number | null | undefined,
    @Ctx() context: Context,
  ): Result<RotateResourceSecretPayload> {
    const { access } = context;
    const found = await access.load(Resource, id, 'configure');
    return commit(context, (change) =>
      rotateResourceSecret(change, found, { oldSecretTtl }, (slugs) =>
        access.requireToShareVault(found.applicationId, slugs),
      ),
    );
  }

  @Mutation(
    () => DeleteResourcePayload,
    'Deletes a resource and ends its sessions. Requires the `configure` permission.',
  )
  async deleteResource(
    @IdArg('id', 'The ID of the resource.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteResourcePayload> {
    const { access } = context;
    const found = await access.load(Resource, id, 'configure');
    await commit(context, (change) => deleteResource(change, found));
    return { ...deleted(found), ...changedApplication(context, found.applicationId) };
  }
}
