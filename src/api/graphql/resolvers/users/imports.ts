import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { commitChange, commitRows } from '../../../../domain/events/commit.js';
import { exportUsers, recordExport } from '../../../../domain/imports/export.js';
import { importUsers } from '../../../../domain/imports/import.js';
import { Application } from '../../../../model/applications/application.js';
import {
  describedEnum,
  Field,
  FieldResolver,
  ObjectType,
  OptionalArg,
  OptionalField,
  type EnumValue,
} from '../../../../model/kit/decorators.js';
import { idText, parseInput } from '../../../../platform/input.js';
import { MAX_BATCH_USERS } from '../../../../user-files/shape.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import { ChangedApplication, changedApplication, type Later } from '../../kit/payloads.js';
import { ImportUserInput, toUserInput } from './import-inputs.js';

const ImportOutcome = describedEnum('ImportOutcome', 'What became of a user, or in a dry run would.', {
  created: 'They are new.',
  unchanged: 'They were here already, under this external id.',
  refused: 'Nothing of them was stored. `message` says why.',
});

const ExportFormat = describedEnum('ExportFormat', 'How an export is written.', {
  postern: 'A line of JSON for each user.',
  csv: 'A row for each identity.',
});

@ObjectType('The result for one user of an import.')
class ImportResult {
  @Field(() => String, 'As it was sent.')
  externalId!: string;

  @Field(() => ImportOutcome, 'What became of them.')
  outcome!: EnumValue<typeof ImportOutcome>;

  @OptionalField(() => ID, 'Their id here. Null if they were refused, or are new in a dry run.')
  userId!: string | null;

  @OptionalField(() => String, 'Why they were refused.')
  message?: string | null;

  @Field(() => [String], 'What was left out or changed. The same cause has the same words for every user.')
  notes!: string[];

  @Field(() => Boolean, 'Whether they were created with a verified address.')
  emailVerified!: boolean;

  @Field(
    () => Boolean,
    'Whether they were created with no verified address, and no identity that is sure to match.',
  )
  mayBeLockedOut!: boolean;
}

@ObjectType('The result of `importUsers`.')
class ImportUsersPayload extends Payload {
  @OptionalField(() => [ImportResult], 'One for each user, in their order.')
  results?: ImportResult[];

  @OptionalField(() => ID, 'With `hasMore`, what the next call takes. Null until someone has been created.')
  importId?: string | null;

  @ChangedApplication()
  application?: Later<Application>;
}

@ArgsType()
class ImportUsersArgs {
  @Field(() => ID, 'The application.')
  applicationId!: string;

  @Field(() => [ImportUserInput], `${MAX_BATCH_USERS} at most.`)
  users!: ImportUserInput[];

  @OptionalField(() => Boolean, 'Reports, and stores nothing.')
  dryRun?: boolean | null;

  @OptionalField(() => Boolean, 'More calls follow, which share one event with this one.')
  hasMore?: boolean | null;

  @OptionalField(() => ID, 'From the call before, if that had `hasMore`.')
  importId?: string | null;
}

@ObjectType('A part of an export. The parts’ texts, joined in order, are the file.')
class UserExport {
  @Field(() => String, `Up to ${MAX_BATCH_USERS} users, with no token or secret.`)
  text!: string;

  @Field(() => Int, 'How many users it has.')
  userCount!: number;

  @OptionalField(() => String, 'The `after` of the next part. Null at the end.')
  next!: string | null;
}

const cursorSchema = z.object({ after: idText.nullish() });

@Resolver(() => Application)
export class ImportResolver {
  @Mutation(
    () => ImportUsersPayload,
    'Adds users from another system, and changes nobody who is here. A bad user is refused, and the others go in. ' +
      'Needs the right to configure.',
  )
  async importUsers(
    @Args(() => ImportUsersArgs) args: ImportUsersArgs,
    @Ctx() context: Context,
  ): Result<ImportUsersPayload> {
    const { runtime, access } = context;
    const { id } = await access.application(args.applicationId, 'configure');
    const batch = { ...args, users: args.users.map(toUserInput) };
    const result = await commitRows(runtime, access.caller, (change) =>
      importUsers(change, access.caller, id, batch),
    );
    return { ...result, ...changedApplication(context, id) };
  }

  @FieldResolver(() => UserExport, 'Its users, as a file that `postern users import` reads.')
  async userExport(
    @Root() { id }: Application,
    @OptionalArg('format', () => ExportFormat, 'By default POSTERN.')
    format: EnumValue<typeof ExportFormat> | null,
    @OptionalArg('after', () => String, 'The `next` of the part before.') after: string | null,
    @Ctx() { runtime, access }: Context,
  ): Promise<UserExport> {
    await access.require('read', id);
    const part = [id, format ?? 'postern', parseInput(cursorSchema, { after }).after ?? null] as const;
    await commitChange(runtime, access.caller, (change) => recordExport(change, ...part));
    return exportUsers(runtime.db, ...part);
  }
}
