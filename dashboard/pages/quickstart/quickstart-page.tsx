import { NativeSelect, SimpleGrid, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { ClientsDocument, type ClientSummaryFragment } from '../../generated/graphql.js';
import { useListParams } from '../../lists/list-params.js';
import { useApplicationQuery, useSession } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Panel } from '../../ui/page.js';
import { NotFound } from '../../ui/problems.js';
import { SnippetGuide } from './snippet-guide.js';
import { aspNet } from './snippets/asp-net.js';
import { browser } from './snippets/browser.js';
import { device } from './snippets/device.js';
import { express } from './snippets/express.js';
import { flask } from './snippets/flask.js';
import { machine } from './snippets/machine.js';
import { native } from './snippets/native.js';
import { next } from './snippets/next.js';
import { node } from './snippets/node.js';
import { react } from './snippets/react.js';
import { SCOPE } from './snippets/snippet.js';

const SNIPPETS = [next, react, express, flask, aspNet, browser, node, native, device, machine];

function Values({ client }: { client: ClientSummaryFragment }): ReactNode {
  const { apiUrl, gateUrl } = useSession().server;
  return (
    <Panel
      title="Settings for your library"
      description="Most libraries need only the client ID, the issuer URL or discovery URL, and the scopes. Set all three scopes: with openid alone, you get no name or email."
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <CopyField label="Client ID" value={client.id} />
        <CopyField label="Scopes" value={SCOPE} />
        <CopyField label="Issuer URL" value={apiUrl} />
        <CopyField label="Discovery URL" value={`${apiUrl}/.well-known/openid-configuration`} />
        <CopyField label="Authorization URL" value={`${gateUrl}/oauth/authorize`} />
        <CopyField label="Token URL" value={`${apiUrl}/oauth/token`} />
        <CopyField label="Userinfo URL" value={`${apiUrl}/oauth/userinfo`} />
        <CopyField label="JWKS URL" value={`${apiUrl}/.well-known/jwks.json`} />
        <CopyField label="Logout URL" value={`${gateUrl}/logout`} />
        <CopyField label="Device authorization URL" value={`${apiUrl}/oauth/device_authorization`} />
      </SimpleGrid>
    </Panel>
  );
}

function Snippets({ client }: { client: ClientSummaryFragment }): ReactNode {
  // A tab's value goes into ids, which cannot hold a name's spaces.
  return (
    <Panel title="Code snippets" description="Each snippet already contains this client’s settings.">
      <Tabs defaultValue="0" keepMounted={false}>
        <Tabs.List mb="md">
          {SNIPPETS.map(({ name }, index) => (
            <Tabs.Tab key={name} value={String(index)}>
              {name}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {SNIPPETS.map((snippet, index) => (
          <Tabs.Panel key={snippet.name} value={String(index)}>
            <SnippetGuide snippet={snippet} client={client} />
          </Tabs.Panel>
        ))}
      </Tabs>
    </Panel>
  );
}

export function QuickstartPage(): ReactNode {
  const { filter, setFilter } = useListParams();
  const query = useApplicationQuery(ClientsDocument, {});
  const wantedId = filter('client');
  return (
    <Loaded query={query}>
      {({ clients }) => {
        const client = clients.find(({ id, isDefault }) => (wantedId ? id === wantedId : isDefault));
        if (!client) return <NotFound what="client" />;
        const choice = clients.length > 1 && (
          <NativeSelect
            label="Client"
            maw={360}
            data={clients.map(({ id, name, type }) => ({
              value: id,
              label: `${name} (${type.toLowerCase()})`,
            }))}
            value={client.id}
            onChange={({ target }) => setFilter('client', target.value)}
          />
        );
        return (
          <Page
            title="Quickstart"
            description="Add login to your app with a client’s OpenID Connect settings or a code snippet. Auth0 calls a client an application."
          >
            {choice}
            <Values client={client} />
            <Snippets client={client} />
          </Page>
        );
      }}
    </Loaded>
  );
}
