import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../../forms/use-form.js';
import type { Environment, SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

export const ENVIRONMENTS: { value: Environment; label: string }[] = [
  { value: 'DEVELOPMENT', label: 'Development' },
  { value: 'STAGING', label: 'Staging' },
  { value: 'PRODUCTION', label: 'Production' },
];

export function GeneralForm({
  settings: { name, description, environment },
}: {
  settings: SettingsFragment;
}): ReactNode {
  const form = useForm({ name, description: description ?? '', environment });
  return (
    <SettingsForm title="General settings" form={form} input={form.values}>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput label="Name" {...form.getInputProps('name')} />
        <NativeSelect label="Environment" data={ENVIRONMENTS} {...form.getInputProps('environment')} />
      </SimpleGrid>
      <TextInput label="Description" placeholder="A note for admins" {...form.getInputProps('description')} />
    </SettingsForm>
  );
}
