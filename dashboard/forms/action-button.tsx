import { Button, type ButtonProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { notify, notifyFailure } from './notify.js';

interface ActionButtonProps extends ButtonProps {
  action: () => Promise<unknown>;
  /** What to announce afterwards, if the screen does not show it. */
  done?: string;
}

/** Does something harmless at once. */
export function ActionButton({ action, done, ...button }: ActionButtonProps): ReactNode {
  const [isPending, setPending] = useState(false);
  async function run(): Promise<void> {
    setPending(true);
    await action().then(() => done && notify(done), notifyFailure);
    setPending(false);
  }
  return <Button variant="default" {...button} loading={isPending} onClick={() => void run()} />;
}
