import { Alert, Box, Code, Divider, Group, Stack, Text } from '@mantine/core';
import { CircleCheck, CircleHelp, CircleMinus, CircleX, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TestReportFragment, TestStatus } from '../../generated/graphql.js';
import { Facts } from '../../ui/facts.js';
import { GroupList } from '../../ui/group-list.js';
import { PersonIdentity } from '../../ui/identity.js';
import { Prose } from '../../ui/prose.js';
import { Status, TONES, type Tone } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { sentenceCase } from '../../ui/words.js';

const LOOKS: Record<TestStatus, { tone: Tone; icon: LucideIcon }> = {
  PASSED: { tone: 'good', icon: CircleCheck },
  FAILED: { tone: 'bad', icon: CircleX },
  INCONCLUSIVE: { tone: 'unsure', icon: CircleHelp },
  SKIPPED: { tone: 'neutral', icon: CircleMinus },
};

export function TestVerdict({
  test,
}: {
  test: Pick<TestReportFragment, 'kind' | 'status' | 'isOutdated'> | null;
}): ReactNode {
  if (!test) return <Status tone="neutral">Not tested</Status>;
  if (test.isOutdated) return <Status tone="unsure">Changed since the last test</Status>;
  const kind = test.kind === 'LOGIN' ? 'Test login' : 'Check';
  return <Status tone={LOOKS[test.status].tone}>{`${kind} ${test.status.toLowerCase()}`}</Status>;
}

function Step({ name, status, detail }: TestReportFragment['steps'][number]): ReactNode {
  const { tone, icon: Icon } = LOOKS[status];
  return (
    <Group component="li" gap="xs" wrap="nowrap" align="start">
      <Icon role="img" aria-label={sentenceCase(status)} style={{ color: TONES[tone], marginTop: 2 }} />
      <Box miw={0}>
        <Text fw={500}>{name === 'ID_TOKEN' ? 'ID token' : sentenceCase(name)}</Text>
        <Text size="xs" c="dimmed">
          <Prose>{detail}</Prose>
        </Text>
      </Box>
    </Group>
  );
}

interface TestReportProps {
  report: TestReportFragment;
  emailDomains: string[];
}

export function TestReport({ report, emailDomains }: TestReportProps): ReactNode {
  const { failure, profile } = report;
  if (report.isOutdated) return <TestVerdict test={report} />;
  return (
    <Stack>
      <Divider color="var(--line)" />
      <Group justify="space-between">
        <TestVerdict test={report} />
        <Time>{report.testedAt}</Time>
      </Group>
      {failure && (
        <Alert color="red" role="note">
          <Text fw={600}>
            <Prose>{failure.message}</Prose>
          </Text>
          <Text mt={4}>
            <Prose>{failure.advice}</Prose>
          </Text>
          {failure.providerError && (
            <Text mt="xs">
              The provider said: <Code>{failure.providerError}</Code>
            </Text>
          )}
        </Alert>
      )}
      <Stack component="ol" gap="xs" p={0} m={0}>
        {report.steps.map((step) => (
          <Step key={step.name} {...step} />
        ))}
      </Stack>
      {profile && (
        <>
          <Divider color="var(--line)" />
          <PersonIdentity person={profile} />
          <Facts
            columns={2}
            facts={{
              'User ID at the provider': <Code>{profile.providerUserId}</Code>,
              [profile.emailVerified ? 'Email verified' : 'Email not verified']: (
                <Prose>{profile.emailVerifiedReason}</Prose>
              ),
              'Email domains': emailDomains.length > 0 ? <GroupList groups={emailDomains} /> : null,
              'Scopes granted': report.scopes.join(' ') || 'None',
              'Refresh token': report.hasRefreshToken ? 'Received' : 'Not received',
              Groups: profile.groups && <GroupList groups={profile.groups} />,
            }}
          />
        </>
      )}
    </Stack>
  );
}
