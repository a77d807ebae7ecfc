import { Code } from '@mantine/core';
import type { ReactNode } from 'react';

/** The API's own texts mark code with backticks. */
export function Prose({ children }: { children: string }): ReactNode {
  return children.split('`').map((part, index) => (index % 2 ? <Code key={index}>{part}</Code> : part));
}
