import { SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ClaimsInput } from '../../forms/claims-input.js';
import { claimsAsText, claimsInputOf } from '../../forms/claims.js';
import { EditForm } from '../../forms/edit-form.js';
import { useForm } from '../../forms/use-form.js';
import { UpdateUserDocument, type UserDetailsFragment } from '../../generated/graphql.js';
import { Prose } from '../../ui/prose.js';

function pinningHelp(isPinned: boolean): string {
  return isPinned
    ? 'An admin set this, so logins do not update it. If you clear it, the next login fills it in.'
    : 'This comes from the user’s provider. If you change it, logins no longer update it.';
}

export function EditUserForm({ user }: { user: UserDetailsFragment }): ReactNode {
  const saved = {
    name: user.name ?? '',
    avatarUrl: user.avatarUrl ?? '',
    username: user.username ?? '',
    externalId: user.externalId ?? '',
    claims: claimsAsText(user.claims),
  };
  const form = useForm(saved);

  /** Sending a name or a picture pins it against the providers, which a stray space should not do. */
  function ifEdited<Value>(field: keyof typeof saved, read: (text: string) => Value): Value | undefined {
    const text = form.values[field].trim();
    return text === saved[field].trim() ? undefined : read(text);
  }

  function save(): Promise<unknown> {
    const orNull = (text: string): string | null => text || null;
    const input = {
      name: ifEdited('name', orNull),
      avatarUrl: ifEdited('avatarUrl', orNull),
      username: ifEdited('username', String),
      externalId: ifEdited('externalId', orNull),
      claims: ifEdited('claims', claimsInputOf),
    };
    return mutate(UpdateUserDocument, { id: user.id, input });
  }

  return (
    <EditForm form={form} onSave={save} done="User saved.">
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
        description="These override the application’s claims. Changes appear in tokens at the next refresh."
        {...form.getInputProps('claims')}
      />
    </EditForm>
  );
}
