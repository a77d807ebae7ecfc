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

const ImportOutcome = describedEnum(
  'ImportOutcome',
  'The outcome of importing a user. In a dry run, it is the outcome that a real import would have.',
  {
    created: 'The user was created.',
    unchanged: 'A user with this external ID already exists and was not changed.',
    refused: 'The user was rejected, and nothing was stored for them. `message` gives the reason.',
  },
);

const ExportFormat = describedEnum('ExportFormat', 'The file format of a user export.', {
  postern: 'Postern’s own format, with one line of JSON for each user.',
  csv: 'CSV, with one row for each identity.',
});

@ObjectType('The result for one user of an import.')
class ImportResult {
  @Field(() => String, 'The user’s external ID, as it was sent.')
  externalId!: string;

  @Field(
    () => ImportOutcome,
    'The outcome of importing a user. In a dry run, it is the outcome that a real import would have.',
  )
  outcome!: EnumValue<typeof ImportOutcome>;

  @OptionalField(
    () => ID,
    'The user’s ID in Postern. Null if the user was rejected, or would be created in a dry run.',
  )
  userId!: string | null;

  @OptionalField(() => String, 'The reason that the user was rejected.')
  message?: string | null;

  @Field(
    () => [String],
    'Notes about data that was skipped or changed. The same cause produces the same text for every user.',
  )
  notes!: string[];

  @Field(() => Boolean, 'Whether the user was created with a verified email address.')
  emailVerified!: boolean;

  @Field(
    () => Boolean,
    'Whether the new user may be unable to sign in to this account. True if the user has no ' +
      'verified email address and no identity that is certain to match a login.',
  )
  mayBeLockedOut!: boolean;
}

@ObjectType('The result of `importUsers`.')
class ImportUsersPayload extends Payload {
  @OptionalField(() => [ImportResult], 'One result for each user, in the order of the input.')
  results?: ImportResult[];

  @OptionalField(
    () => ID,
    'The ID to pass as `importId` in the next call, if you set ' +
      '`hasMore`. Null until the import has created a user.',
  )
  importId?: string | null;

  @ChangedApplication()
  application?: Later<Application>;
}

@ArgsType()
class ImportUsersArgs {
  @Field(() => ID, 'The ID of the application.')
  applicationId!: string;

  @Field(() => [ImportUserInput], `The users to import. The limit is ${MAX_BATCH_USERS} users in each call.`)
  users!: ImportUserInput[];

  @OptionalField(() => Boolean, 'Whether to return the results without storing anything.')
  dryRun?: boolean | null;

  @OptionalField(
    () => Boolean,
    'Whether more calls follow for the same import. All calls of an import share one audit log event.',
  )
  hasMore?: boolean | null;

  @OptionalField(() => ID, 'The `importId` that the previous call returned, if that call set `hasMore`.')
  importId?: string | null;
}

@ObjectType('One part of a user export. To get the whole file, concatenate the `text` of all parts in order.')
class UserExport {
  @Field(
    () => String,
    `The content of this part, with up to ${MAX_BATCH_USERS} users. It contains no tokens or secrets.`,
  )
  text!: string;

  @Field(() => Int, 'The number of users in this part.')
  userCount!: number;

  @OptionalField(() => String, 'The cursor to pass as `after` to get the next part. Null for the last part.')
  next!: string | null;
}

const cursorSchema = z.object({ after: idText.nullish() });

@Resolver(() => Application)
export class ImportResolver {
  @Mutation(
    () => ImportUsersPayload,
    'Imports users from another system. Existing users are never changed. An invalid user is rejected, ' +
      'and the other users are still imported. Requires the `configure` permission.',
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

  @FieldResolver(
    () => UserExport,
    'Exports the application’s users, one part at a time, as a file that `postern users import` can read.',
  )
  async userExport(
    @Root() { id }: Application,
    @OptionalArg('format', () => ExportFormat, 'The file format. The default is POSTERN.')
    format: EnumValue<typeof ExportFormat> | null,
    @OptionalArg(
      'after',
      () => String,
      'The `next` cursor of the previous part. Omit it to get the first part.',
    )
    after: string | null,
    @Ctx() { runtime, access }: Context,
  ): Promise<UserExport> {
    await access.require('read', id);
    const part = [id, format ?? 'postern', parseInput(cursorSchema, { after }).after ?? null] as const;
    await commitChange(runtime, access.caller, (change) => recordExport(change, ...part));
    return exportUsers(runtime.db, ...part);
  }
}
