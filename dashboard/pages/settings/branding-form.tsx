import { ColorInput, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

export function BrandingForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({
    initialValues: { logoUrl: settings.logoUrl ?? '', brandColor: settings.brandColor ?? '' },
  });
  const input = {
    logoUrl: form.values.logoUrl.trim() || null,
    brandColor: form.values.brandColor.trim() || null,
  };
  return (
    <SettingsForm
      title="Branding"
      description="What users see on the sign-in pages."
      form={form}
      input={input}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label="Logo URL"
          type="url"
          placeholder="https://example.com/logo.svg"
          {...form.getInputProps('logoUrl')}
        />
        <ColorInput
          label="Brand colour"
          placeholder="#4f46e5"
          withEyeDropper={false}
          fixOnBlur={false}
          {...form.getInputProps('brandColor')}
        />
      </SimpleGrid>
    </SettingsForm>
  );
}
