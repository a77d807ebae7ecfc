import { Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../../forms/use-form.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import { DAY, toSeconds } from './durations.js';
import { SettingsForm } from './settings-form.js';

export function SingleSignOnForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({
    singleSignOn: settings.singleSignOn,
    singleSignOnMaxAge: String(settings.singleSignOnMaxAge / DAY),
  });
  const input = { ...form.values, singleSignOnMaxAge: toSeconds(form.values.singleSignOnMaxAge, DAY) };
  return (
    <SettingsForm
      title="Single sign-on"
      description="A user signs in once in a browser for all clients of this application. One logout signs the user out of all of them."
      form={form}
      input={input}
    >
      <Switch
        label="Use single sign-on"
        description={
          settings.singleSignOn
            ? 'If you turn this off, existing sessions continue, and every later login goes to the provider.'
            : 'Each client must then sign users out through Postern’s logout URL. Otherwise, their next login succeeds without any prompt.'
        }
        {...form.getSwitchProps('singleSignOn')}
      />
      <TextInput
        type="number"
        min={0}
        step="any"
        label="Browser session lifetime (days)"
        description="After this, the user must sign in at the provider again. The maximum session lifetime limits it too."
        {...form.getInputProps('singleSignOnMaxAge')}
      />
    </SettingsForm>
  );
}
