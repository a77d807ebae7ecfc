import { Button, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Dialog } from './dialog.js';

export interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string;
  title: string;
  /** Mounted anew at each opening, so a form starts clean and a secret does not linger. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title, children, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...button} onClick={open}>
        {label}
      </Button>
      <Dialog title={title} isOpen={isOpen} onClose={close}>
        {children(close)}
      </Dialog>
    </>
  );
}
