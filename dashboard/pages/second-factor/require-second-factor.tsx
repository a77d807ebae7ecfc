import { Anchor } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Outlet } from 'react-router';
import { signOut } from '../../api/sign-in.js';
import { notifyFailure } from '../../forms/notify.js';
import { useSession } from '../../shell/context.js';
import { CardPage } from '../../ui/card-page.js';
import { SetupSteps } from './setup-steps.js';

/** Stands in for every page while the admin owes a second factor. The URL stays, so they go on to it. */
export function RequireSecondFactor(): ReactNode {
  const { viewer, server } = useSession();
  const isOwed = viewer !== null && server.requiresTotp && !viewer.hasTotp;
  // It outlasts the debt, until the recovery codes have been seen.
  const [isSettingUp, setSettingUp] = useState(false);
  if (isOwed && !isSettingUp) setSettingUp(true);

  if (!viewer || !(isOwed || isSettingUp)) return <Outlet />;
  return (
    <CardPage
      title="Set up two-factor authentication"
      description={`It is required for every admin. You are signed in as ${viewer.email}.`}
    >
      <SetupSteps onDone={() => setSettingUp(false)} />
      {isOwed && (
        <Anchor component="button" onClick={() => void signOut().catch(notifyFailure)}>
          Sign out
        </Anchor>
      )}
    </CardPage>
  );
}
