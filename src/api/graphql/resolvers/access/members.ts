import { Ctx, Resolver, Root } from 'type-graphql';
import { changeMemberRole, removeMember } from '../../../../domain/access/members.js';
import { Admin } from '../../../../model/admins/admin.js';
import { Member, Role } from '../../../../model/admins/member.js';
import { Application } from '../../../../model/applications/application.js';
import { Arg, FieldResolver, IdArg, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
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

@ObjectType('The result of `changeMemberRole`.')
class ChangeMemberRolePayload extends Payload {
  @OptionalField(() => Member, 'The member, with the new role.')
  member?: Member;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `removeMember`.')
class RemoveMemberPayload extends DeletionFromApplicationPayload {}

@Resolver(() => Member)
export class MemberResolver {
  @FieldResolver(() => Admin, 'The admin who has this membership.')
  admin(@Root() member: Member, @Ctx() { loaders }: Context): Promise<Admin> {
    return loaders.referenced(Admin, member.adminId);
  }

  @Mutation(
    () => ChangeMemberRolePayload,
    'Changes a member’s role. The last owner’s role cannot be changed. Requires the owner role.',
  )
  async changeMemberRole(
    @IdArg('id', 'The ID of the member.') id: string,
    @Arg('role', () => Role, 'The new role.') role: Role,
    @Ctx() context: Context,
  ): Result<ChangeMemberRolePayload> {
    const { access } = context;
    const member = await access.load(Member, id, 'own');
    const changed = await commit(context, (change) => changeMemberRole(change, member, role));
    return { member: changed, ...changedApplication(context, member.applicationId) };
  }

  @Mutation(
    () => RemoveMemberPayload,
    'Removes a member from an application. The last owner cannot be removed. Requires the owner role.',
  )
  async removeMember(
    @IdArg('id', 'The ID of the member.') id: string,
    @Ctx() context: Context,
  ): Result<RemoveMemberPayload> {
    const { access } = context;
    const member = await access.load(Member, id, 'own');
    await commit(context, (change) => removeMember(change, member));
    return { ...deleted(member), ...changedApplication(context, member.applicationId) };
  }
}

@Resolver(() => Application)
export class ApplicationMembersResolver {
  @FieldResolver(() => [Member], 'The admins who are members of the application, oldest membership first.')
  async members(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<Member[]> {
    await access.require('read', application.id);
    return loaders.allBy(Member, 'applicationId').load(application.id);
  }
}
