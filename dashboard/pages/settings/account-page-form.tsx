import { Checkbox, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../../forms/use-form.js';
import type { AccountFeature, SettingsFragment } from '../../generated/graphql.js';
import { CopyField } from '../../ui/copy.js';
import { SettingsForm } from './settings-form.js';

const FEATURES: Record<AccountFeature, [label: string, description: string]> = {
  CONNECTIONS: ['Link and unlink accounts', 'A user always keeps one account that they can sign in with.'],
  SESSIONS: ['End sessions and disconnect apps', 'The apps are third-party clients, such as AI agents.'],
  DELETION: [
    'Delete their account',
    'Postern revokes their tokens at each provider. Delete your own data when the webhook event user.deleted arrives.',
  ],
};

export function AccountPageForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({ accountFeatures: settings.accountFeatures });
  return (
    <SettingsForm
      title="Account page"
      description="Users manage their own accounts on Postern’s hosted account page, or in your own app through the account API. Both are off until you select at least one action below."
      form={form}
      input={form.values}
    >
      <Checkbox.Group label="What users can do" {...form.getInputProps('accountFeatures')}>
        <Stack gap="xs" my={4}>
          {Object.entries(FEATURES).map(([feature, [label, description]]) => (
            <Checkbox key={feature} value={feature} label={label} description={description} />
          ))}
        </Stack>
      </Checkbox.Group>
      {settings.accountFeatures.length > 0 && (
        <CopyField label="Account page URL" value={settings.accountUrl} />
      )}
    </SettingsForm>
  );
}
