import { Anchor } from '@mantine/core';
import { MonitorOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import {
  EndSessionDocument,
  EndUserSessionsDocument,
  type UserDetailsFragment,
} from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { Pager } from '../../lists/pager.js';
import { useApplication } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { deviceOf } from './device.js';

export function UserSessions({ user: { id: userId, sessions } }: { user: UserDetailsFragment }): ReactNode {
  const { path, canEdit } = useApplication();
  const endAll = (
    <ConfirmButton
      label="End all sessions"
      size="xs"
      title="End all sessions?"
      onConfirm={() => mutate(EndUserSessionsDocument, { userId })}
      done="All sessions ended."
    >
      The user must sign in again on every device, once its access token expires.
    </ConfirmButton>
  );
  return (
    <Section title="Sessions" actions={canEdit && sessions.nodes.length > 0 && endAll}>
      <DataTable
        rows={sessions.nodes}
        columns={[
          {
            title: 'Device',
            cell: ({ client, connection, userAgent, ipAddress }) => (
              <Identity
                picture={<ProviderLogo provider={connection.provider} />}
                name={deviceOf(userAgent)}
                detail={
                  <>
                    <Anchor
                      component={Link}
                      to={`${path}/clients/${client.id}`}
                      inherit
                      underline="always"
                      c="inherit"
                    >
                      {client.name}
                    </Anchor>
                    {ipAddress && ` · ${ipAddress}`}
                  </>
                }
              />
            ),
          },
          { title: 'Last used', secondary: true, cell: ({ lastUsedAt }) => <Time>{lastUsedAt}</Time> },
          { title: 'Expires', secondary: true, cell: ({ expiresAt }) => <Time>{expiresAt}</Time> },
        ]}
        actions={
          canEdit &&
          (({ id }) => (
            <ConfirmButton
              label="End"
              size="xs"
              title="End this session?"
              onConfirm={() => mutate(EndSessionDocument, { id })}
              done="Session ended."
            >
              The user must sign in again on this device, once its access token expires.
            </ConfirmButton>
          ))
        }
        empty={
          <EmptyState icon={MonitorOff} title="No live sessions">
            This user is not signed in anywhere.
          </EmptyState>
        }
      />
      <Pager pageInfo={sessions.pageInfo} />
    </Section>
  );
}
