import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { EndSessionDocument } from '../../generated/graphql.js';

export function EndSessionButton({ id }: { id: string }): ReactNode {
  return (
    <ConfirmButton
      label="End"
      size="xs"
      title="End this session?"
      onConfirm={() => mutate(EndSessionDocument, { id })}
      done="Session ended."
    >
      The user must sign in again on this device when its access token expires. With single sign-on, sign the
      browser out instead. Otherwise, the browser session signs the user in again.
    </ConfirmButton>
  );
}
