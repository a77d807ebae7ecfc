import { Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { Form } from '../../forms/form.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { useForm } from '../../forms/use-form.js';
import {
  CancelInvitationDocument,
  InviteMemberDocument,
  type InvitationEntryFragment,
  type Role,
} from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication } from '../../shell/context.js';
import { Section } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { sentenceCase } from '../../ui/words.js';
import { RoleInput } from './role-input.js';

export function InviteForm(): ReactNode {
  const applicationId = useApplication().id;
  const form = useForm<{ email: string; role: Role }>({ email: '', role: 'VIEWER' });
  const [url, setUrl] = useState<string | null>(null);

  async function invite(): Promise<void> {
    const input = { role: form.values.role, email: form.values.email.trim() || null };
    setUrl((await mutate(InviteMemberDocument, { applicationId, input })).url);
  }

  if (url) return <ShownOnce label="Invitation link" value={url} />;
  return (
    <Form form={form} onSubmit={invite} submitLabel="Create link">
      <Text>Postern does not send emails. You get a link to pass on, which works once within 7 days.</Text>
      <TextInput
        label="Email (optional)"
        type="email"
        description="If you enter an email, only an admin with that email can accept the invitation."
        data-autofocus
        {...form.getInputProps('email')}
      />
      <RoleInput {...form.getInputProps('role')} />
    </Form>
  );
}

export function Invitations({ invitations = [] }: { invitations?: InvitationEntryFragment[] }): ReactNode {
  if (invitations.length === 0) return null;
  return (
    <Section title="Pending invitations">
      <DataTable
        rows={invitations}
        columns={[
          { title: 'For', cell: ({ email }) => email ?? 'Anyone with the link' },
          { title: 'Role', cell: ({ role }) => <Status tone="neutral">{sentenceCase(role)}</Status> },
          { title: 'Expires', secondary: true, cell: ({ expiresAt }) => <Time>{expiresAt}</Time> },
        ]}
        actions={({ id }) => (
          <ConfirmButton
            label="Withdraw"
            size="xs"
            title="Withdraw this invitation?"
            onConfirm={() => mutate(CancelInvitationDocument, { id })}
            done="Invitation withdrawn."
          >
            Its link stops working.
          </ConfirmButton>
        )}
      />
    </Section>
  );
}
