import { Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { DialogButton } from '../../forms/dialog-button.js';
import { Form } from '../../forms/form.js';
import { notify } from '../../forms/notify.js';
import { DeleteApplicationDocument } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';

function DeletionForm(): ReactNode {
  const { id, name } = useApplication();
  const navigate = useNavigate();
  const [typed, setTyped] = useState('');

  async function remove(): Promise<void> {
    await mutate(DeleteApplicationDocument, { id });
    notify('Application deleted.');
    await navigate('/', { replace: true });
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
      description="Its users, providers, keys and history go with it."
      actions={
        <DialogButton label="Delete application" title="Delete this application?" color="red">
          {() => <DeletionForm />}
        </DialogButton>
      }
    />
  );
}
