import { PasswordInput, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { notify } from '../../forms/notify.js';
import { useForm } from '../../forms/use-form.js';
import { ChangePasswordDocument } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { Page, Panel } from '../../ui/page.js';
import { SecondFactorPanel } from '../second-factor/second-factor-panel.js';

export function AccountPage(): ReactNode {
  const { viewer } = useSession();
  const form = useForm({ currentPassword: '', newPassword: '' });

  async function changePassword(): Promise<void> {
    await mutate(ChangePasswordDocument, { input: form.values });
    form.reset();
    notify('Password changed.');
  }

  return (
    <Page title="Account" description={`Your own sign-in to this dashboard, as ${viewer?.email}.`}>
      <Stack maw={560} gap="lg">
        <Panel title="Password" description="Changing it signs you out everywhere else.">
          <Form form={form} isCredentials onSubmit={changePassword} submitLabel="Change password">
            {/* Tells a password manager whose password this is. */}
            <input hidden readOnly autoComplete="username" value={viewer?.email} />
            <PasswordInput
              label="Current password"
              autoComplete="current-password"
              {...form.getInputProps('currentPassword')}
            />
            <PasswordInput
              label="New password"
              description="At least 12 characters."
              autoComplete="new-password"
              {...form.getInputProps('newPassword')}
            />
          </Form>
        </Panel>
        <SecondFactorPanel />
      </Stack>
    </Page>
  );
}
