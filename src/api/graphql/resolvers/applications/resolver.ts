import { Args, Ctx, Query, Resolver, Root } from 'type-graphql';
import { accountUrl } from '../../../../domain/account/urls.js';
import {
  createApplication,
  deleteApplication,
  updateApplication,
} from '../../../../domain/applications/service.js';
import { Role } from '../../../../model/admins/member.js';
import { Application } from '../../../../model/applications/application.js';
import {
  Arg,
  FieldResolver,
  IdArg,
  ObjectType,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { Client } from '../../../../model/applications/client.js';
import { sql, type Sql } from '../../../../platform/sql.js';
import { commit } from '../../kit/commit.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';
import { deleted, DeletionPayload, LaterField, type Later } from '../../kit/payloads.js';
import { CreateApplicationInput, UpdateApplicationInput } from './inputs.js';

const ApplicationPage = pageTypeOf(Application, 'applications');

@ObjectType('An application that was saved.')
abstract class SavedApplicationPayload extends Payload {
  @OptionalField(() => Application, 'The application after the change.')
  application?: Application;

  @OptionalField(
    () => String,
    'The default client’s secret, if this mutation generated a secret. It is never shown again.',
  )
  clientSecret?: string | null;

  @LaterField(
    () => Client,
    'The application’s default client, which shares the application’s name and some of its settings.',
  )
  defaultClient?: Later<Client>;
}

@ObjectType('The result of `createApplication`.')
class CreateApplicationPayload extends SavedApplicationPayload {}

@ObjectType('The result of `updateApplication`.')
class UpdateApplicationPayload extends SavedApplicationPayload {}

@ObjectType('The result of `deleteApplication`.')
class DeleteApplicationPayload extends DeletionPayload {}

function defaultClientOf({ access }: Context, { id }: Application): Later<Client> {
  return async () => ((await access.mayRead(id)) ? access.findClient(id, 'read') : null);
}

@Resolver(() => Application)
export class ApplicationResolver {
  @Query(() => ApplicationPage, { description: 'The applications that the caller can read.' })
  async applications(
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<Application>> {
    const ids = await access.readableApplicationIds();
    const where = (): Sql => sql`id in (${ids}) and deleted_at is null`;
    return findPage(loaders, { entity: Application, where }, args);
  }

  @Query(() => Application, {
    nullable: true,
    description:
      'Looks up an application by ID. Null if it does not exist or the caller has no access to it.',
  })
  application(
    @IdArg('id', 'The ID of the application.') id: string,
    @Ctx() { access }: Context,
  ): Promise<Application | null> {
    return access.findApplication(id, 'read');
  }

  @OptionalFieldResolver(
    () => Role,
    'The signed-in admin’s role in the application. Null if the caller uses a key.',
  )
  role(@Root() application: Application, @Ctx() { access }: Context): Promise<Role | null> {
    return access.roleIn(application.id);
  }

  @FieldResolver(
    () => String,
    'The URL of the account page, where users manage their own accounts. The ' +
      'page works only if `accountFeatures` is not empty.',
  )
  accountUrl(@Root() { id }: Application, @Ctx() { runtime }: Context): string {
    return accountUrl(runtime.settings, id);
  }

  @Mutation(
    () => CreateApplicationPayload,
    'Creates an application. Requires a signed-in admin, who becomes the owner, or the management key.',
  )
  async createApplication(
    @Arg('input', () => CreateApplicationInput, 'The settings of the new application.')
    input: CreateApplicationInput,
    @Ctx() context: Context,
  ): Result<CreateApplicationPayload> {
    context.access.requireToCreateApplications();
    const saved = await commit(context, (change) => createApplication(change, input));
    return { ...saved, defaultClient: defaultClientOf(context, saved.application) };
  }

  @Mutation(
    () => UpdateApplicationPayload,
    'Updates an application’s settings. Requires the `configure` permission.',
  )
  async updateApplication(
    @IdArg('id', 'The ID of the application.') id: string,
    @Arg('input', () => UpdateApplicationInput, 'The fields to change.') input: UpdateApplicationInput,
    @Ctx() context: Context,
  ): Result<UpdateApplicationPayload> {
    const { access } = context;
    const application = await access.application(id, 'configure');
    const saved = await commit(context, (change) => updateApplication(change, application.id, input));
    return { ...saved, defaultClient: defaultClientOf(context, saved.application) };
  }

  @Mutation(
    () => DeleteApplicationPayload,
    'Deletes an application and all its users, and revokes their provider tokens. Requires the owner role.',
  )
  async deleteApplication(
    @IdArg('id', 'The ID of the application.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteApplicationPayload> {
    const { access } = context;
    const application = await access.application(id, 'own');
    await commit(context, (change) => deleteApplication(change, application.id));
    return deleted(application);
  }
}
