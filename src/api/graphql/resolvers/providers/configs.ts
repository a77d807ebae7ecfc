import { Ctx, Int, Resolver, Root } from 'type-graphql';
import { createTestLoginUrl } from '../../../../domain/login/steps/test-login.js';
import { countConnections } from '../../../../domain/providers/queries.js';
import { configureProvider, deleteProvider, updateProvider } from '../../../../domain/providers/service.js';
import { checkProvider } from '../../../../domain/providers/testing.js';
import { callbackUrl } from '../../../../domain/provider-settings/credentials.js';
import { providerOf } from '../../../../domain/provider-settings/marketplace.js';
import { ProviderConfig } from '../../../../model/applications/provider-config.js';
import { TestProfile, TestReport } from '../../../../model/applications/test-report.js';
import {
  Arg,
  FieldResolver,
  IdArg,
  ObjectType,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { DateTime } from '../../../../model/kit/scalars.js';
import type { Application } from '../../../../model/applications/application.js';
import { serverOf } from '../../../../upstream/imported.js';
import { commit } from '../../kit/commit.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import {
  ChangedApplication,
  changedApplication,
  deleted,
  DeletionFromApplicationPayload,
  later,
  LaterField,
  type Later,
} from '../../kit/payloads.js';
import { ConfigurationMode, ConfigureProviderInput, UpdateProviderInput } from './inputs.js';
import { Provider } from './provider.js';

@ObjectType('The result of `configureProvider`.')
class ConfigureProviderPayload extends Payload {
  @OptionalField(() => ProviderConfig, 'The new configuration.')
  providerConfig?: ProviderConfig;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `updateProvider`.')
class UpdateProviderPayload extends Payload {
  @OptionalField(() => ProviderConfig, 'The configuration as it now is.')
  providerConfig?: ProviderConfig;
}

@ObjectType('The result of `deleteProvider`.')
class DeleteProviderPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `createTestLoginUrl`.')
class CreateTestLoginUrlPayload extends Payload {
  @OptionalField(() => String, 'Open it in a browser. It belongs to the first that does.')
  url?: string;

  @OptionalField(() => DateTime, 'When the test must be finished.')
  expiresAt?: Date;
}

@ObjectType('The result of `checkProvider`.')
class CheckProviderPayload extends Payload {
  @OptionalField(() => TestReport, 'What the check found. A failed check is a report, not an error.')
  report?: TestReport;

  @LaterField(() => ProviderConfig, 'The configuration, with this report as its `lastTest`.')
  providerConfig?: Later<ProviderConfig>;
}

@Resolver(() => TestProfile)
export class TestProfileResolver {
  @FieldResolver(() => String, 'The person’s id at the provider.')
  providerUserId(@Root() { subject }: TestProfile): string {
    return subject;
  }
}

@Resolver(() => TestReport)
export class TestReportResolver {
  @FieldResolver(
    () => Boolean,
    'Whether the credentials, scopes or settings have changed since the test, so that its result no longer counts.',
  )
  isOutdated(@Root() { isOutdated }: TestReport): boolean {
    return isOutdated ?? false;
  }
}

@Resolver(() => ProviderConfig)
export class ProviderConfigResolver {
  @FieldResolver(() => Provider, 'The provider it is for.')
  provider(@Root() config: ProviderConfig, @Ctx() { runtime }: Context): Provider {
    return providerOf(runtime.settings, config.providerId);
  }

  @FieldResolver(() => ConfigurationMode, 'Whose registration is used.')
  configurationMode(): ConfigurationMode {
    return 'byoa';
  }

  @FieldResolver(() => String, 'The redirect URI to register at the provider.')
  callbackUrl(@Root() config: ProviderConfig, @Ctx() { runtime }: Context): string {
    return callbackUrl(runtime.settings, config);
  }

  @FieldResolver(() => String, 'The host of the provider’s server, such as `gitlab.com`.')
  host(@Root() config: ProviderConfig): string {
    return serverOf(config).host;
  }

  @OptionalFieldResolver(() => String, 'The provider’s issuer. Null if it has none, or one for each tenant.')
  issuer(@Root() config: ProviderConfig): string | null {
    return serverOf(config).issuer;
  }

  @OptionalFieldResolver(() => TestReport, 'The result of the last test login or check.')
  async lastTest(
    @Root() { applicationId, lastTest }: ProviderConfig,
    @Ctx() { access }: Context,
  ): Promise<TestReport | null> {
    return !lastTest || (await access.mayRead(applicationId)) ? lastTest : { ...lastTest, profile: null };
  }

  @FieldResolver(() => Int, 'How many connections deleting it would end. Counted only when asked for.')
  async connectionCount(
    @Root() config: ProviderConfig,
    @Ctx() { access, loaders }: Context,
  ): Promise<number> {
    await access.require('read', config.applicationId);
    return countConnections(loaders, config);
  }

  @Mutation(
    () => ConfigureProviderPayload,
    'Adds a provider to an application. Needs the right to configure.',
  )
  async configureProvider(
    @IdArg('applicationId', 'The application.') applicationId: string,
    @Arg('input', () => ConfigureProviderInput, 'The provider and its credentials.')
    input: ConfigureProviderInput,
    @Ctx() context: Context,
  ): Result<ConfigureProviderPayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'configure');
    const providerConfig = await commit(context, (change) =>
      configureProvider(change, application.id, input),
    );
    return { providerConfig, ...changedApplication(context, application.id) };
  }

  @Mutation(() => UpdateProviderPayload, 'Changes a configuration. Needs the right to configure.')
  async updateProvider(
    @IdArg('id', 'The configuration.') id: string,
    @Arg('input', () => UpdateProviderInput, 'The changes.') input: UpdateProviderInput,
    @Ctx() context: Context,
  ): Result<UpdateProviderPayload> {
    const { access } = context;
    const config = await access.load(ProviderConfig, id, 'configure');
    return { providerConfig: await commit(context, (change) => updateProvider(change, config.id, input)) };
  }

  @Mutation(
    () => DeleteProviderPayload,
    'Stops logins with a configuration and revokes its connections. Their users stay, and are found again if ' +
      'the provider is added again. Needs the right to configure.',
  )
  async deleteProvider(
    @IdArg('id', 'The configuration.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteProviderPayload> {
    const { access } = context;
    const config = await access.load(ProviderConfig, id, 'configure');
    await commit(context, (change) => deleteProvider(change, config.id));
    return { ...deleted(config), ...changedApplication(context, config.applicationId) };
  }

  @Mutation(
    () => CreateTestLoginUrlPayload,
    'Prepares a real login that ends on a report, creates no user and keeps no token. Needs the right to configure.',
  )
  async createTestLoginUrl(
    @IdArg('providerConfigId', 'The configuration.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<CreateTestLoginUrlPayload> {
    const config = await access.load(ProviderConfig, id, 'configure');
    return createTestLoginUrl(runtime, access.caller, config);
  }

  @Mutation(
    () => CheckProviderPayload,
    'Checks discovery and keys and tries the credentials, with no browser. Needs the right to configure.',
  )
  async checkProvider(
    @IdArg('providerConfigId', 'The configuration.') id: string,
    @Ctx() context: Context,
  ): Result<CheckProviderPayload> {
    const { runtime, access } = context;
    const config = await access.load(ProviderConfig, id, 'configure');
    const report = await checkProvider(runtime, access.caller, config);
    return { report, providerConfig: later(context, ProviderConfig, config) };
  }
}
