import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { EditForm } from '../../forms/edit-form.js';
import { useLeave } from '../../forms/leaving.js';
import { useForm } from '../../forms/use-form.js';
import {
  ChangeMemberRoleDocument,
  RemoveMemberDocument,
  type MemberEntryFragment,
} from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { nameOf } from '../../ui/identity.js';
import { RoleInput } from './role-input.js';

function RoleForm({ member: { id, role } }: { member: MemberEntryFragment }): ReactNode {
  const form = useForm({ role });
  return (
    <EditForm
      form={form}
      onSave={() => mutate(ChangeMemberRoleDocument, { id, ...form.values })}
      submitLabel="Change role"
      done="Role changed."
    >
      <RoleInput {...form.getInputProps('role')} />
    </EditForm>
  );
}

export function MemberActions({ member }: { member: MemberEntryFragment }): ReactNode {
  const isSelf = useSession().viewer?.id === member.admin.id;
  const leave = useLeave();
  const name = nameOf(member.admin);

  async function remove(): Promise<void> {
    await mutate(RemoveMemberDocument, { id: member.id });
    if (isSelf) await leave('/');
  }

  return (
    <>
      <DialogButton label="Change role" title={`Change the role of ${name}`} variant="default" size="xs">
        {() => <RoleForm member={member} />}
      </DialogButton>
      <ConfirmButton
        label="Remove"
        size="xs"
        title={`Remove ${name}?`}
        onConfirm={remove}
        done="Member removed."
      >
        {isSelf ? 'You' : 'They'} lose access to this application immediately.
      </ConfirmButton>
    </>
  );
}
