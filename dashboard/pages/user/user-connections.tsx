import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  UnlinkConnectionDocument,
  type ConnectionEntryFragment,
  type UserDetailsFragment,
} from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication } from '../../shell/context.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { ConnectionState, RevokeButton, useRevocationOutcomes } from '../connections/revocation.js';

function UnlinkButton({ connection: { id, provider } }: { connection: ConnectionEntryFragment }): ReactNode {
  return (
    <ConfirmButton
      label="Unlink"
      size="xs"
      title={`Unlink ${provider.name}?`}
      onConfirm={() => mutate(UnlinkConnectionDocument, { id })}
      done="Connection unlinked."
    >
      It is revoked and taken from this user, who keeps their other ways to sign in.
    </ConfirmButton>
  );
}

export function UserConnections({ user: { connections } }: { user: UserDetailsFragment }): ReactNode {
  const { canEdit } = useApplication();
  useRevocationOutcomes(connections);
  return (
    <Section title="Connections">
      <DataTable
        rows={connections}
        columns={[
          {
            title: 'Provider',
            cell: ({ provider, providerUserInfo, providerUserId }) => (
              <Identity
                picture={<ProviderLogo provider={provider} />}
                name={provider.name}
                detail={providerUserInfo.email ?? providerUserId}
              />
            ),
          },
          { title: 'Status', cell: (connection) => <ConnectionState connection={connection} /> },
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
      />
    </Section>
  );
}
