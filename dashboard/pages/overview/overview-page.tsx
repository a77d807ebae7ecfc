import { Grid, NativeSelect, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { OverviewDocument } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Checklist } from './checklist.js';
import { FailureCauses } from './failure-causes.js';
import { LiveFeed } from './live-feed.js';
import { LoginChart } from './login-chart.js';

const PERIODS = { 7: 'Last 7 days', 30: 'Last 30 days', 90: 'Last 90 days' };

function Figure({ label, value }: { label: string; value: number }): ReactNode {
  return (
    <Paper px="lg" py="md">
      <Text c="dimmed">{label}</Text>
      <Text fz={26} fw={600} lh={1.3}>
        {value.toLocaleString('en')}
      </Text>
    </Paper>
  );
}

export function OverviewPage(): ReactNode {
  const { canEdit } = useApplication();
  const { choice, setFilter } = useListParams();
  const days = choice<string>('days', PERIODS) ?? '30';
  const query = useApplicationQuery(OverviewDocument, { days: Number(days) });
  const periodSelect = (
    <NativeSelect
      aria-label="Period"
      data={Object.entries(PERIODS).map(([value, label]) => ({ value, label }))}
      value={days}
      onChange={({ target }) => setFilter('days', target.value)}
    />
  );
  return (
    <Page
      title="Overview"
      description="These are the logins and recent activity of this application, which is like a tenant in Auth0 or a realm in Keycloak."
      actions={periodSelect}
    >
      <Loaded query={query}>
        {({ users, figures, events, ...progress }) => (
          <Stack>
            {canEdit && users.totalCount === 0 && <Checklist progress={progress} />}
            <SimpleGrid cols={{ base: 2, sm: 4 }}>
              <Figure label="Logins" value={figures.logins} />
              <Figure label="Sign-ups" value={figures.signUps} />
              <Figure label="Failed logins" value={figures.failures} />
              <Figure label="Total users" value={users.totalCount} />
            </SimpleGrid>
            <LoginChart figures={figures} />
            <Grid>
              <Grid.Col span={{ base: 12, sm: 7 }}>
                <LiveFeed earlier={events.nodes} />
              </Grid.Col>
              <Grid.Col span={{ base: 12, sm: 5 }}>
                <FailureCauses figures={figures} />
              </Grid.Col>
            </Grid>
          </Stack>
        )}
      </Loaded>
    </Page>
  );
}
