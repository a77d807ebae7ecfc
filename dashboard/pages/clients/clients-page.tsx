import { Text, ThemeIcon } from '@mantine/core';
import { AppWindow, Plus, Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '../../forms/dialog-button.js';
import { ClientsDocument, type ClientSummaryFragment } from '../../generated/graphql.js';
import { DataTable } from '../../lists/data-table.js';
import { useApplication, useApplicationQuery } from '../../shell/context.js';
import { Identity } from '../../ui/identity.js';
import { Loaded } from '../../ui/loaded.js';
import { Page } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { Time } from '../../ui/time.js';
import { countOf, sentenceCase } from '../../ui/words.js';
import { GRANTS } from './client-inputs.js';
import { isOrWasMachine, LAST_TOKEN, LastToken } from './last-token.js';
import { NewClientForm } from './new-client-form.js';

function SignInMethods({ client: { redirectUris, grants } }: { client: ClientSummaryFragment }): ReactNode {
  const methods = grants.map((grant) => GRANTS[grant].label);
  if (redirectUris.length > 0) methods.unshift(countOf(redirectUris.length, 'redirect URI'));
  if (methods.length === 0) return <Status tone="unsure">No redirect URI yet</Status>;
  return <Text c="dimmed">{methods.join(', ')}</Text>;
}

const LAST_TOKEN_COLUMN = {
  title: LAST_TOKEN,
  secondary: true,
  cell: (client: ClientSummaryFragment) => isOrWasMachine(client) && <LastToken client={client} />,
};

export function ClientsPage(): ReactNode {
  const { path, canEdit } = useApplication();
  const query = useApplicationQuery(ClientsDocument, {});
  return (
    <Page
      title="Clients"
      description="A client is one of your websites, mobile apps, tools or jobs. All of them share this application’s users. Auth0 calls a client an application."
      actions={
        canEdit && (
          <DialogButton label="New client" title="New client" leftSection={<Plus />}>
            {() => <NewClientForm />}
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {({ clients }) => (
          <DataTable
            rows={clients}
            columns={[
              {
                title: 'Client',
                cell: ({ id, name, type, isDefault }) => (
                  <Identity
                    picture={
                      <ThemeIcon variant="default" size={32}>
                        {type === 'PUBLIC' ? <AppWindow /> : <Server />}
                      </ThemeIcon>
                    }
                    name={name}
                    detail={isDefault ? 'Default client' : id}
                    to={`${path}/clients/${id}`}
                  />
                ),
              },
              { title: 'Type', cell: ({ type }) => <Status tone="neutral">{sentenceCase(type)}</Status> },
              {
                title: 'Signs in with',
                secondary: true,
                cell: (client) => <SignInMethods client={client} />,
              },
              ...(clients.some(isOrWasMachine) ? [LAST_TOKEN_COLUMN] : []),
              { title: 'Added', secondary: true, cell: ({ createdAt }) => <Time>{createdAt}</Time> },
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}
