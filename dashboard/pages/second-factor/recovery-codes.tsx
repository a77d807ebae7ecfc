import { Alert, Button, Group, Stack } from '@mantine/core';
import { Download, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useUnsavedWork } from '../../forms/unsaved-work.js';
import { CodeBlock } from '../../ui/copy.js';

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  useUnsavedWork('secret');
  const lines = codes.join('\n');
  return (
    <Stack>
      <Alert icon={<EyeOff />} title="Save your recovery codes">
        If you lose your device, each recovery code works once in place of an authentication code. They will
        not be shown again.
      </Alert>
      <CodeBlock label="recovery codes" value={lines} />
      <Group justify="end" gap="xs">
        <Button
          component="a"
          href={`data:text/plain,${encodeURIComponent(`${lines}\n`)}`}
          download="postern-recovery-codes.txt"
          variant="default"
          leftSection={<Download />}
          // Not "Done": a second press of Enter would dismiss the codes unseen.
          autoFocus
        >
          Download
        </Button>
        <Button onClick={onDone}>Done</Button>
      </Group>
    </Stack>
  );
}
