import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm } from '../../forms/use-form.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import classes from './branding-form.module.css';
import { ChooserPreview } from './chooser-preview.js';
import { asksForEmail, providerButtons } from './provider-buttons.js';
import { ProviderOrderInput } from './provider-order-input.js';
import { SettingsForm } from './settings-form.js';

const DEFAULT_COLOR = '#4f46e5';

export function BrandingForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({
    logoUrl: settings.logoUrl ?? '',
    brandColor: settings.brandColor ?? '',
    termsUrl: settings.termsUrl ?? '',
    privacyUrl: settings.privacyUrl ?? '',
    supportUrl: settings.supportUrl ?? '',
    providerOrder: settings.providerOrder,
  });
  const { values } = form;
  const urls = {
    logoUrl: values.logoUrl.trim() || null,
    termsUrl: values.termsUrl.trim() || null,
    privacyUrl: values.privacyUrl.trim() || null,
    supportUrl: values.supportUrl.trim() || null,
  };
  const brandColor = values.brandColor.trim() || null;
  // The API also takes a colour without its #.
  const color = brandColor && /^#?[\da-f]{6}$/i.test(brandColor) ? `#${brandColor.slice(-6)}` : null;
  const buttons = providerButtons(settings, values.providerOrder);
  // A provider may have been deleted since it was moved.
  const providerOrder = values.providerOrder.filter((slug) =>
    settings.providerConfigs.some((config) => config.slug === slug),
  );
  const picker = (
    <input
      type="color"
      aria-label="Pick a colour"
      className={classes.picker}
      value={color ?? DEFAULT_COLOR}
      onChange={({ target }) => form.setValue('brandColor', target.value)}
    />
  );
  return (
    <SettingsForm
      title="Branding"
      description="These appear on the sign-in pages that your users see."
      form={form}
      input={{ ...urls, brandColor, providerOrder }}
      aside={
        <ChooserPreview
          application={{ ...urls, name: settings.name, color }}
          buttons={buttons}
          asksForEmail={asksForEmail(settings)}
        />
      }
    >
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
      <TextInput
        label="Terms URL"
        type="url"
        placeholder="https://example.com/terms"
        {...form.getInputProps('termsUrl')}
      />
      <TextInput
        label="Privacy policy URL"
        type="url"
        placeholder="https://example.com/privacy"
        {...form.getInputProps('privacyUrl')}
      />
      <TextInput
        label="Support URL"
        type="url"
        placeholder="https://example.com/help"
        description="An https or mailto: URL. Error pages link to it too."
        {...form.getInputProps('supportUrl')}
      />
      {buttons.length > 1 && (
        <ProviderOrderInput buttons={buttons} {...form.getInputProps('providerOrder')} />
      )}
    </SettingsForm>
  );
}
