import { Radio, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { useLeave } from '../../forms/leaving.js';
import { urisOf } from '../../forms/lists.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { useForm } from '../../forms/use-form.js';
import { CreateClientDocument, type ClientType, type ExtraGrant } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { GrantsInput, NameInput, RedirectUrisInput } from './client-inputs.js';
import { KeyInputs, keysInputOf } from './key-inputs.js';
import { ResourceAccessInput, type Access } from './resource-access-input.js';

interface Values {
  name: string;
  type: ClientType;
  redirectUris: string;
  grants: ExtraGrant[];
  resourceAccess: Access[];
  jwks: string;
  jwksUri: string;
}

export function NewClientForm(): ReactNode {
  const { id: applicationId, path } = useApplication();
  const leave = useLeave();
  const [created, setCreated] = useState<{ id: string; secret: string }>();
  const form = useForm<Values>({
    name: '',
    type: 'PUBLIC',
    redirectUris: '',
    grants: [],
    resourceAccess: [],
    jwks: '',
    jwksUri: '',
  });
  const isConfidential = form.values.type === 'CONFIDENTIAL';
  const isMachine = form.values.grants.includes('CLIENT_CREDENTIALS');

  async function create(): Promise<void> {
    const { name, type, redirectUris, grants, resourceAccess } = form.values;
    const input = {
      name,
      type,
      redirectUris: urisOf(redirectUris),
      grants,
      ...(isMachine && { resourceAccess }),
      ...(isConfidential && keysInputOf(form.values)),
    };
    const { client, clientSecret } = await mutate(CreateClientDocument, { applicationId, input });
    if (!client) return;
    if (clientSecret) setCreated({ id: client.id, secret: clientSecret });
    else await leave(`${path}/clients/${client.id}`);
  }

  if (created) {
    return (
      <Stack>
        <CopyField label="Client ID" value={created.id} />
        <ShownOnce label="Client secret" value={created.secret} />
      </Stack>
    );
  }
  return (
    <Form form={form} onSubmit={create} submitLabel="Create client">
      <NameInput data-autofocus {...form.getInputProps('name')} />
      <Radio.Group label="Type" {...form.getInputProps('type')}>
        <Stack gap="xs" mt={4}>
          <Radio
            value="PUBLIC"
            label="Public"
            description="A single-page, mobile or command-line app. It has no secret."
          />
          <Radio
            value="CONFIDENTIAL"
            label="Confidential"
            description="A web app or a job that runs on a server. It gets a client secret."
          />
        </Stack>
      </Radio.Group>
      <RedirectUrisInput {...form.getInputProps('redirectUris')} />
      <GrantsInput {...form.getInputProps('grants')} />
      {isMachine && <ResourceAccessInput {...form.getInputProps('resourceAccess')} />}
      {isConfidential && (
        <KeyInputs jwks={form.getInputProps('jwks')} jwksUri={form.getInputProps('jwksUri')} />
      )}
    </Form>
  );
}
