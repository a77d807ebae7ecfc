import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import { SecondRotationWarning } from '../../forms/secret-rotation.js';
import { ShownOnce } from '../../forms/shown-once.js';
import {
  RemoveLoginHookDocument,
  RotateLoginHookSecretDocument,
  type LoginHookFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';

function RotateSecret({ hook }: { hook: LoginHookFragment }): ReactNode {
  const applicationId = useApplication().id;
  const [secret, setSecret] = useState<string | null>(null);

  async function rotate(): Promise<void> {
    setSecret((await mutate(RotateLoginHookSecretDocument, { applicationId })).secret);
  }

  if (secret) return <ShownOnce label="Signing secret" value={secret} />;
  return (
    <Form onSubmit={rotate} submitLabel="Rotate secret">
      <SecondRotationWarning expiresAt={hook.previousSecretExpiresAt} />
      <Text>For a day, requests are signed with both the current secret and the new one.</Text>
    </Form>
  );
}

export function HookActions({ hook }: { hook: LoginHookFragment }): ReactNode {
  const applicationId = useApplication().id;
  return (
    <>
      <DialogButton label="Rotate secret" title="Rotate the signing secret" variant="default">
        {() => <RotateSecret hook={hook} />}
      </DialogButton>
      <ConfirmButton
        label="Remove"
        title="Remove the login hook?"
        onConfirm={() => mutate(RemoveLoginHookDocument, { applicationId })}
        done="Login hook removed."
      >
        Postern stops asking your server, so users whom the hook would deny can sign in. New sessions get no
        claims from it, and existing sessions keep theirs. The signing secret is deleted.
      </ConfirmButton>
    </>
  );
}
