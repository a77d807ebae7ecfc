import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useQuery } from 'urql';
import { mutate } from '../../api/mutate.js';
import { ConfirmButton } from '../../forms/confirm-button.js';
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
  const navigate = useNavigate();

  async function remove(): Promise<void> {
    await mutate(DeleteClientDocument, { id });
    await navigate(`${path}/clients`, { replace: true });
  }

  return (
    <>
      <Button component={Link} to={`${path}/quickstart?client=${id}`} variant="default">
        Get snippet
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
  const [query] = useQuery({ query: ClientSessionsDocument, variables: { ...useListParams().page, id } });
  return (
    <Loaded query={query}>{({ client }) => client && <ClientSessions sessions={client.sessions} />}</Loaded>
  );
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
            description={
              client.isDefault && 'The default client. It has the application’s ID, and cannot be deleted.'
            }
            parent={{ to: `${path}/clients`, label: 'Clients' }}
            actions={<ClientActions client={client} />}
          >
            <Stack key={client.id} maw={760}>
              <CredentialsPanel client={client} />
              {/* A change of type can change whether PKCE is required. */}
              <ClientForm key={client.type} client={client} />
              <Sessions id={client.id} />
            </Stack>
          </Page>
        );
      }}
    </Loaded>
  );
}
