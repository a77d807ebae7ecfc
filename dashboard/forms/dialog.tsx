import { Modal } from '@mantine/core';
import { createContext, use, useEffect, useId, type ReactNode } from 'react';
import { DialogContext, mayDiscard } from './unsaved-work.js';

/** A table provides this, to keep its rows while one of them has a dialog open. It returns how to let go. */
export const KeepRowsContext = createContext<(() => () => void) | null>(null);

interface DialogProps {
  title: string;
  isOpen: boolean;
  onClose: () => void;
  /** Over any other dialog. */
  isOnTop?: boolean;
  children: ReactNode;
}

export function Dialog({ title, isOpen, onClose, isOnTop, children }: DialogProps): ReactNode {
  const id = useId();
  const keepRows = use(KeepRowsContext);
  useEffect(() => (isOpen ? keepRows?.() : undefined), [isOpen, keepRows]);
  return (
    <Modal
      opened={isOpen}
      onClose={() => mayDiscard(id) && onClose()}
      title={title}
      size={500}
      padding="lg"
      zIndex={isOnTop ? 250 : 200}
      closeOnClickOutside={false}
      transitionProps={{ exitDuration: 0 }}
    >
      <DialogContext value={{ id, close: onClose }}>{children}</DialogContext>
    </Modal>
  );
}
