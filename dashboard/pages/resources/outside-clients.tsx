import { Button, ThemeIcon } from '@mantine/core';
import { Bot } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { OutsideClientSummaryFragment, PagingFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { Pager } from '../../lists/pager.js';
import { useApplication } from '../../shell/context.js';
import { EmptyState } from '../../ui/empty-state.js';
import { Identity } from '../../ui/identity.js';
import { Section } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import { BlockButton, BlockStatus } from '../outside-client/blocking.js';

interface OutsideClientsProps {
  clients: { nodes: OutsideClientSummaryFragment[]; pageInfo: PagingFragment };
}

/** What a client says of itself is never a link, so a button leads to its page. */
export function OutsideClients({ clients }: OutsideClientsProps): ReactNode {
  const { path, canEdit } = useApplication();
  return (
    <Section
      title="Third-party clients"
      description="These are third-party apps that your users have authorized. Each chose its own name, and nobody has verified it."
    >
      <DataTable
        rows={clients.nodes}
        columns={[
          {
            title: 'Name (unverified)',
            cell: ({ name, clientId }) => (
              <Identity
                picture={
                  <ThemeIcon variant="default" size={32}>
                    <Bot />
                  </ThemeIcon>
                }
                name={name}
                detail={clientId}
              />
            ),
          },
          { title: 'Status', cell: (client) => <BlockStatus client={client} /> },
          {
            title: 'Last login',
            secondary: true,
            cell: ({ lastLoginAt }) => lastLoginAt && <Time>{lastLoginAt}</Time>,
          },
        ]}
        actions={(client) => (
          <>
            <Button
              component={Link}
              to={`${path}/resources/outside-clients/${client.id}`}
              variant="default"
              size="xs"
            >
              Sessions
            </Button>
            {canEdit && <BlockButton client={client} size="xs" />}
          </>
        )}
        empty={
          <EmptyState icon={Bot} title="No third-party clients yet">
            A third-party client appears here after a user signs in with it.
          </EmptyState>
        }
      />
      <Pager pageInfo={clients.pageInfo} />
    </Section>
  );
}
