import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { useLeave } from '../../forms/leaving.js';
import {
  DeleteUserDocument,
  DisableUserDocument,
  EnableUserDocument,
  type UserDetailsFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { nameOf } from '../../ui/identity.js';
import { EditUserForm } from './edit-user-form.js';
import { MergeForm } from './merge-form.js';

export function UserActions({ user }: { user: UserDetailsFragment }): ReactNode {
  const { id } = user;
  const { path } = useApplication();
  const leave = useLeave();

  async function remove(): Promise<void> {
    await mutate(DeleteUserDocument, { id });
    await leave(`${path}/users`, { replace: true });
  }

  return (
    <>
      <DialogButton label="Edit" title={`Edit ${nameOf(user)}`} variant="default">
        {() => <EditUserForm user={user} />}
      </DialogButton>
      <DialogButton label="Merge" title={`Merge a duplicate into ${nameOf(user)}`} variant="default">
        {(close) => <MergeForm targetId={id} onMerged={close} />}
      </DialogButton>
      {user.disabledAt ? (
        <ActionButton action={() => mutate(EnableUserDocument, { id })} done="User enabled.">
          Enable
        </ActionButton>
      ) : (
        <ConfirmButton
          label="Disable"
          title={`Disable ${nameOf(user)}?`}
          c="inherit"
          onConfirm={() => mutate(DisableUserDocument, { id })}
          done="User disabled."
        >
          Their sessions end, and they cannot sign in until you enable them again.
        </ConfirmButton>
      )}
      <ConfirmButton label="Delete" title={`Delete ${nameOf(user)}?`} onConfirm={remove} done="User deleted.">
        Their connections and sessions end, and their details are erased from the audit log. This cannot be
        undone.
      </ConfirmButton>
    </>
  );
}
