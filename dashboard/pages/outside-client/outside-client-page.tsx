import { Code, Paper, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { OutsideClientPageDocument, type OutsideClientDetailsFragment } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Facts } from '../../ui/facts.js';
import { GroupList } from '../../ui/group-list.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { Time } from '../../ui/time.js';
import { AuditLogLink } from '../client/audit-log-link.js';
import { BlockButton, BlockStatus } from './blocking.js';
import { OutsideSessions } from './outside-sessions.js';

/** Anyone can make a client, so its name is no heading and its URLs are no links. */
function OutsideClient({ client }: { client: OutsideClientDetailsFragment }): ReactNode {
  const { path, canEdit } = useApplication();
  const { name, clientId, redirectUris, createdAt, lastLoginAt } = client;
  return (
    <Page
      title="Third-party client"
      description="This is a third-party app that registered itself. It chose its own name and redirect URIs, and nobody has verified them."
      parent={{ to: `${path}/resources`, label: 'Resources' }}
      actions={
        <>
          <AuditLogLink clientId={clientId} />
          {canEdit && <BlockButton client={client} />}
        </>
      }
    >
      <Paper p="lg">
        <Stack>
          <Facts
            facts={{
              'Name (unverified)': <bdi>{name}</bdi>,
              Status: <BlockStatus client={client} />,
              'First authorized': <Time>{createdAt}</Time>,
              'Last login (to the nearest hour)': lastLoginAt && <Time>{lastLoginAt}</Time>,
            }}
          />
          <Facts
            columns={2}
            facts={{
              'Client ID': <Code>{clientId}</Code>,
              'Redirect URIs': <GroupList groups={redirectUris} />,
            }}
          />
        </Stack>
      </Paper>
      <OutsideSessions client={client} />
    </Page>
  );
}

export function OutsideClientPage(): ReactNode {
  const { outsideClientId: id = '' } = useParams();
  const query = useApplicationQuery(OutsideClientPageDocument, { ...useListParams().page, id });
  return (
    <Loaded query={query}>
      {({ outsideClient }) =>
        outsideClient ? <OutsideClient client={outsideClient} /> : <NotFound what="third-party client" />
      }
    </Loaded>
  );
}
