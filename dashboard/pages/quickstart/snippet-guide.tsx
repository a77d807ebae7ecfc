import { Alert, Anchor, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { Info } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { ClientSummaryFragment } from '../../generated/graphql.js';
import { useApplication, useSession } from '../../shell/context.js';
import { CodeBlock, CopyField } from '../../ui/copy.js';
import { Prose } from '../../ui/prose.js';
import { addressesFor, fittingRedirectUris } from './addresses.js';
import type { Addresses, Snippet } from './snippets/snippet.js';

interface GuideProps {
  snippet: Snippet;
  client: ClientSummaryFragment;
}

function Note({ children, to, action }: { children: ReactNode; to: string; action: string }): ReactNode {
  const { path } = useApplication();
  return (
    <Alert role="note" icon={<Info />}>
      {children}{' '}
      <Anchor component={Link} to={`${path}/${to}`} underline="always">
        {action}
      </Anchor>
    </Alert>
  );
}

function ProviderCredentials({
  snippet,
  client,
  redirectUri,
  postLogoutUri,
}: GuideProps & Addresses): ReactNode {
  const leavesToSignOut = snippet.afterSignOut !== 'stays';
  const missing = [
    !client.redirectUris.includes(redirectUri) && 'this redirect URI',
    leavesToSignOut &&
      !client.postLogoutRedirectUris.includes(postLogoutUri) &&
      'this post-logout redirect URI',
  ].filter(Boolean);
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: leavesToSignOut ? 2 : 1 }}>
        <CopyField label="Redirect URI" value={redirectUri} />
        {leavesToSignOut && <CopyField label="Post-logout redirect URI" value={postLogoutUri} />}
      </SimpleGrid>
      {missing.length > 0 && (
        <Note to={`clients/${client.id}`} action="Open the client">
          The client has yet to register {missing.join(' and ')}.
        </Note>
      )}
      {!leavesToSignOut && (
        <Text c="dimmed">It signs out from your server, so it needs no post-logout redirect URI.</Text>
      )}
    </>
  );
}

/** One framework's code for one client, and what that client must have for it to work. */
export function SnippetGuide({ snippet, client }: GuideProps): ReactNode {
  const { apiUrl, gateUrl } = useSession().server;
  const [wantedUri, setWantedUri] = useState<string>();
  const { needs } = snippet;
  if (needs && needs.type !== client.type) {
    return (
      <Note to="clients" action="Open clients">
        This needs a {needs.type.toLowerCase()} client, and the chosen one is {client.type.toLowerCase()}.{' '}
        {needs.because}
      </Note>
    );
  }
  const choices = fittingRedirectUris(snippet, client);
  const addresses = addressesFor(snippet, client, wantedUri);
  const isConfidential = client.type === 'CONFIDENTIAL';
  const values = { ...addresses, clientId: client.id, apiUrl, gateUrl, isConfidential };
  return (
    <Stack>
      {choices.length > 1 && (
        <NativeSelect
          label="Return to"
          data={choices}
          value={addresses.redirectUri}
          onChange={({ target }) => setWantedUri(target.value)}
        />
      )}
      <ProviderCredentials snippet={snippet} client={client} {...addresses} />
      <Text>
        <Prose>{snippet.setUp(values)}</Prose>
      </Text>
      {Object.entries(snippet.files(values)).map(([name, code]) => (
        <div key={name} role="group" aria-label={name}>
          <Text fw={500} mb={4}>
            {name}
          </Text>
          <CodeBlock label={name} value={code} />
        </div>
      ))}
    </Stack>
  );
}
