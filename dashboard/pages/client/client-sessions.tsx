import { MonitorOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClientSessionListFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { Pager } from '../../lists/pager.js';
import { useApplication } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { PersonIdentity } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { ResourceLink } from '../resource/resource-link.js';
import { EndSessionButton } from '../user/end-session-button.js';

interface ClientSessionsProps {
  sessions: ClientSessionListFragment;
  actions?: ReactNode;
}

type Session = ClientSessionListFragment['nodes'][number];

const RESOURCE_COLUMN = {
  title: 'Resource',
  cell: ({ resource }: Session) => resource && <ResourceLink resource={resource} />,
};

/** The live sessions of a client, whether it is the application's own or an outside one. */
export function ClientSessions({ sessions, actions }: ClientSessionsProps): ReactNode {
  const { path, canEdit } = useApplication();
  return (
    <Section title="Sessions" actions={actions}>
      <DataTable
        rows={sessions.nodes}
        columns={[
          {
            title: 'User',
            cell: ({ user }) => <PersonIdentity person={user} to={`${path}/users/${user.id}`} />,
          },
          ...(sessions.nodes.some(({ resource }) => resource) ? [RESOURCE_COLUMN] : []),
          { title: 'Last used', secondary: true, cell: ({ lastUsedAt }) => <Time>{lastUsedAt}</Time> },
          { title: 'Expires', secondary: true, cell: ({ expiresAt }) => <Time>{expiresAt}</Time> },
        ]}
        actions={canEdit && ((session) => <EndSessionButton id={session.id} />)}
        empty={
          <EmptyState icon={MonitorOff} title="No active sessions">
            Nobody is signed in with this client.
          </EmptyState>
        }
      />
      <Pager pageInfo={sessions.pageInfo} />
    </Section>
  );
}
