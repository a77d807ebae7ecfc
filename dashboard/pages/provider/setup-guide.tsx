import { Button, List } from '@mantine/core';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProviderSetupFragment } from '../../generated/graphql.js';
import { Panel } from '../../ui/page.js';
import { Prose } from '../../ui/prose.js';

/** What to do at the provider. `children` shows the callback URL. */
export function SetupGuide({
  provider,
  children,
}: {
  provider: ProviderSetupFragment;
  children: ReactNode;
}): ReactNode {
  const consoleLink = provider.consoleUrl && (
    <Button
      component="a"
      href={provider.consoleUrl}
      target="_blank"
      rel="noreferrer"
      variant="default"
      size="xs"
      rightSection={<ArrowUpRight />}
    >
      Open console
    </Button>
  );
  return (
    <Panel title={`Set up ${provider.name}`} actions={consoleLink}>
      <List type="ordered" size="sm" spacing="xs" pl="lg">
        {provider.setupSteps.map((step) => (
          <List.Item key={step}>
            <Prose>{step}</Prose>
          </List.Item>
        ))}
      </List>
      {children}
    </Panel>
  );
}
