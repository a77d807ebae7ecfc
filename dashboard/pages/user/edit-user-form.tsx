import { SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ClaimsInput } from '../../forms/claims-input.js';
import { claimsAsText, claimsInputOf } from '../../forms/claims.js';
import { Form } from '../../forms/form.js';
import { notify } from '../../forms/notify.js';
import { UpdateUserDocument, type UserDetailsFragment } from '../../generated/graphql.js';
import { Prose } from '../../ui/prose.js';

function pinningHelp(isPinned: boolean): string {
  return isPinned
    ? 'Set by an admin, so no provider changes it. Clear it, and the next login fills it.'
    : 'Comes from their provider. If you set it, no provider changes it again.';
}

export function EditUserForm({
  user,
  onSaved,
}: {
  user: UserDetailsFragment;
  onSaved: () => void;
}): ReactNode {
  const form = useForm({
    initialValues: {
      name: user.name ?? '',
      avatarUrl: user.avatarUrl ?? '',
      username: user.username ?? '',
      externalId: user.externalId ?? '',
      claims: claimsAsText(user.claims),
    },
  });

  /** What is untouched is left out: sending a name or a picture pins it against the providers. */
  function ifChanged<Value>(
    field: keyof typeof form.values,
    read: (text: string) => Value,
  ): Value | undefined {
    const text = form.values[field].trim();
    return text === form.getInitialValues()[field].trim() ? undefined : read(text);
  }

  async function save(): Promise<void> {
    const orNull = (text: string): string | null => text || null;
    const input = {
      name: ifChanged('name', orNull),
      avatarUrl: ifChanged('avatarUrl', orNull),
      username: ifChanged('username', String),
      externalId: ifChanged('externalId', orNull),
      claims: ifChanged('claims', claimsInputOf),
    };
    await mutate(UpdateUserDocument, { id: user.id, input });
    onSaved();
    notify('User saved.');
  }

  return (
    <Form form={form} onSubmit={save} submitLabel="Save">
      <TextInput
        label="Name"
        description={pinningHelp(user.isNamePinned)}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('name')}
      />
      <TextInput
        label="Picture URL"
        description={pinningHelp(user.isAvatarPinned)}
        type="url"
        {...form.getInputProps('avatarUrl')}
      />
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label="Username"
          description={<Prose>The claim `preferred_username`.</Prose>}
          autoComplete="off"
          spellCheck={false}
          {...form.getInputProps('username')}
        />
        <TextInput
          label="External ID"
          description={<Prose>The claim `external_id`.</Prose>}
          autoComplete="off"
          spellCheck={false}
          {...form.getInputProps('externalId')}
        />
      </SimpleGrid>
      <ClaimsInput
        description="They win over the application’s. A change shows at the next refresh."
        {...form.getInputProps('claims')}
      />
    </Form>
  );
}
