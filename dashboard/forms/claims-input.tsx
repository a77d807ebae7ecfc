import type { TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { LinesInput } from './lines-input.js';

export function ClaimsInput(props: TextareaProps): ReactNode {
  return (
    <LinesInput
      label="Claims (JSON)"
      placeholder={'{ "plan": "pro" }'}
      minRows={3}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      {...props}
    />
  );
}
