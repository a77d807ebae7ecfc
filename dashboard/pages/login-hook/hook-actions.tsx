import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { SigningSecretRotation } from '../../forms/secret-rotation.js';
import {
  RemoveLoginHookDocument,
  RotateLoginHookSecretDocument,
  type LoginHookFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';

export function HookActions({ hook }: { hook: LoginHookFragment }): ReactNode {
  const applicationId = useApplication().id;
  return (
    <>
      <DialogButton label="Rotate secret" title="Rotate the signing secret" variant="default">
        {() => (
          <SigningSecretRotation
            expiresAt={hook.previousSecretExpiresAt}
            signs="requests"
            rotate={() => mutate(RotateLoginHookSecretDocument, { applicationId })}
          />
        )}
      </DialogButton>
      <ConfirmButton
        label="Remove"
        title="Remove the login hook?"
        onConfirm={() => mutate(RemoveLoginHookDocument, { applicationId })}
        done="Login hook removed."
      >
        Postern stops calling your server, so users whom the hook would deny can sign in. New sessions get no
        claims from the hook. Existing sessions keep their claims. The signing secret is deleted.
      </ConfirmButton>
    </>
  );
}
