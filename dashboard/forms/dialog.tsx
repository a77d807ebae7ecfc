import { Modal } from '@mantine/core';
import { createContext, type ReactNode } from 'react';

/** Closes the dialog that a component is in. Null outside one. */
export const DialogContext = createContext<(() => void) | null>(null);

interface DialogProps {
  title: string;
  isOpen: boolean;
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({ title, isOpen, onClose, children }: DialogProps): ReactNode {
  return (
    <Modal
      opened={isOpen}
      onClose={onClose}
      title={title}
      size={500}
      padding="lg"
      closeOnClickOutside={false}
      transitionProps={{ exitDuration: 0 }}
    >
      <DialogContext value={onClose}>{children}</DialogContext>
    </Modal>
  );
}
