import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { applyConfiguration } from '../../../domain/configuration/apply.js';
import { exportConfiguration } from '../../../domain/configuration/export.js';
import { Application } from '../../../model/applications/application.js';
import {
  Arg,
  describedEnum,
  Field,
  FieldResolver,
  ObjectType,
  OptionalArg,
  OptionalField,
  type EnumValue,
} from '../../../model/kit/decorators.js';
import { JsonObject } from '../../../model/kit/scalars.js';
import { invalid } from '../../../platform/errors/problem.js';
import type { Context } from '../kit/context.js';
import { Mutation, Payload, type Result } from '../kit/mutation.js';

const ConfigurationAction = describedEnum(
  'ConfigurationAction',
  'What a configuration file does to an object.',
  {
    create: 'The object is created.',
    update: 'The object is updated.',
    delete: 'The object is deleted. This happens only with `prune`.',
  },
);

const ConfigurationKind = describedEnum('ConfigurationKind', 'The kinds of object in a configuration file.', {
  application: 'An application’s own settings. The label is the application’s ID.',
  owner: 'An owner of the application. The label is the owner’s email address.',
  provider: 'A provider configuration. The label is its slug.',
  client: 'A client. The label is the client ID.',
  resource: 'A resource. The label is its URL.',
  webhook: 'A webhook. The label is only the origin of its URL, because the path can contain a token.',
  login_hook: 'The login hook. The label is the origin of its URL.',
  api_key: 'An API key. The label is its name.',
});

@ObjectType('An object that a configuration file describes.')
abstract class ConfiguredObject {
  @Field(() => ID, 'The ID of the application that the object belongs to.')
  applicationId!: string;

  @Field(() => ConfigurationKind, 'The kind of object.')
  kind!: EnumValue<typeof ConfigurationKind>;

  @Field(
    () => String,
    'Text that identifies the object. `ConfigurationKind` describes the label of each kind.',
  )
  label!: string;
}

@ObjectType('A field that a configuration file changes. A variable’s value appears as `${NAME}`.')
class ConfigurationFieldChange {
  @Field(() => String, 'The field’s name in the file.')
  name!: string;

  @OptionalField(() => String, 'The old value, as JSON. Null for a secret or a new object.')
  before!: string | null;

  @OptionalField(() => String, 'The new value, as JSON. Null for a secret or a deleted object.')
  after!: string | null;

  @Field(() => Boolean, 'Whether the values are withheld because they are secret.')
  isSecret!: boolean;
}

@ObjectType('An object that a configuration file creates, updates or deletes.')
class ConfigurationChange extends ConfiguredObject {
  @Field(() => ConfigurationAction, 'What happens to the object.')
  action!: EnumValue<typeof ConfigurationAction>;

  @Field(() => String, 'The name of the object’s application after the change.')
  applicationName!: string;

  @Field(
    () => [ConfigurationFieldChange],
    'The fields that change. For a new or a deleted object, these are all of its fields that are not empty.',
  )
  fields!: ConfigurationFieldChange[];
}

@ObjectType(
  'How many users, sessions and connections a plan affects. No count includes the same object twice.',
)
class ConfigurationImpact {
  @Field(() => Int, 'The number of users whom the allowlist allows before the changes, but not after them.')
  lockedOutUsers!: number;

  @Field(() => Int, 'The number of users whose last enabled provider is deleted or disabled.')
  usersWithoutProvider!: number;

  @Field(() => Int, 'The number of sessions that end.')
  endedSessions!: number;

  @Field(() => Int, 'The number of connections that are revoked.')
  revokedConnections!: number;
}

@ObjectType('What a configuration file changes.')
class ConfigurationPlan {
  @Field(
    () => [ConfigurationChange],
    'The changes, grouped by application. Empty if the stored settings match the file.',
  )
  changes!: ConfigurationChange[];

  @OptionalField(
    () => ConfigurationImpact,
    'The impact of the changes, counted just before they are made. Null for an API key without the `read` scope.',
  )
  impact!: ConfigurationImpact | null;

  @Field(
    () => [String],
    'Warnings about the result, for example about an owner who has no admin account yet.',
  )
  warnings!: string[];
}

@ObjectType('A secret that Postern generated because the file did not choose one.')
class GeneratedSecret extends ConfiguredObject {
  @Field(() => ID, 'The ID of the object that the secret belongs to.')
  objectId!: string;

  @Field(() => String, 'The secret. It is never shown again.')
  secret!: string;
}

@ObjectType('The result of `applyConfiguration`.')
class ApplyConfigurationPayload extends Payload {
  @OptionalField(() => ConfigurationPlan, 'What was changed or, in a dry run, what would be.')
  plan?: ConfigurationPlan;

  @OptionalField(() => [GeneratedSecret], 'The secrets that were generated. Empty in a dry run.')
  secrets?: GeneratedSecret[];
}

const variablesSchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean()]).transform(String),
);

function readVariables(given: object | null | undefined): Map<string, string> {
  const { data } = variablesSchema.safeParse({ ...given });
  if (!data)
    throw invalid({ field: 'variables', message: 'Each value must be text, a number or a boolean.' });
  return new Map(Object.entries(data));
}

@Resolver(() => Application)
export class ConfigurationResolver {
  @FieldResolver(
    () => String,
    'The application’s settings as a YAML file for `applyConfiguration`. The file contains no secrets. It lists API keys only if the caller is an owner.',
  )
  configuration(@Root() { id }: Application, @Ctx() { runtime, access }: Context): Promise<string> {
    return exportConfiguration(runtime.db, access, [id]);
  }

  @Mutation(
    () => ApplyConfigurationPayload,
    'Makes applications match a configuration file, in one transaction. Requires the `configure` permission in each application, ' +
      'even for a dry run. Only an owner can change API keys or owners. Error messages include the line number.',
  )
  applyConfiguration(
    @Arg('document', () => String, 'The file, as YAML or JSON. Its size is limited to 1 MiB.')
    document: string,
    @OptionalArg(
      'variables',
      () => JsonObject,
      'The value of each `${NAME}` in the file. The server’s own environment is never used.',
    )
    variables: object | null | undefined,
    @OptionalArg('dryRun', () => Boolean, 'Whether to return the plan and change nothing.')
    dryRun: boolean | null | undefined,
    @OptionalArg(
      'prune',
      () => Boolean,
      'Whether to delete the objects that a list in the file leaves out. This also requires the `read` permission.',
    )
    prune: boolean | null | undefined,
    @Ctx() { runtime, access }: Context,
  ): Result<ApplyConfigurationPayload> {
    // Before the file is parsed, which can take a while.
    access.requireScopeOfKey('configure');
    return applyConfiguration(runtime, access, {
      document,
      variables: readVariables(variables),
      dryRun: dryRun ?? false,
      prune: prune ?? false,
    });
  }
}
