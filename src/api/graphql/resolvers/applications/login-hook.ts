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

@InputType('The settings of a login hook. What is left out stays.')
class SetLoginHookInput {
  @OptionalField(() => String, `${ABOUT.url} A new hook needs it.`)
  url?: string | null;

  @OptionalField(() => Int, `${ABOUT.timeoutMs} At first 3000; from 100 to 10000.`)
  timeoutMs?: number | null;

  @OptionalField(() => Boolean, `${ABOUT.allowOnFailure} At first, false.`)
  allowOnFailure?: boolean | null;
}

const LoginHookOutcome = describedEnum('LoginHookOutcome', 'What a login hook answered.', {
  allowed: 'It allowed the login.',
  denied: 'It refused the login.',
  failed: 'It gave no valid answer in time.',
});

@ObjectType('What a login hook answered to a test.')
class LoginHookReport {
  @Field(() => LoginHookOutcome, 'What its answer means.')
  outcome!: EnumValue<typeof LoginHookOutcome>;

  @OptionalField(() => Int, 'The HTTP status. Null if no answer came.')
  status!: number | null;

  @Field(() => Int, 'How many milliseconds the call took.')
  durationMs!: number;

  @OptionalField(() => JsonObject, 'The claims that it added.')
  claims?: object;

  @OptionalField(() => String, 'Its message for the user, if it refused.')
  message?: string;

  @OptionalField(() => String, 'Why the call failed, if it did.')
  error?: string;
}

@ObjectType('A login hook, with a secret if one was just made.')
abstract class LoginHookPayload extends Payload {
  @OptionalField(() => LoginHook, 'The hook as it now is.')
  loginHook?: LoginHook;

  @OptionalField(
    () => String,
    'The secret that verifies its calls, if one was just made. It is never shown again.',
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
  @OptionalField(() => LoginHookReport, 'What the hook answered. A failed call is a report, not an error.')
  report?: LoginHookReport;
}

const ApplicationId = (): ParameterDecorator => IdArg('applicationId', 'The application.');

@Resolver(() => Application)
export class LoginHookResolver {
  @OptionalFieldResolver(() => LoginHook, 'Its login hook, if it has one.')
  async loginHook(
    @Root() { id }: Application,
    @Ctx() { access, loaders }: Context,
  ): Promise<LoginHook | null> {
    await access.require('read', id);
    return (await loaders.allBy(LoginHook, 'applicationId').load(id))[0] ?? null;
  }

  @Mutation(
    () => SetLoginHookPayload,
    'Creates or changes an application’s login hook. Needs the right to configure.',
  )
  async setLoginHook(
    @ApplicationId() applicationId: string,
    @Arg('input', () => SetLoginHookInput, 'Its settings.') input: SetLoginHookInput,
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
    'Removes the login hook. Sessions keep the claims that it added. Needs the right to configure.',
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
    'Gives the login hook a new secret. For a day, calls carry both signatures. Needs the right to configure.',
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
    'Calls the login hook about a made-up new user, with `intent` set to `test`. Needs the right to configure.',
  )
  async testLoginHook(
    @ApplicationId() applicationId: string,
    @Ctx() { runtime, access }: Context,
  ): Result<TestLoginHookPayload> {
    const { id } = await access.application(applicationId, 'configure');
    return { report: await testLoginHook(runtime, access.caller, id) };
  }
}
