import { Alert, Button, Stack } from '@mantine/core';
import { EyeOff } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { CopyField } from '../ui/copy.js';
import { DialogContext, useUnsavedWork } from './unsaved-work.js';

/** Takes the place of a dialog's form once it has produced a secret. */
export function ShownOnce({ label, value }: { label: string; value: string }): ReactNode {
  const dialog = use(DialogContext);
  useUnsavedWork('secret');
  return (
    <Stack>
      <Alert icon={<EyeOff />}>Copy it now. It will not be shown again.</Alert>
      <CopyField label={label} value={value} />
      <Button ml="auto" autoFocus onClick={dialog?.close}>
        Done
      </Button>
    </Stack>
  );
}
