import { Ctx, Int, Resolver, Root } from 'type-graphql';
import {
  removeLoginHook,
  rotateLoginHookSecret,
  setLoginHook,
  testLoginHook,
} from '../../../../domain/login-hook/service.js';
import { Application } from '../../../../model/applications/application.js';
import { ABOUT, LoginHook } from '../../../../model/applications/login-hook.js';
import {
  Arg,
  describedEnum,
  Field,
  IdArg,
  InputType,
  ObjectType,
  OptionalField,
  OptionalFieldResolver,
  type EnumValue,
} from '../../../../model/kit/decorators.js';
import { JsonObject } from '../../../../model/kit/scalars.js';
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

@InputType('The settings of a login hook. Omitted fields keep their values.')
class SetLoginHookInput {
  @OptionalField(() => String, `${ABOUT.url} Required for a new login hook.`)
  url?: string | null;

  @OptionalField(
    () => Int,
    `${ABOUT.timeoutMs} The default for a new login hook is 3000. The value must be from 100 to 10000.`,
  )
  timeoutMs?: number | null;

  @OptionalField(() => Boolean, `${ABOUT.allowOnFailure} The default for a new login hook is false.`)
  allowOnFailure?: boolean | null;
}

const LoginHookOutcome = describedEnum('LoginHookOutcome', 'The outcome of a call to a login hook.', {
  allowed: 'The login hook allowed the login.',
  denied: 'The login hook denied the login.',
  failed: 'The login hook did not return a valid response in time.',
});

@ObjectType('The result of a test call to a login hook.')
class LoginHookReport {
  @Field(() => LoginHookOutcome, 'Whether the login hook allowed the login, denied it, or failed.')
  outcome!: EnumValue<typeof LoginHookOutcome>;

  @OptionalField(() => Int, 'The HTTP status of the login hook’s response. Null if there was no response.')
  responseStatus!: number | null;

  @Field(() => Int, 'The duration of the call, in milliseconds.')
  durationMs!: number;

  @OptionalField(() => JsonObject, 'The custom claims that the login hook added.')
  claims?: object;

  @OptionalField(() => String, 'The login hook’s message for the user, if it denied the login.')
  message?: string;

  @OptionalField(() => String, 'The reason that the call failed. Null if it did not fail.')
  error?: string;
}

@ObjectType('A login hook, with its signing secret if the mutation generated a secret.')
abstract class LoginHookPayload extends Payload {
  @OptionalField(() => LoginHook, 'The login hook after the change.')
  loginHook?: LoginHook;

  @OptionalField(
    () => String,
    'The signing secret for verifying calls to the login hook, if this ' +
      'mutation generated a secret. It is never shown again.',
  )
  secret?: string;
}

@ObjectType('The result of `setLoginHook`.')
class SetLoginHookPayload extends LoginHookPayload {
  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `rotateLoginHookSecret`.')
class RotateLoginHookSecretPayload extends LoginHookPayload {}

@ObjectType('The result of `removeLoginHook`.')
class RemoveLoginHookPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `testLoginHook`.')
class TestLoginHookPayload extends Payload {
  @OptionalField(
    () => LoginHookReport,
    'The result of the test call. A failed call is reported here, not in `errors`.',
  )
  report?: LoginHookReport;
}

const ApplicationId = (): ParameterDecorator => IdArg('applicationId', 'The ID of the application.');

@Resolver(() => Application)
export class LoginHookResolver {
  @OptionalFieldResolver(() => LoginHook, 'The application’s login hook. Null if there is no login hook.')
  async loginHook(
    @Root() { id }: Application,
    @Ctx() { access, loaders }: Context,
  ): Promise<LoginHook | null> {
    await access.require('read', id);
    return (await loaders.allBy(LoginHook, 'applicationId').load(id))[0] ?? null;
  }

  @Mutation(
    () => SetLoginHookPayload,
    'Creates or updates an application’s login hook. Requires the `configure` permission.',
  )
  async setLoginHook(
    @ApplicationId() applicationId: string,
    @Arg('input', () => SetLoginHookInput, 'The login hook’s settings.') input: SetLoginHookInput,
    @Ctx() context: Context,
  ): Result<SetLoginHookPayload> {
    const { access } = context;
    const { id } = await access.application(applicationId, 'configure');
    return {
      ...(await commit(context, (change) => setLoginHook(change, id, input))),
      ...changedApplication(context, id),
    };
  }

  @Mutation(
    () => RemoveLoginHookPayload,
    'Removes an application’s login hook. Existing sessions keep the claims that ' +
      'the hook added. Requires the `configure` permission.',
  )
  async removeLoginHook(
    @ApplicationId() applicationId: string,
    @Ctx() context: Context,
  ): Result<RemoveLoginHookPayload> {
    const { access } = context;
    const { id } = await access.application(applicationId, 'configure');
    return {
      ...deleted(await commit(context, (change) => removeLoginHook(change, id))),
      ...changedApplication(context, id),
    };
  }

  @Mutation(
    () => RotateLoginHookSecretPayload,
    'Generates a new signing secret for the login hook. For 1 day, Postern signs calls with ' +
      'both the old and the new secret. Requires the `configure` permission.',
  )
  async rotateLoginHookSecret(
    @ApplicationId() applicationId: string,
    @Ctx() context: Context,
  ): Result<RotateLoginHookSecretPayload> {
    const { access } = context;
    const { id } = await access.application(applicationId, 'configure');
    return commit(context, (change) => rotateLoginHookSecret(change, id));
  }

  @Mutation(
    () => TestLoginHookPayload,
    'Sends the login hook a test call for a fictitious new user, with `intent` ' +
      'set to `test`. Requires the `configure` permission.',
  )
  async testLoginHook(
    @ApplicationId() applicationId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<TestLoginHookPayload> {
    const { id } = await access.application(applicationId, 'configure');
    const result = await testLoginHook(runtime, access.caller, id);
    return { report: { ...result, responseStatus: result.status } };
  }
}
