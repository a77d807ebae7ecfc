import { Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import { useLeave } from '../../forms/leaving.js';
import { notify } from '../../forms/notify.js';
import { DeleteApplicationDocument } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';

function DeletionForm(): ReactNode {
  const { id, name } = useApplication();
  const leave = useLeave();
  const [typed, setTyped] = useState('');

  async function remove(): Promise<void> {
    await mutate(DeleteApplicationDocument, { id });
    notify('Application deleted.');
    await leave('/', { replace: true });
  }

  return (
    <Form
      onSubmit={remove}
      submitLabel="Delete application"
      submitProps={{ color: 'red', disabled: typed.trim() !== name }}
    >
      <Text>
        All users of <b>{name}</b> are deleted with it, and their tokens are revoked at the providers. This
        cannot be undone.
      </Text>
      <TextInput
        label="Type its name to confirm"
        autoComplete="off"
        data-autofocus
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </Form>
  );
}

export function DeletionPanel(): ReactNode {
  return (
    <Panel
      title="Delete this application"
      description="Its users, providers, API keys and audit log are deleted too."
      actions={
        <DialogButton label="Delete application" title="Delete this application?" color="red">
          {() => <DeletionForm />}
        </DialogButton>
      }
    />
  );
}
