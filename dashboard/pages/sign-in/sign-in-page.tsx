import { Code, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { addressAfterSignIn } from '../../api/sign-in.js';
import { useSession } from '../../shell/context.js';
import { CardPage } from '../../ui/card-page.js';
import { SignInForm } from './sign-in-form.js';

export function SignInPage(): ReactNode {
  const { viewer, server } = useSession();
  const isSignedIn = viewer !== null;
  useEffect(() => {
    // Not through the router: the way back may lead to GraphiQL, which is a page of its own.
    if (isSignedIn) location.replace(addressAfterSignIn());
  }, [isSignedIn]);

  if (isSignedIn) return null;
  if (server.needsSetup) {
    return (
      <CardPage title="Welcome to Postern" description="There is no admin yet.">
        <Text ta="center">
          Open the setup link that Postern printed when it started, or run <Code>postern admin create</Code>.
        </Text>
      </CardPage>
    );
  }
  return (
    <CardPage title="Sign in" description="Manage your applications and their logins.">
      <SignInForm />
      <Text size="xs" c="dimmed" ta="center">
        Lost your password or recovery codes? On the server, run
        <br />
        <Code>postern admin reset-password</Code>
      </Text>
    </CardPage>
  );
}
