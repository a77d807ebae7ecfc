import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ApplicationSettingsDocument } from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { BrandingForm } from './branding-form.js';
import { ClientPanel } from './client-panel.js';
import { DeletionPanel } from './deletion-panel.js';
import { GeneralForm } from './general-form.js';
import { LifetimesForm } from './lifetimes-form.js';
import { LoginsForm } from './logins-form.js';

export function SettingsPage(): ReactNode {
  const { isOwner } = useApplication();
  const query = useApplicationQuery(ApplicationSettingsDocument, {});
  return (
    <Page title="Settings">
      <Loaded query={query}>
        {(settings) => (
          <Stack maw={760}>
            <GeneralForm settings={settings} />
            <LoginsForm settings={settings} />
            <ClientPanel settings={settings} />
            <BrandingForm settings={settings} />
            <LifetimesForm settings={settings} />
            {isOwner && <DeletionPanel />}
          </Stack>
        )}
      </Loaded>
    </Page>
  );
}
