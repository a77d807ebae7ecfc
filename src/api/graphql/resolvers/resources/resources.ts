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
  @OptionalField(() => Resource, 'The resource as it now is.')
  resource?: Resource;
}

@ObjectType('A resource with a new secret.')
abstract class ResourceSecretPayload extends UpdateResourcePayload {
  @OptionalField(() => String, 'With its id, for introspection and the vault. It is never shown again.')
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
  @FieldResolver(() => Resource, 'The resource.')
  resource(@Root() { resourceId }: ResourceAccess, @Ctx() { access, loaders }: Context): Promise<Resource> {
    access.requireRead();
    return loaders.referenced(Resource, resourceId);
  }
}

@Resolver(() => Application)
export class ResourceResolver {
  @FieldResolver(() => [Resource], 'Its APIs and MCP servers that have tokens of their own, oldest first.')
  async resources(@Root() { id }: Application, @Ctx() { access, loaders }: Context): Promise<Resource[]> {
    await access.require('read', id);
    return loaders.allBy(Resource, 'applicationId', sql`deleted_at is null`).load(id);
  }

  @Mutation(
    () => CreateResourcePayload,
    `Adds a resource; ${MAX_RESOURCES} at most. Needs the right to configure.`,
  )
  async createResource(
    @IdArg('applicationId', 'The application.') applicationId: string,
    @Arg('input', () => CreateResourceInput, 'Its settings.') input: CreateResourceInput,
    @Ctx() context: Context,
  ): Result<CreateResourcePayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'configure');
    await access.requireToShareVault(application.id, input.providers ?? []);
    const result = await commit(context, (change) => createResource(change, application.id, input));
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(() => UpdateResourcePayload, 'Changes a resource. Needs the right to configure.')
  async updateResource(
    @IdArg('id', 'The resource.') id: string,
    @Arg('input', () => UpdateResourceInput, 'The changes.') input: UpdateResourceInput,
    @Ctx() context: Context,
  ): Result<UpdateResourcePayload> {
    const { access } = context;
    const found = await access.load(Resource, id, 'configure');
    const resource = await commit(context, (change) =>
      updateResource(change, found, input, (slugs) => access.requireToShareVault(found.applicationId, slugs)),
    );
    return { resource };
  }

  @Mutation(() => RotateResourceSecretPayload, 'Gives a resource a new secret. Needs the right to configure.')
  async rotateResourceSecret(
    @IdArg('id', 'The resource.') id: string,
    @OptionalArg(
      'oldSecretTtl',
      () => Int,
      'Seconds for which the old one works: a day by default, 30 days at most.',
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
    'Deletes a resource, and ends its sessions. Needs the right to configure.',
  )
  async deleteResource(
    @IdArg('id', 'The resource.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteResourcePayload> {
    const { access } = context;
    const found = await access.load(Resource, id, 'configure');
    await commit(context, (change) => deleteResource(change, found));
    return { ...deleted(found), ...changedApplication(context, found.applicationId) };
  }
}
