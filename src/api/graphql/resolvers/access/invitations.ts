import { Ctx, ID, Query, Resolver, Root } from 'type-graphql';
import {
  acceptInvitation,
  cancelInvitation,
  findInvitation,
  inviteMember,
  openInvitations,
} from '../../../../domain/access/invitations.js';
import { MIN_PASSWORD_LENGTH } from '../../../../domain/access/passwords.js';
import { Admin } from '../../../../model/admins/admin.js';
import { Invitation } from '../../../../model/admins/invitation.js';
import { Role } from '../../../../model/admins/member.js';
import { Application } from '../../../../model/applications/application.js';
import {
  Arg,
  Field,
  FieldResolver,
  IdArg,
  InputType,
  ObjectType,
  OptionalArg,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import {
  ChangedApplication,
  changedApplication,
  deleted,
  DeletionFromApplicationPayload,
  type Later,
} from '../../kit/payloads.js';

const ABOUT_TOKEN = 'The token from an invitation link or a set-up link. It is the text after `#token=`.';

@InputType('The settings of a new invitation.')
class InviteMemberInput {
  @Field(() => Role, 'The role that the invited admin receives.')
  role!: Role;

  @OptionalField(
    () => String,
    'If set, only the admin with this email address can accept the ' +
      'invitation. Postern does not send an email.',
  )
  email?: string | null;
}

@InputType('The details of a new admin account.')
class AccountInput {
  @Field(() => String, 'The email address that the admin signs in with.')
  email!: string;

  @Field(() => String, `The admin’s password. It must have at least ${MIN_PASSWORD_LENGTH} characters.`)
  password!: string;

  @OptionalField(() => String, 'The admin’s name.')
  name?: string | null;
}

@ObjectType('The result of `inviteMember`.')
class InviteMemberPayload extends Payload {
  @OptionalField(() => Invitation, 'The new invitation.')
  invitation?: Invitation;

  @OptionalField(
    () => String,
    'The invitation link. Send it to the person you are inviting. It is never shown again.',
  )
  url?: string;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `cancelInvitation`.')
class CancelInvitationPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `acceptInvitation`.')
class AcceptInvitationPayload extends Payload {
  @OptionalField(
    () => Admin,
    'The admin who accepted the invitation. A new admin must then sign in at `/api/dashboard/login`.',
  )
  admin?: Admin;

  @OptionalField(() => ID, 'The ID of the application that the admin joined. Null for a set-up link.')
  applicationId?: string | null;

  @ChangedApplication()
  application?: Later<Application>;
}

@Resolver(() => Invitation)
export class InvitationResolver {
  @Query(() => Invitation, {
    nullable: true,
    description:
      'Looks up an invitation by its token. No authentication is required. ' +
      'Null if the invitation has been used or has expired.',
  })
  invitation(
    @Arg('token', () => String, ABOUT_TOKEN) token: string,
    @Ctx() { runtime }: Context,
  ): Promise<Invitation | null> {
    return findInvitation(runtime, token);
  }

  @OptionalFieldResolver(
    () => Application,
    'The application that the invitation is for. Null if the caller lacks the `read` permission.',
  )
  async application(
    @Root() { applicationId }: Invitation,
    @Ctx() { access }: Context,
  ): Promise<Application | null> {
    const mayRead = applicationId && access.callerIfAny && (await access.mayRead(applicationId));
    return mayRead ? access.findApplication(applicationId, 'read') : null;
  }

  @OptionalFieldResolver(
    () => String,
    'The name of the application that the invitation is for. Null for a set-up link.',
  )
  async applicationName(
    @Root() { applicationId }: Invitation,
    @Ctx() { loaders }: Context,
  ): Promise<string | null> {
    return applicationId && (await loaders.referenced(Application, applicationId)).name;
  }

  @Mutation(
    () => InviteMemberPayload,
    'Creates a single-use link that invites an admin to an application. The ' +
      'link expires after 7 days. Requires the owner role.',
  )
  async inviteMember(
    @IdArg('applicationId', 'The ID of the application.') applicationId: string,
    @Arg(
      'input',
      () => InviteMemberInput,
      'The role to grant and, optionally, the email address of the admin who may accept.',
    )
    input: InviteMemberInput,
    @Ctx() context: Context,
  ): Result<InviteMemberPayload> {
    const { runtime, access } = context;
    const application = await access.application(applicationId, 'own');
    const result = await inviteMember(runtime, access.caller, application.id, input);
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(
    () => CancelInvitationPayload,
    'Cancels an invitation, so that its link stops working. Requires the owner role.',
  )
  async cancelInvitation(
    @IdArg('id', 'The ID of the invitation.') id: string,
    @Ctx() context: Context,
  ): Result<CancelInvitationPayload> {
    const { runtime, access } = context;
    const invitation = await access.load(Invitation, id, 'own');
    await cancelInvitation(runtime, access.caller, invitation);
    return { ...deleted(invitation), ...changedApplication(context, invitation.applicationId) };
  }

  @Mutation(
    () => AcceptInvitationPayload,
    'Accepts an invitation, or uses the set-up link to create the first admin.',
  )
  async acceptInvitation(
    @Arg('token', () => String, ABOUT_TOKEN) token: string,
    @OptionalArg(
      'account',
      () => AccountInput,
      'The admin account to create. Omit it to accept the invitation as the signed-in admin.',
    )
    account: AccountInput | null | undefined,
    @Ctx() context: Context,
  ): Result<AcceptInvitationPayload> {
    const { runtime, access, address } = context;
    const joined = await acceptInvitation(runtime, {
      token,
      address,
      as: account ? { account } : { adminId: access.admin.id },
    });
    // A new admin is not signed in yet.
    return { ...joined, ...changedApplication(context, account ? null : joined.applicationId) };
  }
}

@Resolver(() => Application)
export class ApplicationInvitationsResolver {
  @FieldResolver(() => [Invitation], 'The application’s pending invitations. Requires the owner role.')
  async invitations(
    @Root() application: Application,
    @Ctx() { runtime, access, loaders }: Context,
  ): Promise<Invitation[]> {
    await access.require('own', application.id);
    return openInvitations(runtime, loaders, application.id);
  }
}
