import { SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../../forms/use-form.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import { DAY, MINUTE, toSeconds } from './durations.js';
import { SettingsForm } from './settings-form.js';

/** The API counts in seconds. `unit` is how many of them one of the form's is. */
const LIFETIMES = [
  {
    name: 'accessTokenTtl',
    unit: MINUTE,
    label: 'Access token (minutes)',
    description: 'How long an access token is valid: at most 1440 minutes, which is one day.',
  },
  {
    name: 'refreshGrace',
    unit: 1,
    label: 'Refresh token grace period (seconds)',
    description: 'How long a refresh token still works after it has been rotated.',
  },
  {
    name: 'refreshTokenTtl',
    unit: DAY,
    label: 'Session idle timeout (days)',
    description: 'A session ends if it is not refreshed for this long.',
  },
  {
    name: 'sessionMaxAge',
    unit: DAY,
    label: 'Maximum session lifetime (days)',
    description: 'After this, the user must sign in again.',
  },
] as const;

export function LifetimesForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm(
    Object.fromEntries(LIFETIMES.map(({ name, unit }) => [name, String(settings[name] / unit)])),
  );
  const input = Object.fromEntries(
    LIFETIMES.map(({ name, unit }) => [name, toSeconds(form.values[name], unit)]),
  );
  return (
    <SettingsForm title="Lifetimes" form={form} input={input}>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        {LIFETIMES.map(({ name, label, description }) => (
          <TextInput
            key={name}
            type="number"
            min={0}
            step="any"
            label={label}
            description={description}
            {...form.getInputProps(name)}
          />
        ))}
      </SimpleGrid>
    </SettingsForm>
  );
}
