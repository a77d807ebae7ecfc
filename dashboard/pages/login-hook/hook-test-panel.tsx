import { Alert, Group, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import {
  TestLoginHookDocument,
  type LoginHookFragment,
  type LoginHookOutcome,
  type LoginHookReportFragment,
} from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CodeBlock } from '../../ui/copy.js';
import { Facts } from '../../ui/facts.js';
import { Panel } from '../../ui/page.js';
import { Prose } from '../../ui/prose.js';
import { Status } from '../../ui/status.js';

const OUTCOMES: Record<LoginHookOutcome, ReactNode> = {
  ALLOWED: <Status tone="good">Allowed</Status>,
  DENIED: <Status tone="unsure">Denied</Status>,
  FAILED: <Status tone="bad">Failed</Status>,
};

function Report({ report, hook }: { report: LoginHookReportFragment; hook: LoginHookFragment }): ReactNode {
  const { outcome, responseStatus, durationMs, claims, message, error } = report;
  return (
    <Stack>
      <Facts
        columns={3}
        facts={{
          Outcome: OUTCOMES[outcome],
          'HTTP status': responseStatus ?? 'No response',
          'Time taken': `${durationMs.toLocaleString('en')} ms`,
        }}
      />
      {message && <Facts columns={1} facts={{ 'Message for the user': <bdi>{message}</bdi> }} />}
      {claims && (
        <Facts
          columns={1}
          facts={{ Claims: <CodeBlock label="claims" value={JSON.stringify(claims, null, 2)} /> }}
        />
      )}
      {error && (
        <Alert
          color="red"
          role="note"
          title={
            hook.allowOnFailure ? 'A real login would continue without the hook' : 'A real login would fail'
          }
        >
          {error}
        </Alert>
      )}
    </Stack>
  );
}

export function HookTestPanel({ hook }: { hook: LoginHookFragment }): ReactNode {
  const applicationId = useApplication().id;
  const [report, setReport] = useState<LoginHookReportFragment | null>(null);

  async function test(): Promise<void> {
    setReport(null);
    setReport((await mutate(TestLoginHookDocument, { applicationId })).report);
  }

  return (
    <Panel
      title="Test"
      description={
        <Prose>
          This sends the saved endpoint a request for a fictitious new user, with `intent` set to `test`. It
          creates no user.
        </Prose>
      }
    >
      <Group>
        <ActionButton action={test}>Send test request</ActionButton>
      </Group>
      <div aria-live="polite">{report && <Report report={report} hook={hook} />}</div>
    </Panel>
  );
}
