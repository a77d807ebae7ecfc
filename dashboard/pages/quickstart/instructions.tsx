import { List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CodeBlock } from '../../ui/copy.js';
import { Prose } from '../../ui/prose.js';

/** A snippet's steps, and then its code by file name. */
export function Instructions({
  steps,
  files,
}: {
  steps: string[];
  files: Record<string, string>;
}): ReactNode {
  return (
    <>
      <List type="ordered" size="sm" spacing="xs" pl="lg">
        {steps.map((step) => (
          <List.Item key={step}>
            <Prose>{step}</Prose>
          </List.Item>
        ))}
      </List>
      {Object.entries(files).map(([name, code]) => (
        <div key={name} role="group" aria-label={name}>
          <Text fw={500} mb={4}>
            {name}
          </Text>
          <CodeBlock label={name} value={code} />
        </div>
      ))}
    </>
  );
}
