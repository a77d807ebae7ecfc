import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { signInPath } from '../api/sign-in.js';
import { Dialog } from '../forms/dialog.js';
import { SignInForm } from '../pages/sign-in/sign-in-form.js';

/** Stands over a page with unsaved work, which a trip to the sign-in page would lose. */
export function SignInAgain({ email }: { email: string }): ReactNode {
  return (
    <Dialog title="Your session has ended" isOpen isOnTop onClose={() => location.replace(signInPath())}>
      <Text mb="md">Sign in again to continue where you were. Your unsaved changes are still here.</Text>
      <SignInForm email={email} />
    </Dialog>
  );
}
