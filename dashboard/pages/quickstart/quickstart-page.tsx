import { Alert, NativeSelect, SimpleGrid, Tabs } from '@mantine/core';
import { Info } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { QuickstartDocument, type ClientType } from '../../generated/graphql.js';
import { useApplication, useApplicationQuery, useSession } from '../../shell/context.js';
import { CodeBlock, CopyField } from '../../ui/copy.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { snippetsFor } from './snippets.js';

function Snippets({
  redirectUris,
  clientType,
}: {
  redirectUris: string[];
  clientType: ClientType;
}): ReactNode {
  const { apiUrl, gateUrl } = useSession().server;
  const clientId = useApplication().id;
  const [chosenUri, chooseUri] = useState<string>();
  const redirectUri = chosenUri ?? redirectUris[0];
  if (!redirectUri) {
    return (
      <Alert role="note" icon={<Info />}>
        The snippets appear once this application has a redirect URI, in its settings.
      </Alert>
    );
  }
  const snippets = snippetsFor({
    clientId,
    redirectUri,
    apiUrl,
    gateUrl,
    isConfidential: clientType === 'CONFIDENTIAL',
  });
  return (
    <>
      {redirectUris.length > 1 && (
        <NativeSelect
          label="Redirect URI"
          data={redirectUris}
          value={redirectUri}
          onChange={({ target }) => chooseUri(target.value)}
        />
      )}
      <Tabs key={clientType} defaultValue={snippets[0]?.[0]} keepMounted={false}>
        <Tabs.List mb="md">
          {snippets.map(([name]) => (
            <Tabs.Tab key={name} value={name}>
              {name}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {snippets.map(([name, code]) => (
          <Tabs.Panel key={name} value={name}>
            <CodeBlock label="snippet" value={code} />
          </Tabs.Panel>
        ))}
      </Tabs>
    </>
  );
}

export function QuickstartPage(): ReactNode {
  const { apiUrl, gateUrl } = useSession().server;
  const { id } = useApplication();
  const query = useApplicationQuery(QuickstartDocument, {});
  return (
    <Page title="Quickstart" description="Postern speaks OpenID Connect, so any client library works.">
      <Panel title="Values for your library">
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <CopyField label="Client ID" value={id} />
          <CopyField label="Issuer" value={apiUrl} />
          <CopyField label="Authorization endpoint" value={`${gateUrl}/oauth/authorize`} />
          <CopyField label="Token endpoint" value={`${apiUrl}/oauth/token`} />
        </SimpleGrid>
      </Panel>
      <Panel title="Or start from a snippet">
        <Loaded query={query}>{(application) => <Snippets {...application} />}</Loaded>
      </Panel>
    </Page>
  );
}
