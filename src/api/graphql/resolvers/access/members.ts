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
  @OptionalField(() => Member, 'The member, in the new role.')
  member?: Member;

  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `removeMember`.')
class RemoveMemberPayload extends DeletionFromApplicationPayload {}

@Resolver(() => Member)
export class MemberResolver {
  @FieldResolver(() => Admin, 'Who it is.')
  admin(@Root() member: Member, @Ctx() { loaders }: Context): Promise<Admin> {
    return loaders.referenced(Admin, member.adminId);
  }

  @Mutation(() => ChangeMemberRolePayload, 'Gives a member another role. The last owner stays. For owners.')
  async changeMemberRole(
    @IdArg('id', 'The member.') id: string,
    @Arg('role', () => Role, 'The new role.') role: Role,
    @Ctx() context: Context,
  ): Result<ChangeMemberRolePayload> {
    const { access } = context;
    const member = await access.load(Member, id, 'own');
    const changed = await commit(context, (change) => changeMemberRole(change, member, role));
    return { member: changed, ...changedApplication(context, member.applicationId) };
  }

  @Mutation(() => RemoveMemberPayload, 'Removes a member. The last owner stays. For owners.')
  async removeMember(
    @IdArg('id', 'The member.') id: string,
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
  @FieldResolver(() => [Member], 'The admins who manage it, oldest first.')
  async members(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<Member[]> {
    await access.require('read', application.id);
    return loaders.allBy(Member, 'applicationId').load(application.id);
  }
}
