import { Button, Modal, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { createContext, type ReactNode } from 'react';

/** Closes the dialog that a component is in. Null outside one. */
export const DialogContext = createContext<(() => void) | null>(null);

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
      <Modal
        opened={isOpen}
        onClose={close}
        title={title}
        size={500}
        padding="lg"
        closeOnClickOutside={false}
        transitionProps={{ exitDuration: 0 }}
      >
        <DialogContext value={close}>{children(close)}</DialogContext>
      </Modal>
    </>
  );
}
