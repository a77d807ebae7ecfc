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
    create: 'It creates the object.',
    update: 'It changes the object in place.',
    delete: 'It deletes the object, which happens only with `prune`.',
  },
);

const ConfigurationKind = describedEnum('ConfigurationKind', 'The kinds of object in a configuration file.', {
  application: 'An application’s own settings. Its label is its id.',
  owner: 'An owner of the application. Its label is the email address.',
  provider: 'A provider configuration. Its label is its slug.',
  client: 'A client. Its label is its id.',
  resource: 'A resource. Its label is its URL.',
  webhook: 'A webhook. Its label is the origin of its URL, since a path can hold a token.',
  login_hook: 'The login hook. Its label is the origin of its URL.',
  api_key: 'An API key. Its label is its name.',
});

@ObjectType('An object that a configuration file describes.')
abstract class ConfiguredObject {
  @Field(() => ID, 'The application that it belongs to.')
  applicationId!: string;

  @Field(() => ConfigurationKind, 'What it is.')
  kind!: EnumValue<typeof ConfigurationKind>;

  @Field(() => String, 'Which one it is. `ConfigurationKind` says what the label of each kind is.')
  label!: string;
}

@ObjectType('A field that a configuration file changes. A variable’s value appears as `${NAME}`.')
class ConfigurationFieldChange {
  @Field(() => String, 'Its name in the file.')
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
  @Field(() => ConfigurationAction, 'What happens to it.')
  action!: EnumValue<typeof ConfigurationAction>;

  @Field(() => String, 'The name of its application after the change.')
  applicationName!: string;

  @Field(
    () => [ConfigurationFieldChange],
    'The fields that change. For a new or a deleted object, all that are not empty.',
  )
  fields!: ConfigurationFieldChange[];
}

@ObjectType('Whom the changes affect. Each user, session and connection counts once in a figure.')
class ConfigurationConsequences {
  @Field(() => Int, 'The users whom the allowlist admits before the changes, and not after them.')
  lockedOutUsers!: number;

  @Field(() => Int, 'The users whose last enabled provider is deleted or disabled.')
  usersWithoutProvider!: number;

  @Field(() => Int, 'The sessions that end.')
  endedSessions!: number;

  @Field(() => Int, 'The connections that are revoked.')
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
    () => ConfigurationConsequences,
    'Whom they affect, counted just before they are made. Null for a key that may not read.',
  )
  consequences!: ConfigurationConsequences | null;

  @Field(() => [String], 'What needs attention, such as an owner who has no admin account yet.')
  warnings!: string[];
}

@ObjectType('A secret that Postern generated because the file did not choose one.')
class GeneratedSecret extends ConfiguredObject {
  @Field(() => ID, 'The id of the object.')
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
    'Its settings as a YAML file for `applyConfiguration`. It holds no secret, and lists API keys only for an owner.',
  )
  configuration(@Root() { id }: Application, @Ctx() { runtime, access }: Context): Promise<string> {
    return exportConfiguration(runtime.db, access, [id]);
  }

  @Mutation(
    () => ApplyConfigurationPayload,
    'Makes applications match a configuration file, in one transaction. Needs the right to configure each of them, ' +
      'also for a dry run. API keys and changes of owners are for owners. An error’s message names its line.',
  )
  applyConfiguration(
    @Arg('document', () => String, 'The file, as YAML or JSON. 1 MiB at most.') document: string,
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
      'Whether to delete the objects that a list in the file leaves out. Also needs the right to read.',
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
