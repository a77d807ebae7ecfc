import { Box, Button, Group, Stack, Text, ThemeIcon } from '@mantine/core';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ProgressFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';

interface Step {
  title: string;
  detail: string;
  isDone: boolean;
  page: string;
  action: string;
}

function stepsOf({ clients, providerConfigPage }: ProgressFragment, defaultClientId: string): Step[] {
  const providerConfigs = providerConfigPage.nodes.toReversed();
  return [
    {
      title: 'Create an application',
      detail: 'Its name, logo and colour appear on the sign-in page.',
      isDone: true,
      page: 'settings',
      action: 'Open settings',
    },
    {
      title: 'Add a redirect URI',
      detail: 'This is the URL in your app that users return to after signing in.',
      isDone: clients.some(({ redirectUris, grants }) => redirectUris.length > 0 || grants.length > 0),
      page: `clients/${defaultClientId}#redirect-uris`,
      action: 'Add URI',
    },
    {
      title: 'Add a provider',
      detail: 'Choose Google, GitHub, Apple, or any other from the marketplace.',
      isDone: providerConfigs.length > 0,
      page: 'providers/new',
      action: 'Choose provider',
    },
    {
      title: 'Test it',
      detail: 'A test login creates no user, and explains any failure.',
      isDone: providerConfigs.some(
        ({ lastTest }) => lastTest?.kind === 'LOGIN' && lastTest.status === 'PASSED' && !lastTest.isOutdated,
      ),
      page: `providers/${providerConfigs[0]?.id ?? ''}`,
      action: 'Test provider',
    },
    {
      title: 'Connect your application',
      detail: 'Copy example code that has your values filled in.',
      isDone: false,
      page: 'quickstart',
      action: 'Open Quickstart',
    },
  ];
}

export function Checklist({ progress }: { progress: ProgressFragment }): ReactNode {
  const { id, path } = useApplication();
  const steps = stepsOf(progress, id);
  const next = steps.find(({ isDone }) => !isDone);
  return (
    <Panel title="Get started" description="This list goes away when the first user signs in.">
      <Stack component="ol" gap="sm" p={0} m={0}>
        {steps.map((step, index) => (
          <Group component="li" key={step.title} gap="sm" wrap="nowrap">
            <ThemeIcon radius="xl" size={26} fz="xs" variant={step.isDone ? 'filled' : 'default'}>
              {step.isDone ? <Check role="img" aria-label="Done" /> : index + 1}
            </ThemeIcon>
            <Box flex={1}>
              <Text fw={500}>{step.title}</Text>
              <Text size="xs" c="dimmed">
                {step.detail}
              </Text>
            </Box>
            {!step.isDone && (
              <Button
                component={Link}
                to={`${path}/${step.page}`}
                size="xs"
                variant={step === next ? 'filled' : 'default'}
                visibleFrom={step === next ? undefined : 'xs'}
              >
                {step.action}
              </Button>
            )}
          </Group>
        ))}
      </Stack>
    </Panel>
  );
}
