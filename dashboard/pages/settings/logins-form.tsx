import { NativeSelect, Switch, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { linesOf } from '../../forms/lists.js';
import type { AccountLinking, SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

const LINKING: { value: AccountLinking; label: string }[] = [
  { value: 'VERIFIED_EMAIL', label: 'Link it to that user' },
  { value: 'MANUAL', label: 'Refuse it until the user links it' },
];

export function LoginsForm({
  settings: { redirectUris, requirePkce, accountLinking },
}: {
  settings: SettingsFragment;
}): ReactNode {
  const form = useForm({
    initialValues: { redirectUris: redirectUris.join('\n'), requirePkce, accountLinking },
  });
  const isLinkedTo = useLocation().hash === '#redirect-uris';
  return (
    <SettingsForm
      title="Login settings"
      form={form}
      input={{ ...form.values, redirectUris: linesOf(form.values.redirectUris) }}
    >
      <Textarea
        label="Redirect URIs"
        description="One to a line. A login can return only to exactly these."
        placeholder="http://localhost:3000/callback"
        autosize
        minRows={2}
        spellCheck={false}
        autoFocus={isLinkedTo}
        {...form.getInputProps('redirectUris')}
      />
      <NativeSelect
        label="When a new identity has an existing user’s verified address"
        data={LINKING}
        {...form.getInputProps('accountLinking')}
      />
      <Switch
        label="Require PKCE"
        description="Refuses logins that start without a code challenge."
        {...form.getInputProps('requirePkce', { type: 'checkbox' })}
      />
    </SettingsForm>
  );
}
