import { NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { AccountLinking, SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

const LINKING: { value: AccountLinking; label: string }[] = [
  { value: 'VERIFIED_EMAIL', label: 'Link it to that user' },
  { value: 'MANUAL', label: 'Refuse it until the user links it' },
];

export function LinkingForm({ settings: { accountLinking } }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({ initialValues: { accountLinking } });
  return (
    <SettingsForm title="Account linking" form={form} input={form.values}>
      <NativeSelect
        label="When a new identity has an existing user’s verified address"
        data={LINKING}
        {...form.getInputProps('accountLinking')}
      />
    </SettingsForm>
  );
}
