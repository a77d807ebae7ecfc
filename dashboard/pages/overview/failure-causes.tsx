import { Anchor, Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { FiguresFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';
import { causeOf } from '../audit-log/failure-cause.js';

export function FailureCauses({
  figures: { failures, failureCauses },
}: {
  figures: FiguresFragment;
}): ReactNode {
  const { path } = useApplication();
  return (
    <Panel
      title="Why logins failed"
      actions={
        failures > 0 && (
          <Anchor component={Link} to={`${path}/audit-log?type=login.failed`}>
            See in the audit log
          </Anchor>
        )
      }
    >
      {failures === 0 && <Text c="dimmed">No login failed during this period.</Text>}
      {failureCauses.map(({ cause, count }) => (
        <Stack key={cause} gap={6}>
          <Group justify="space-between">
            <Text>{causeOf(cause)}</Text>
            <Text c="dimmed">{count.toLocaleString('en')}</Text>
          </Group>
          <Progress value={(100 * count) / failures} size="sm" color="red.4" aria-hidden />
        </Stack>
      ))}
    </Panel>
  );
}
