import { Switch, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { EditForm } from '../../forms/edit-form.js';
import { LinesInput } from '../../forms/lines-input.js';
import { urisOf } from '../../forms/lists.js';
import { useForm } from '../../forms/use-form.js';
import { UpdateClientDocument, type ClientSummaryFragment } from '../../generated/graphql.js';
import { Panel } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { GrantsInput, NameInput, RedirectUrisInput } from '../clients/client-inputs.js';
import { KeyInputs, keysInputOf } from '../clients/key-inputs.js';
import { ResourceAccessInput } from '../clients/resource-access-input.js';

/** Not a disabled switch, which is grey and so looks off. */
function PkceAlwaysOn(): ReactNode {
  return (
    <div>
      <Text>
        Require PKCE <Status tone="good">Always on</Status>
      </Text>
      <Text size="xs" c="dimmed" mt={4}>
        This client has no secret, so every login must use PKCE.
      </Text>
    </div>
  );
}

export function ClientForm({ client }: { client: ClientSummaryFragment }): ReactNode {
  const isLinkedTo = useLocation().hash === '#redirect-uris';
  const alwaysNeedsPkce = client.type === 'PUBLIC' && !client.isDefault;
  const form = useForm(
    {
      name: client.name,
      redirectUris: client.redirectUris.join('\n'),
      postLogoutRedirectUris: client.postLogoutRedirectUris.join('\n'),
      backchannelLogoutUri: client.backchannelLogoutUri ?? '',
      grants: client.grants,
      resourceAccess: client.resourceAccess.map(({ resourceId, scopes }) => ({ resourceId, scopes })),
      jwks: client.jwks ? JSON.stringify(client.jwks, null, 2) : '',
      jwksUri: client.jwksUri ?? '',
      requirePkce: client.requirePkce,
      idTokenOnRefresh: client.idTokenOnRefresh,
    },
    { redirectUris: readUris, postLogoutRedirectUris: readUris },
  );

  function readUris(text: string): string[] {
    return urisOf(text, [...client.redirectUris, ...client.postLogoutRedirectUris]);
  }

  function save(): Promise<unknown> {
    const { values } = form;
    const input = form.onlyEdited({
      ...values,
      redirectUris: readUris(values.redirectUris),
      postLogoutRedirectUris: readUris(values.postLogoutRedirectUris),
      backchannelLogoutUri: values.backchannelLogoutUri.trim() || null,
      ...keysInputOf(values),
    });
    return mutate(UpdateClientDocument, { id: client.id, input });
  }

  return (
    <Panel title="Settings">
      <EditForm form={form} onSave={save} done="Client saved.">
        <NameInput {...form.getInputProps('name')} />
        <RedirectUrisInput autoFocus={isLinkedTo} {...form.getInputProps('redirectUris')} />
        <LinesInput
          label="Post-logout redirect URIs"
          description="One per line, or separated by commas. After signing out, users can return only to these URIs. Auth0 calls them Allowed Logout URLs."
          placeholder="http://localhost:3000/"
          {...form.getInputProps('postLogoutRedirectUris')}
        />
        <TextInput
          label="Back-channel logout URI (optional)"
          description="When a session ends, Postern posts a logout token here, so that your server can end its own session too."
          type="url"
          placeholder="https://example.com/backchannel-logout"
          {...form.getInputProps('backchannelLogoutUri')}
        />
        <GrantsInput {...form.getInputProps('grants')} />
        {form.values.grants.includes('CLIENT_CREDENTIALS') && (
          <ResourceAccessInput {...form.getInputProps('resourceAccess')} />
        )}
        {client.type === 'CONFIDENTIAL' && (
          <KeyInputs jwks={form.getInputProps('jwks')} jwksUri={form.getInputProps('jwksUri')} />
        )}
        {alwaysNeedsPkce ? (
          <PkceAlwaysOn />
        ) : (
          <Switch
            label="Require PKCE"
            description="Refuses logins that start without a code challenge."
            {...form.getSwitchProps('requirePkce')}
          />
        )}
        <Switch
          label="ID token on refresh"
          description="A refresh also returns a new ID token, which tools such as kubelogin need."
          {...form.getSwitchProps('idTokenOnRefresh')}
        />
      </EditForm>
    </Panel>
  );
}
