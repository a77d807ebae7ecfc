import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  createClient,
  deleteClient,
  MAX_ADDED_CLIENTS,
  rotateClientSecret,
  updateClient,
} from '../../../../domain/applications/clients.js';
import { ClientRow, ClientType } from '../../../../model/applications/client-row.js';
import { ABOUT, Application } from '../../../../model/applications/application.js';
import { Client } from '../../../../model/applications/client.js';
import {
  Arg,
  FieldResolver,
  IdArg,
  ObjectType,
  OptionalArg,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { DateTime } from '../../../../model/kit/scalars.js';
import { notFound } from '../../../../platform/errors/problem.js';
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
import { CreateClientInput, UpdateClientInput } from './client-inputs.js';

@ObjectType('A client that was saved.')
abstract class SavedClientPayload extends Payload {
  @OptionalField(() => Client, 'The client after the change.')
  client?: Client;

  @OptionalField(
    () => String,
    'The client secret, if this mutation generated a secret. It is never shown again.',
  )
  clientSecret?: string | null;
}

@ObjectType('The result of `createClient`.')
class CreateClientPayload extends SavedClientPayload {
  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `updateClient`.')
class UpdateClientPayload extends SavedClientPayload {
  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `rotateClientSecret`.')
class RotateClientSecretPayload extends SavedClientPayload {
  @OptionalField(() => Application, 'The application after the change.')
  application?: Application;
}

@ObjectType('The result of `deleteClient`.')
class DeleteClientPayload extends DeletionFromApplicationPayload {}

@Resolver(() => Application)
export class ClientResolver {
  @FieldResolver(
    () => [Client],
    'The application’s first-party clients. The default client comes ' +
      'first, followed by the other clients, oldest first.',
  )
  async clients(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<Client[]> {
    await access.require('read', application.id);
    const rows = await loaders
      .allBy(ClientRow, 'applicationId', sql`outside_id is null`)
      .load(application.id);
    return rows
      .filter((row) => !row.deletedAt)
      .map((row) => new Client(application, row))
      .sort((first, second) => Number(second.isDefault) - Number(first.isDefault));
  }

  @FieldResolver(() => [String], ABOUT.redirectUris)
  async redirectUris(@Root() { id }: Application, @Ctx() { loaders }: Context): Promise<string[]> {
    return (await loaders.referenced(ClientRow, id)).redirectUris;
  }

  @FieldResolver(() => ClientType, ABOUT.clientType)
  async clientType(@Root() { id }: Application, @Ctx() { loaders }: Context): Promise<ClientType> {
    return (await loaders.referenced(ClientRow, id)).clientType;
  }

  @FieldResolver(() => Boolean, ABOUT.requirePkce)
  async requirePkce(@Root() { id }: Application, @Ctx() { loaders }: Context): Promise<boolean> {
    return (await loaders.referenced(ClientRow, id)).requirePkce;
  }

  @OptionalFieldResolver(
    () => DateTime,
    'When the default client’s previous secret stops working after a rotation.',
  )
  async previousSecretExpiresAt(
    @Root() { id }: Application,
    @Ctx() { loaders }: Context,
  ): Promise<Date | null> {
    return (await loaders.referenced(ClientRow, id)).previousSecretExpiresAt;
  }

  @Mutation(
    () => CreateClientPayload,
    'Adds a client to an application. All of an application’s clients share its users. You can add ' +
      `up to ${MAX_ADDED_CLIENTS} clients. Requires the \`configure\` permission.`,
  )
  async createClient(
    @IdArg('applicationId', 'The ID of the application.') applicationId: string,
    @Arg('input', () => CreateClientInput, 'The settings of the new client.') input: CreateClientInput,
    @Ctx() context: Context,
  ): Result<CreateClientPayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'configure');
    const result = await commit(context, (change) => createClient(change, application.id, input));
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(
    () => UpdateClientPayload,
    'Updates a client, which can be the default client. Requires the `configure` permission.',
  )
  async updateClient(
    @IdArg('id', 'The client ID.') id: string,
    @Arg('input', () => UpdateClientInput, 'The fields to change.') input: UpdateClientInput,
    @Ctx() context: Context,
  ): Result<UpdateClientPayload> {
    const { access } = context;
    const client = await access.client(id, 'configure');
    const saved = await commit(context, (change) => updateClient(change, client, input));
    return { ...saved, ...changedApplication(context, client.application.id) };
  }

  @Mutation(
    () => RotateClientSecretPayload,
    'Generates a new secret for a confidential client. Requires the `configure` permission.',
  )
  async rotateClientSecret(
    @IdArg('applicationId', 'The ID of the application.') applicationId: string,
    @OptionalArg(
      'clientId',
      () => ID,
      'The ID of one of the application’s clients. Omit it to rotate the default client’s secret.',
    )
    clientId: string | null | undefined,
    @OptionalArg(
      'oldSecretTtl',
      () => Int,
      'How long the previous secret keeps working, in seconds. The default is 1 day and the maximum is 30 days.',
    )
    oldSecretTtl: number | null | undefined,
    @Ctx() context: Context,
  ): Result<RotateClientSecretPayload> {
    const { access } = context;
    const { id } = await access.application(applicationId, 'configure');
    const client = await access.client(clientId ?? id, 'configure');
    if (client.application.id !== id) throw notFound('Client');
    const saved = await commit(context, (change) => rotateClientSecret(change, client, { oldSecretTtl }));
    return { ...saved, application: saved.client.application };
  }

  @Mutation(
    () => DeleteClientPayload,
    'Deletes a client and ends its sessions. The default client cannot be ' +
      'deleted. Requires the `configure` permission.',
  )
  async deleteClient(
    @IdArg('id', 'The client ID.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteClientPayload> {
    const { access } = context;
    const client = await access.client(id, 'configure');
    await commit(context, (change) => deleteClient(change, client));
    return { ...deleted(client), ...changedApplication(context, client.application.id) };
  }
}
