import { Switch, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { LinesInput } from '../../forms/lines-input.js';
import { linesOf } from '../../forms/lists.js';
import { notify } from '../../forms/notify.js';
import { UpdateClientDocument, type ClientSummaryFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { Panel } from '../../ui/page.js';
import { Status } from '../../ui/status.js';
import { GrantsInput, NameInput, RedirectUrisInput } from '../clients/client-inputs.js';

/** Not a disabled switch, which is grey and so looks off. */
function PkceAlwaysOn(): ReactNode {
  return (
    <div>
      <Text>
        Require PKCE <Status tone="good">Always on</Status>
      </Text>
      <Text size="xs" c="dimmed" mt={4}>
        This client has no secret, so only PKCE ties a code to it.
      </Text>
    </div>
  );
}

export function ClientForm({ client }: { client: ClientSummaryFragment }): ReactNode {
  const { canEdit } = useApplication();
  const isLinkedTo = useLocation().hash === '#redirect-uris';
  const alwaysNeedsPkce = client.type === 'PUBLIC' && !client.isDefault;
  const form = useForm({
    initialValues: {
      name: client.name,
      redirectUris: client.redirectUris.join('\n'),
      postLogoutRedirectUris: client.postLogoutRedirectUris.join('\n'),
      backchannelLogoutUri: client.backchannelLogoutUri ?? '',
      grants: client.grants,
      requirePkce: client.requirePkce,
      idTokenOnRefresh: client.idTokenOnRefresh,
    },
  });

  async function save(): Promise<void> {
    const { values } = form;
    const input = {
      ...values,
      // The default client goes by its application's name until it is given one.
      name: form.isDirty('name') ? values.name : undefined,
      redirectUris: linesOf(values.redirectUris),
      postLogoutRedirectUris: linesOf(values.postLogoutRedirectUris),
      backchannelLogoutUri: values.backchannelLogoutUri.trim() || null,
      requirePkce: alwaysNeedsPkce ? undefined : values.requirePkce,
    };
    await mutate(UpdateClientDocument, { id: client.id, input });
    form.resetDirty(values);
    notify('Client saved.');
  }

  return (
    <Panel title="Settings">
      <Form form={form} onSubmit={save} submitLabel="Save" readOnly={!canEdit}>
        <NameInput {...form.getInputProps('name')} />
        <RedirectUrisInput autoFocus={isLinkedTo} {...form.getInputProps('redirectUris')} />
        <LinesInput
          label="Post-logout redirect URIs"
          description="One to a line. After signing out, a user can return only to these."
          placeholder="http://localhost:3000/"
          {...form.getInputProps('postLogoutRedirectUris')}
        />
        <TextInput
          label="Back-channel logout URI (optional)"
          description="When a session is ended, a logout token is posted here, so that your server can end its own."
          type="url"
          placeholder="https://example.com/backchannel-logout"
          {...form.getInputProps('backchannelLogoutUri')}
        />
        <GrantsInput {...form.getInputProps('grants')} />
        {alwaysNeedsPkce ? (
          <PkceAlwaysOn />
        ) : (
          <Switch
            label="Require PKCE"
            description="Refuses logins that start without a code challenge."
            {...form.getInputProps('requirePkce', { type: 'checkbox' })}
          />
        )}
        <Switch
          label="ID token on refresh"
          description="A refresh also returns a new ID token, which tools such as kubelogin need."
          {...form.getInputProps('idTokenOnRefresh', { type: 'checkbox' })}
        />
      </Form>
    </Panel>
  );
}
