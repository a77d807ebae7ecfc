import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ClientSummaryFragment, ExtraGrant } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { GRANTS } from '../clients/client-inputs.js';
import { Instructions } from './instructions.js';
import { Note } from './note.js';
import { RedirectGuide } from './redirect-guide.js';
import type { Snippet } from './snippets/snippet.js';

function GrantNeeded({ grant, client }: { grant: ExtraGrant; client: ClientSummaryFragment }): ReactNode {
  const { label } = GRANTS[grant];
  if (grant === 'CLIENT_CREDENTIALS' && client.grants.includes(grant) && client.resourceAccess.length === 0)
    return (
      <Note to={`clients/${client.id}`} action="Open the client’s settings">
        Before you run this code, give the client access to a resource.
      </Note>
    );
  if (client.grants.includes(grant))
    return (
      <Text c="dimmed">This code uses the client’s “{label}” grant type. It needs no redirect URI.</Text>
    );
  return (
    <Note to={`clients/${client.id}`} action="Open the client’s settings">
      Before you run this code, turn on the “{label}” grant type for the client. It needs no redirect URI.
    </Note>
  );
}

/** One snippet's code for one client, and what that client must have for it to work. */
export function SnippetGuide({
  snippet,
  client,
}: {
  snippet: Snippet;
  client: ClientSummaryFragment;
}): ReactNode {
  const { apiUrl, gateUrl } = useSession().server;
  const { needs } = snippet;
  if (needs && needs.type !== client.type) {
    const type = needs.type.toLowerCase();
    return (
      <Note to="clients" action={`Add a ${type} client`}>
        This snippet needs a {type} client, and the selected client is {client.type.toLowerCase()}.{' '}
        {needs.because}
      </Note>
    );
  }
  const values = {
    clientId: client.id,
    apiUrl,
    gateUrl,
    isConfidential: client.type === 'CONFIDENTIAL',
    resourceUrls: client.resourceAccess.map(({ resource }) => resource.url),
  };
  return (
    <Stack>
      <Text>{snippet.summary}</Text>
      {'grant' in snippet ? (
        <>
          <GrantNeeded grant={snippet.grant} client={client} />
          <Instructions steps={snippet.steps(values)} files={snippet.files(values)} />
        </>
      ) : (
        <RedirectGuide snippet={snippet} client={client} values={values} />
      )}
    </Stack>
  );
}
