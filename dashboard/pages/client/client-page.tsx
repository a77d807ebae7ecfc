import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useLastingQuery } from '../../api/lasting-query.js';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
import { useLeave } from '../../forms/leaving.js';
import {
  ClientsDocument,
  ClientSessionsDocument,
  DeleteClientDocument,
  type ClientSummaryFragment,
} from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { AuditLogLink } from './audit-log-link.js';
import { ClientForm } from './client-form.js';
import { ClientSessions } from './client-sessions.js';
import { CredentialsPanel } from './credentials-panel.js';

function ClientActions({ client: { id, name, isDefault } }: { client: ClientSummaryFragment }): ReactNode {
  const { path, canEdit } = useApplication();
  const leave = useLeave();

  async function remove(): Promise<void> {
    await mutate(DeleteClientDocument, { id });
    await leave(`${path}/clients`, { replace: true });
  }

  return (
    <>
      <Button component={Link} to={`${path}/quickstart?client=${id}`} variant="default">
        Open Quickstart
      </Button>
      <AuditLogLink clientId={id} />
      {canEdit && !isDefault && (
        <ConfirmButton label="Delete" title="Delete this client?" onConfirm={remove} done="Client deleted.">
          All sessions of <b>{name}</b> end, and nobody can sign in through it again. Its users stay, and so
          do their sessions in other clients.
        </ConfirmButton>
      )}
    </>
  );
}

function Sessions({ id }: { id: string }): ReactNode {
  const query = useLastingQuery({
    query: ClientSessionsDocument,
    variables: { ...useListParams().page, id },
  });
  return (
    <Loaded query={query}>{({ client }) => client && <ClientSessions sessions={client.sessions} />}</Loaded>
  );
}

function purposeOf({ isDefault, grants }: ClientSummaryFragment): string {
  if (isDefault) return 'This is the default client, which has the application’s ID and cannot be deleted.';
  return grants.includes('CLIENT_CREDENTIALS')
    ? 'This client can call your APIs as itself, with no user.'
    : 'This client signs in the users of this application.';
}

export function ClientPage(): ReactNode {
  const { clientId } = useParams();
  const { path } = useApplication();
  const query = useApplicationQuery(ClientsDocument, {});
  return (
    <Loaded query={query}>
      {({ clients }) => {
        const client = clients.find(({ id }) => id === clientId);
        if (!client) return <NotFound what="client" />;
        return (
          <Page
            title={client.name}
            description={`${purposeOf(client)} Auth0 calls a client an application.`}
            parent={{ to: `${path}/clients`, label: 'Clients' }}
            actions={<ClientActions client={client} />}
          >
            <Stack key={client.id} maw={760}>
              <CredentialsPanel client={client} />
              <ClientForm client={client} />
              <Sessions id={client.id} />
            </Stack>
          </Page>
        );
      }}
    </Loaded>
  );
}
