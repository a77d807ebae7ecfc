import { NativeSelect, SimpleGrid, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ClientSummaryFragment } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { Instructions } from './instructions.js';
import { Note } from './note.js';
import { fittingRedirectUris, siteFor } from './redirect-uris.js';
import type { ClientValues, RedirectSnippet, Site } from './snippets/snippet.js';

interface GuideProps {
  snippet: RedirectSnippet;
  client: ClientSummaryFragment;
}

function UrisToRegister({ snippet, client, redirectUri, postLogoutUri }: GuideProps & Site): ReactNode {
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
        <Note to={`clients/${client.id}`} action="Open the client’s settings">
          Before you run this code, add {missing.join(' and ')} to the client.
        </Note>
      )}
      {!leavesToSignOut && (
        <Text c="dimmed">
          This code signs users out from your server, so it needs no post-logout redirect URI.
        </Text>
      )}
    </>
  );
}

/** A snippet that signs in through the browser, and the URIs that the client must have for it. */
export function RedirectGuide({ snippet, client, values }: GuideProps & { values: ClientValues }): ReactNode {
  const { apiUrl, gateUrl, demoUrl } = useSession().server;
  const [wantedUri, setWantedUri] = useState<string>();
  const posternUrls = demoUrl ? [apiUrl, gateUrl, demoUrl] : [apiUrl, gateUrl];
  const choices = fittingRedirectUris(snippet, client, posternUrls);
  const site = siteFor(snippet, client, posternUrls, wantedUri);
  const allValues = { ...values, ...site };
  return (
    <>
      {choices.length > 1 && (
        <NativeSelect
          label="Redirect URI to use"
          data={choices}
          value={site.redirectUri}
          onChange={({ target }) => setWantedUri(target.value)}
        />
      )}
      <UrisToRegister snippet={snippet} client={client} {...site} />
      <Instructions steps={snippet.steps(allValues)} files={snippet.files(allValues)} />
    </>
  );
}
