import { Anchor } from '@mantine/core';
import { MonitorOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { EndUserSessionsDocument, type UserDetailsFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { Pager } from '../../lists/pager.js';
import { useApplication } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity, ProviderLogo } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { providerNameOf } from '../../ui/provider-name.js';
import { Status } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { ResourceLink } from '../resource/resource-link.js';
import { deviceName } from './device.js';
import { EndSessionButton } from './end-session-button.js';

type Session = UserDetailsFragment['sessions']['nodes'][number];

/** The mark of an outside client comes first, where no long name can push it out of sight. */
function SessionDetail({ session: { client, connection, ipAddress } }: { session: Session }): ReactNode {
  const { path } = useApplication();
  return (
    <>
      {client.isOutside ? (
        <>
          <Status tone="unsure">Third-party client</Status> <bdi>{client.name}</bdi>
        </>
      ) : (
        <Anchor component={Link} to={`${path}/clients/${client.id}`} inherit underline="always" c="inherit">
          {client.name}
        </Anchor>
      )}
      {` · ${providerNameOf(connection)}`}
      {ipAddress && ` · ${ipAddress}`}
    </>
  );
}

const RESOURCE_COLUMN = {
  title: 'Resource',
  secondary: true,
  cell: ({ resource }: Session) => resource && <ResourceLink resource={resource} />,
};

export function UserSessions({ user: { id: userId, sessions } }: { user: UserDetailsFragment }): ReactNode {
  const { canEdit } = useApplication();
  const endAll = (
    <ConfirmButton
      label="End all sessions"
      size="xs"
      title="End all sessions?"
      onConfirm={() => mutate(EndUserSessionsDocument, { userId })}
      done="All sessions ended."
    >
      The user must sign in again on every device, when its access token expires.
    </ConfirmButton>
  );
  return (
    <Section title="Sessions" actions={canEdit && sessions.nodes.length > 0 && endAll}>
      <DataTable
        rows={sessions.nodes}
        columns={[
          {
            title: 'Device',
            cell: (session) => (
              <Identity
                picture={<ProviderLogo provider={session.connection.provider} />}
                name={deviceName(session.userAgent)}
                detail={<SessionDetail session={session} />}
              />
            ),
          },
          ...(sessions.nodes.some(({ resource }) => resource) ? [RESOURCE_COLUMN] : []),
          { title: 'Last used', secondary: true, cell: ({ lastUsedAt }) => <Time>{lastUsedAt}</Time> },
          { title: 'Expires', secondary: true, cell: ({ expiresAt }) => <Time>{expiresAt}</Time> },
        ]}
        actions={canEdit && (({ id }) => <EndSessionButton id={id} />)}
        empty={
          <EmptyState icon={MonitorOff} title="No active sessions">
            This user is not signed in to any client.
          </EmptyState>
        }
      />
      <Pager pageInfo={sessions.pageInfo} />
    </Section>
  );
}
