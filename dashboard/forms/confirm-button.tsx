import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DialogButton, type DialogButtonProps } from './dialog-button.js';
import { Form } from './form.js';
import { notify } from './notify.js';

interface ConfirmButtonProps extends Omit<DialogButtonProps, 'children'> {
  onConfirm: () => Promise<unknown>;
  /** What to announce afterwards. */
  done: string;
  /** The consequences. */
  children: ReactNode;
  /** Shown under them, and mounted only while the dialog is open. */
  details?: ReactNode;
}

/** Asks before doing something destructive. */
export function ConfirmButton({
  onConfirm,
  done,
  children,
  details,
  ...button
}: ConfirmButtonProps): ReactNode {
  async function confirm(close: () => void): Promise<void> {
    await onConfirm();
    close();
    notify(done);
  }
  return (
    <DialogButton variant="default" c="var(--mantine-color-error)" {...button}>
      {(close) => (
        <Form onSubmit={() => confirm(close)} submitLabel={button.label} submitProps={{ color: 'red' }}>
          <Text>{children}</Text>
          {details}
        </Form>
      )}
    </DialogButton>
  );
}
