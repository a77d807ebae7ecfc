import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ApplicationSettingsDocument } from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { AccountPageForm } from './account-page-form.js';
import { AllowlistForm } from './allowlist-form.js';
import { BrandingForm } from './branding-form.js';
import { ClaimsForm } from './claims-form.js';
import { ConfigurationPanel } from './configuration-panel.js';
import { DeletionPanel } from './deletion-panel.js';
import { GeneralForm } from './general-form.js';
import { LifetimesForm } from './lifetimes-form.js';
import { LinkingForm } from './linking-form.js';
import { SingleSignOnForm } from './single-sign-on-form.js';

export function SettingsPage(): ReactNode {
  const { path, isOwner } = useApplication();
  const query = useApplicationQuery(ApplicationSettingsDocument, {});
  return (
    <Page
      title="Settings"
      description="These apply to every client of this application, like tenant settings in Auth0 or realm settings in Keycloak."
    >
      <Loaded query={query}>
        {(settings) => (
          <Stack maw={760}>
            <GeneralForm settings={settings} />
            <Panel
              title="Redirect URIs, secrets and PKCE"
              description="These are set for each client."
              actions={
                <Button component={Link} to={`${path}/clients`} variant="default">
                  Open clients
                </Button>
              }
            />
            <AllowlistForm settings={settings} />
            <LinkingForm settings={settings} />
            <ClaimsForm settings={settings} />
            <BrandingForm settings={settings} />
            <SingleSignOnForm settings={settings} />
            <AccountPageForm settings={settings} />
            <LifetimesForm settings={settings} />
            <ConfigurationPanel />
            {isOwner && <DeletionPanel />}
          </Stack>
        )}
      </Loaded>
    </Page>
  );
}
