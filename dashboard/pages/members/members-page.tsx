import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '../../forms/dialog-button.js';
import { MembersDocument, type MemberEntryFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { PersonIdentity } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { OnOrOff, Status } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { sentenceCase } from '../../ui/words.js';
import { Invitations, InviteForm } from './invitations.js';
import { MemberActions } from './member-actions.js';

function isLastOwner(member: MemberEntryFragment, members: MemberEntryFragment[]): boolean {
  return members.every((other) => other === member || other.role !== 'OWNER');
}

export function MembersPage(): ReactNode {
  const { isOwner } = useApplication();
  const query = useApplicationQuery(MembersDocument, { isOwner });
  return (
    <Page
      title="Members"
      description="Members are the admins who can manage this application in the dashboard. Auth0 calls them tenant members."
      actions={
        isOwner && (
          <DialogButton label="Invite" title="Invite a member" leftSection={<Plus />}>
            {() => <InviteForm />}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {({ members, invitations }) => (
          <>
            <DataTable
              rows={members}
              columns={[
                { title: 'Member', cell: ({ admin }) => <PersonIdentity person={admin} /> },
                { title: 'Role', cell: ({ role }) => <Status tone="neutral">{sentenceCase(role)}</Status> },
                {
                  title: 'Two-factor authentication',
                  secondary: true,
                  cell: ({ admin }) => <OnOrOff isOn={admin.hasTotp} />,
                },
                { title: 'Joined', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
              ]}
              actions={
                isOwner && ((member) => !isLastOwner(member, members) && <MemberActions member={member} />)
              }
            />
            <Invitations invitations={invitations} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
