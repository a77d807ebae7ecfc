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

const ABOUT_TOKEN = 'What follows `#token=` in an invitation or a set-up link.';

@InputType('The terms of an invitation.')
class InviteMemberInput {
  @Field(() => Role, 'The role it gives.')
  role!: Role;

  @OptionalField(() => String, 'Restricts it to the admin with this address. Postern sends no mail.')
  email?: string | null;
}

@InputType('A new admin.')
class AccountInput {
  @Field(() => String, 'The address to sign in with.')
  email!: string;

  @Field(() => String, `At least ${MIN_PASSWORD_LENGTH} characters.`)
  password!: string;

  @OptionalField(() => String, 'Their name.')
  name?: string | null;
}

@ObjectType('The result of `inviteMember`.')
class InviteMemberPayload extends Payload {
  @OptionalField(() => Invitation, 'The new invitation.')
  invitation?: Invitation;

  @OptionalField(() => String, 'The link to pass on. It is never shown again.')
  url?: string;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `cancelInvitation`.')
class CancelInvitationPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `acceptInvitation`.')
class AcceptInvitationPayload extends Payload {
  @OptionalField(() => Admin, 'The admin who joined. A new one signs in next, at `/api/dashboard/login`.')
  admin?: Admin;

  @OptionalField(() => ID, 'The application joined. Null for a set-up link.')
  applicationId?: string | null;

  @ChangedApplication()
  application?: Later<Application>;
}

@Resolver(() => Invitation)
export class InvitationResolver {
  @Query(() => Invitation, {
    nullable: true,
    description: 'What a link offers, for anyone who holds it. Null once it is used or expired.',
  })
  invitation(
    @Arg('token', () => String, ABOUT_TOKEN) token: string,
    @Ctx() { runtime }: Context,
  ): Promise<Invitation | null> {
    return findInvitation(runtime, token);
  }

  @OptionalFieldResolver(() => Application, 'Its application. Null for a caller who may not read that.')
  async application(
    @Root() { applicationId }: Invitation,
    @Ctx() { access }: Context,
  ): Promise<Application | null> {
    const mayRead = applicationId && access.callerIfAny && (await access.mayRead(applicationId));
    return mayRead ? access.findApplication(applicationId, 'read') : null;
  }

  @OptionalFieldResolver(() => String, 'The name of the application. Null for a set-up link.')
  async applicationName(
    @Root() { applicationId }: Invitation,
    @Ctx() { loaders }: Context,
  ): Promise<string | null> {
    return applicationId && (await loaders.referenced(Application, applicationId)).name;
  }

  @Mutation(
    () => InviteMemberPayload,
    'Makes a one-time link to join an application, good for 7 days. For owners.',
  )
  async inviteMember(
    @IdArg('applicationId', 'The application.') applicationId: string,
    @Arg('input', () => InviteMemberInput, 'The role, and who may accept.') input: InviteMemberInput,
    @Ctx() context: Context,
  ): Result<InviteMemberPayload> {
    const { runtime, access } = context;
    const application = await access.application(applicationId, 'own');
    const result = await inviteMember(runtime, access.caller, application.id, input);
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(() => CancelInvitationPayload, 'Makes an invitation’s link stop working. For owners.')
  async cancelInvitation(
    @IdArg('id', 'The invitation.') id: string,
    @Ctx() context: Context,
  ): Result<CancelInvitationPayload> {
    const { runtime, access } = context;
    const invitation = await access.load(Invitation, id, 'own');
    await cancelInvitation(runtime, access.caller, invitation);
    return { ...deleted(invitation), ...changedApplication(context, invitation.applicationId) };
  }

  @Mutation(
    () => AcceptInvitationPayload,
    'Uses an invitation, or the set-up link that creates the first admin.',
  )
  async acceptInvitation(
    @Arg('token', () => String, ABOUT_TOKEN) token: string,
    @OptionalArg(
      'account',
      () => AccountInput,
      'The admin to create. Leave it out to join as the one signed in.',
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
  @FieldResolver(() => [Invitation], 'The invitations that can still be accepted. For owners.')
  async invitations(
    @Root() application: Application,
    @Ctx() { runtime, access, loaders }: Context,
  ): Promise<Invitation[]> {
    await access.require('own', application.id);
    return openInvitations(runtime, loaders, application.id);
  }
}
