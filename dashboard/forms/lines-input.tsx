import { Textarea, type TextareaProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** For a list that is typed one per line, and read with `linesOf`. */
export function LinesInput(props: TextareaProps): ReactNode {
  return <Textarea autosize minRows={2} maxRows={16} spellCheck={false} autoCapitalize="off" {...props} />;
}
