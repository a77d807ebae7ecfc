import { Stack, Text } from '@mantine/core';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ActionButton } from '../../forms/action-button.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  RecheckUserDocument,
  UnlinkConnectionDocument,
  type ConnectionEntryFragment,
  type UserDetailsFragment,
} from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { GroupList } from '../../ui/group-list.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { providerNameOf } from '../../ui/provider-name.js';
import { Time } from '../../ui/time.js';
import { ConnectionState, RevokeButton, useRevocationOutcomes } from '../connections/revocation.js';

function UnlinkButton({ connection }: { connection: ConnectionEntryFragment }): ReactNode {
  const name = providerNameOf(connection);
  return (
    <ConfirmButton
      label="Unlink"
      size="xs"
      title={`Unlink ${name}?`}
      onConfirm={() => mutate(UnlinkConnectionDocument, { id: connection.id })}
      done="Connection unlinked."
    >
      The connection is revoked and removed from this user. This does not block the user. If they sign in with{' '}
      {name} again, they are linked to this user again by a verified email, or become a new user. To block
      them, leave the connection linked and disable the user.
    </ConfirmButton>
  );
}

function ConnectionGroups({
  groups,
  groupsCheckedAt,
}: UserDetailsFragment['connections'][number]): ReactNode {
  return (
    <Stack gap={2}>
      {groups.length > 0 ? (
        <GroupList groups={groups} />
      ) : (
        <Text size="xs" c="dimmed">
          No groups
        </Text>
      )}
      {groupsCheckedAt && (
        <Text size="xs" c="dimmed">
          Checked <Time>{groupsCheckedAt}</Time>
        </Text>
      )}
    </Stack>
  );
}

export function UserConnections({ user }: { user: UserDetailsFragment }): ReactNode {
  const { id, connections, awaitsLogin, emailVerified } = user;
  const { canEdit } = useApplication();
  useRevocationOutcomes(connections);
  const recheck = (
    <ActionButton size="xs" action={() => mutate(RecheckUserDocument, { id })} done="Groups checked.">
      Recheck groups
    </ActionButton>
  );
  return (
    <Section title="Connections" actions={canEdit && connections.length > 0 && recheck}>
      <DataTable
        rows={connections}
        columns={[
          {
            title: 'Provider',
            cell: (connection) => (
              <Identity
                picture={<ProviderLogo provider={connection.provider} />}
                name={providerNameOf(connection)}
                detail={
                  <>
                    {connection.providerUserInfo.email}
                    <span style={{ display: 'block', whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
                      User ID: {connection.providerUserId}
                    </span>
                  </>
                }
              />
            ),
          },
          { title: 'Status', cell: (connection) => <ConnectionState connection={connection} /> },
          { title: 'Groups', cell: (connection) => <ConnectionGroups {...connection} /> },
          {
            title: 'Scopes',
            secondary: true,
            cell: ({ scopes }) => (
              <Text size="xs" c="dimmed">
                {scopes.join(' ')}
              </Text>
            ),
          },
          { title: 'Connected', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
        ]}
        actions={
          canEdit &&
          ((connection) => (
            <>
              <RevokeButton connection={connection} />
              {connections.length > 1 && <UnlinkButton connection={connection} />}
            </>
          ))
        }
        empty={
          <EmptyState icon={Link2} title="No connections">
            {awaitsLogin && emailVerified
              ? 'Their first login with their verified email will create a connection.'
              : 'Nobody can sign in as this user. If they sign in as a new user, merge the two users.'}
          </EmptyState>
        }
      />
    </Section>
  );
}
