import { Anchor, Button, SimpleGrid, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Plus, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Dialog } from '../../forms/dialog.js';
import { PreviousSecretNote } from '../../forms/secret-rotation.js';
import { LoginHookDetailsDocument, type LoginHookFragment } from '../../generated/graphql.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { HookActions } from './hook-actions.js';
import { HookForm } from './hook-form.js';
import { HookGuide } from './hook-guide.js';
import { HookTestPanel } from './hook-test-panel.js';
import { NewHookForm } from './new-hook-form.js';

function Hook({ hook }: { hook: LoginHookFragment }): ReactNode {
  const { path, canEdit } = useApplication();
  return (
    <Stack>
      <Panel
        title="Configuration"
        actions={
          <Anchor component={Link} to={`${path}/audit-log?type=login_hook.failed`}>
            See failed calls
          </Anchor>
        }
      >
        <HookForm hook={hook} />
        <PreviousSecretNote expiresAt={hook.previousSecretExpiresAt} />
      </Panel>
      {/* A report says nothing about a hook that has changed since. */}
      {canEdit && <HookTestPanel key={hook.updatedAt} hook={hook} />}
    </Stack>
  );
}

export function LoginHookPage(): ReactNode {
  const { canEdit } = useApplication();
  const query = useApplicationQuery(LoginHookDetailsDocument, {});
  const hook = query.data?.loginHook;
  const [isSettingUp, { open, close }] = useDisclosure();
  const setUpButton = hook === null && (
    <Button leftSection={<Plus />} onClick={open}>
      Set up hook
    </Button>
  );
  return (
    <Page
      title="Login hook"
      description="Your server allows or denies each login, and adds claims. Auth0 calls it a post-login Action."
      actions={canEdit && (hook ? <HookActions hook={hook} /> : setUpButton)}
    >
      <Loaded query={query}>
        {({ loginHook }) => (
          <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
            {loginHook ? (
              <Hook key={loginHook.id} hook={loginHook} />
            ) : (
              <EmptyState icon={ShieldCheck} title="No login hook yet">
                Set up a hook to check your own data before a user signs in, or to put their current plan into
                their tokens.
              </EmptyState>
            )}
            <HookGuide />
          </SimpleGrid>
        )}
      </Loaded>
      {/* Its button goes away once the hook exists, and the secret must stay on the screen. */}
      <Dialog title="Set up a login hook" isOpen={isSettingUp} onClose={close}>
        <NewHookForm />
      </Dialog>
    </Page>
  );
}
