import { Group } from '@mantine/core';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import {
  CheckProviderDocument,
  CreateTestLoginUrlDocument,
  type ProviderConfigFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';
import { TestReport, TestVerdict } from './test-report.js';

/** The report comes back by itself: a finished test is an event, and events refresh the screen. */
async function openTestLogin(id: string): Promise<void> {
  // Browsers allow a new tab during the click, but not after waiting for the URL.
  const tab = window.open();
  if (tab) tab.opener = null;
  try {
    const { url } = await mutate(CreateTestLoginUrlDocument, { id });
    if (url) (tab ?? window).location.href = url;
  } catch (error) {
    tab?.close();
    throw error;
  }
}

export function TestPanel({ config }: { config: ProviderConfigFragment }): ReactNode {
  const { id, lastTest, emailDomains } = config;
  const { canEdit } = useApplication();
  return (
    <Panel
      title="Test"
      description="“Check” tests the saved credentials without a browser. “Test login” signs you in at the provider, and creates no user."
    >
      {canEdit && (
        <Group gap="xs">
          <ActionButton action={() => openTestLogin(id)} variant="filled" rightSection={<ArrowUpRight />}>
            Test login
          </ActionButton>
          <ActionButton action={() => mutate(CheckProviderDocument, { id })}>Check</ActionButton>
        </Group>
      )}
      <div aria-live="polite">
        {lastTest ? (
          <TestReport report={lastTest} emailDomains={emailDomains} />
        ) : (
          <TestVerdict test={null} />
        )}
      </div>
    </Panel>
  );
}
