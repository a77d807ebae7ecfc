import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../../forms/use-form.js';
import type { AccountLinking, SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

const LINKING: { value: AccountLinking; label: string }[] = [
  { value: 'VERIFIED_EMAIL', label: 'Link the accounts automatically' },
  { value: 'MANUAL', label: 'Refuse the login until the user links the accounts' },
];

export function LinkingForm({ settings: { accountLinking } }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({ accountLinking });
  return (
    <SettingsForm title="Account linking" form={form} input={form.values}>
      <NativeSelect
        label="When someone uses a new provider, and its verified email belongs to an existing user"
        data={LINKING}
        {...form.getInputProps('accountLinking')}
      />
    </SettingsForm>
  );
}
