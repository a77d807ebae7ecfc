import { SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { SettingsFragment } from '../../generated/graphql.js';
import classes from './branding-form.module.css';
import { SettingsForm } from './settings-form.js';

const DEFAULT_COLOR = '#4f46e5';

export function BrandingForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({
    initialValues: { logoUrl: settings.logoUrl ?? '', brandColor: settings.brandColor ?? '' },
  });
  const logoUrl = form.values.logoUrl.trim() || null;
  const brandColor = form.values.brandColor.trim() || null;
  const picker = (
    <input
      type="color"
      aria-label="Pick a colour"
      className={classes.picker}
      value={brandColor?.match(/^#[\da-f]{6}$/i)?.[0] ?? DEFAULT_COLOR}
      onChange={({ target }) => form.setFieldValue('brandColor', target.value)}
    />
  );
  return (
    <SettingsForm
      title="Branding"
      description="What users see on the sign-in pages."
      form={form}
      input={{ logoUrl, brandColor }}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <TextInput
          label="Logo URL"
          type="url"
          placeholder="https://example.com/logo.svg"
          {...form.getInputProps('logoUrl')}
        />
        <TextInput
          label="Brand colour"
          placeholder={DEFAULT_COLOR}
          leftSection={picker}
          leftSectionPointerEvents="all"
          {...form.getInputProps('brandColor')}
        />
      </SimpleGrid>
    </SettingsForm>
  );
}
