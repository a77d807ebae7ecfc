import { ActionIcon, Code, Group, Input, Paper } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { Check, Copy } from 'lucide-react';
import { useId, type ReactNode } from 'react';

interface CopyProps {
  label: string;
  value: string;
}

function CopyIcon({ label, value }: CopyProps): ReactNode {
  const { copy, copied } = useClipboard();
  // Browsers have no clipboard for a page on plain http, localhost apart.
  if (!isSecureContext) return null;
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={copied ? 'Copied' : `Copy ${label}`}
      onClick={() => copy(value)}
    >
      {copied ? <Check /> : <Copy />}
    </ActionIcon>
  );
}

/** A value that is to be pasted elsewhere. It wraps, so that all of it can be checked by eye. */
export function CopyField({ label, value }: CopyProps): ReactNode {
  const labelId = useId();
  return (
    <div role="group" aria-labelledby={labelId}>
      <Input.Label id={labelId} labelElement="div" mb={4}>
        {label}
      </Input.Label>
      <Paper bg="var(--hover)" p={3} pl="xs">
        <Group gap="xs" wrap="nowrap" mih={28}>
          <Code flex={1} style={{ userSelect: 'all' }}>
            {value}
          </Code>
          <CopyIcon label={label} value={value} />
        </Group>
      </Paper>
    </div>
  );
}

export function CodeBlock({ label, value }: CopyProps): ReactNode {
  return (
    <Paper bg="var(--hover)" pos="relative">
      <Group pos="absolute" top={6} right={6} bg="var(--hover)">
        <CopyIcon label={label} value={value} />
      </Group>
      <Code block p="md" tabIndex={0}>
        {value}
      </Code>
    </Paper>
  );
}
