import { Group, Stack, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { chooserPage } from '../../../gate/pages/chooser.js';
import { ENGLISH } from '../../../src/platform/languages/language.js';
import { LanguageSelect } from './language-select.js';
import { PageFrame } from './page-frame.js';
import { MAX_SHOWN_BUTTONS, type ProviderButton } from './provider-buttons.js';

const TYPING_PAUSE_MS = 600;

interface ChooserPreviewProps {
  application: Parameters<typeof chooserPage>[1]['application'];
  buttons: ProviderButton[];
  asksForEmail: boolean;
}

/** The gate's own page, so that the preview cannot drift from what users see. */
export function ChooserPreview({ application, buttons, asksForEmail }: ChooserPreviewProps): ReactNode {
  const [language, setLanguage] = useState(ENGLISH);
  // Otherwise every half-typed URL would be fetched.
  const [logoUrl] = useDebouncedValue(application.logoUrl, TYPING_PAUSE_MS);
  const providers = buttons
    .filter(({ isEnabled }) => isEnabled)
    .slice(0, MAX_SHOWN_BUTTONS)
    .map(({ slug, name, provider }) => ({ slug, name, providerId: provider.id, url: '#' }));
  const emailForm = asksForEmail ? { fields: {} } : undefined;
  return (
    <Stack gap="xs">
      <Group justify="space-between">
        <Title order={3}>Preview</Title>
        <LanguageSelect onChange={setLanguage} />
      </Group>
      <PageFrame
        title="Preview of the sign-in page"
        page={chooserPage(language, {
          application: { ...application, logoUrl },
          providers,
          emailForm,
          returnUrl: '#',
        })}
      />
    </Stack>
  );
}
