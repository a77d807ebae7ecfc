import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import {
  ChangeMemberRoleDocument,
  RemoveMemberDocument,
  type MemberEntryFragment,
} from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { nameOf } from '../../ui/identity.js';
import { RoleInput } from './role-input.js';

function RoleForm({
  member: { id, role },
  onSaved,
}: {
  member: MemberEntryFragment;
  onSaved: () => void;
}): ReactNode {
  const form = useForm({ initialValues: { role } });
  return (
    <Form
      form={form}
      onSubmit={() => mutate(ChangeMemberRoleDocument, { id, ...form.values }).then(onSaved)}
      submitLabel="Change role"
    >
      <RoleInput {...form.getInputProps('role')} />
    </Form>
  );
}

export function MemberActions({ member }: { member: MemberEntryFragment }): ReactNode {
  const isSelf = useSession().viewer?.id === member.admin.id;
  const navigate = useNavigate();
  const name = nameOf(member.admin);

  async function remove(): Promise<void> {
    await mutate(RemoveMemberDocument, { id: member.id });
    if (isSelf) await navigate('/');
  }

  return (
    <>
      <DialogButton label="Change role" title={`Change the role of ${name}`} variant="default" size="xs">
        {(close) => <RoleForm member={member} onSaved={close} />}
      </DialogButton>
      <ConfirmButton
        label="Remove"
        size="xs"
        title={`Remove ${name}?`}
        onConfirm={remove}
        done="Member removed."
      >
        {isSelf ? 'You' : 'They'} lose access to this application at once.
      </ConfirmButton>
    </>
  );
}
