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
  @OptionalField(() => ProviderConfig, 'The new provider configuration.')
  providerConfig?: ProviderConfig;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `updateProvider`.')
class UpdateProviderPayload extends Payload {
  @OptionalField(() => ProviderConfig, 'The provider configuration after the change.')
  providerConfig?: ProviderConfig;
}

@ObjectType('The result of `deleteProvider`.')
class DeleteProviderPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `createTestLoginUrl`.')
class CreateTestLoginUrlPayload extends Payload {
  @OptionalField(
    () => String,
    'The URL that starts the test login. It works only in the first browser that opens it.',
  )
  url?: string;

  @OptionalField(() => DateTime, 'The time by which the test login must be completed.')
  expiresAt?: Date;
}

@ObjectType('The result of `checkProvider`.')
class CheckProviderPayload extends Payload {
  @OptionalField(
    () => TestReport,
    'The result of the check. A failed check is reported here, not in `errors`.',
  )
  report?: TestReport;

  @LaterField(() => ProviderConfig, 'The provider configuration, with this report as its `lastTest`.')
  providerConfig?: Later<ProviderConfig>;
}

@Resolver(() => TestProfile)
export class TestProfileResolver {
  @FieldResolver(() => String, 'The user’s ID at the provider.')
  providerUserId(@Root() { subject }: TestProfile): string {
    return subject;
  }
}

@Resolver(() => TestReport)
export class TestReportResolver {
  @FieldResolver(
    () => Boolean,
    'Whether the credentials, scopes or settings have changed since the ' +
      'test, so that the result no longer applies.',
  )
  isOutdated(@Root() { isOutdated }: TestReport): boolean {
    return isOutdated ?? false;
  }
}

@Resolver(() => ProviderConfig)
export class ProviderConfigResolver {
  @FieldResolver(() => Provider, 'The provider that this configuration is for.')
  provider(@Root() config: ProviderConfig, @Ctx() { runtime }: Context): Provider {
    return providerOf(runtime.settings, config.providerId);
  }

  @FieldResolver(() => ConfigurationMode, 'Who owns the OAuth app that is registered at the provider.')
  configurationMode(): ConfigurationMode {
    return 'byoa';
  }

  @FieldResolver(() => String, 'The callback URL (redirect URI) to register at the provider.')
  callbackUrl(@Root() config: ProviderConfig, @Ctx() { runtime }: Context): string {
    return callbackUrl(runtime.settings, config);
  }

  @FieldResolver(() => String, 'The host of the provider’s server, such as `gitlab.com`.')
  host(@Root() config: ProviderConfig): string {
    return serverOf(config).host;
  }

  @OptionalFieldResolver(
    () => String,
    'The provider’s issuer identifier. Null if the provider has no ' +
      'issuer, or has a different issuer for each tenant.',
  )
  issuer(@Root() config: ProviderConfig): string | null {
    return serverOf(config).issuer;
  }

  @OptionalFieldResolver(
    () => TestReport,
    'The result of the most recent test login or `checkProvider` call.',
  )
  async lastTest(
    @Root() { applicationId, lastTest }: ProviderConfig,
    @Ctx() { access }: Context,
  ): Promise<TestReport | null> {
    return !lastTest || (await access.mayRead(applicationId)) ? lastTest : { ...lastTest, profile: null };
  }

  @FieldResolver(
    () => Int,
    'The number of connections that deleting this provider configuration would ' +
      'revoke. Postern counts them only if you select this field.',
  )
  async connectionCount(
    @Root() config: ProviderConfig,
    @Ctx() { access, loaders }: Context,
  ): Promise<number> {
    await access.require('read', config.applicationId);
    return countConnections(loaders, config);
  }

  @Mutation(
    () => ConfigureProviderPayload,
    'Adds a provider to an application by creating a provider ' +
      'configuration. Requires the `configure` permission.',
  )
  async configureProvider(
    @IdArg('applicationId', 'The ID of the application.') applicationId: string,
    @Arg('input', () => ConfigureProviderInput, 'The provider, with its credentials and settings.')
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

  @Mutation(
    () => UpdateProviderPayload,
    'Updates a provider configuration. Requires the `configure` permission.',
  )
  async updateProvider(
    @IdArg('id', 'The ID of the provider configuration.') id: string,
    @Arg('input', () => UpdateProviderInput, 'The fields to change.') input: UpdateProviderInput,
    @Ctx() context: Context,
  ): Result<UpdateProviderPayload> {
    const { access } = context;
    const config = await access.load(ProviderConfig, id, 'configure');
    return { providerConfig: await commit(context, (change) => updateProvider(change, config.id, input)) };
  }

  @Mutation(
    () => DeleteProviderPayload,
    'Deletes a provider configuration, which stops its logins and revokes its ' +
      'connections. The users are kept, and Postern recognises them if you add the ' +
      'provider again. Requires the `configure` permission.',
  )
  async deleteProvider(
    @IdArg('id', 'The ID of the provider configuration.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteProviderPayload> {
    const { access } = context;
    const config = await access.load(ProviderConfig, id, 'configure');
    await commit(context, (change) => deleteProvider(change, config.id));
    return { ...deleted(config), ...changedApplication(context, config.applicationId) };
  }

  @Mutation(
    () => CreateTestLoginUrlPayload,
    'Creates the URL of a test login. A test login is a real login at the provider that ends on a report ' +
      'page. It creates no user and stores no tokens. Requires the `configure` permission.',
  )
  async createTestLoginUrl(
    @IdArg('providerConfigId', 'The ID of the provider configuration.') id: string,
    @Ctx() { runtime, access }: Context,
  ): Result<CreateTestLoginUrlPayload> {
    const config = await access.load(ProviderConfig, id, 'configure');
    return createTestLoginUrl(runtime, access.caller, config);
  }

  @Mutation(
    () => CheckProviderPayload,
    'Checks a provider configuration without a browser. Postern fetches the provider’s discovery ' +
      'document and signing keys, and tries the credentials. Requires the `configure` permission.',
  )
  async checkProvider(
    @IdArg('providerConfigId', 'The ID of the provider configuration.') id: string,
    @Ctx() context: Context,
  ): Result<CheckProviderPayload> {
    const { runtime, access } = context;
    const config = await access.load(ProviderConfig, id, 'configure');
    const report = await checkProvider(runtime, access.caller, config);
    return { report, providerConfig: later(context, ProviderConfig, config) };
  }
}
