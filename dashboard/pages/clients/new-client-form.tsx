import { Radio, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { linesOf } from '../../forms/lists.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { CreateClientDocument, type ClientType, type ExtraGrant } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { CopyField } from '../../ui/copy.js';
import { GrantsInput, NameInput, RedirectUrisInput } from './client-inputs.js';

export function NewClientForm(): ReactNode {
  const { id: applicationId, path } = useApplication();
  const navigate = useNavigate();
  const [created, setCreated] = useState<{ id: string; secret: string }>();
  const form = useForm<{ name: string; type: ClientType; redirectUris: string; grants: ExtraGrant[] }>({
    initialValues: { name: '', type: 'PUBLIC', redirectUris: '', grants: [] },
  });

  async function create(): Promise<void> {
    const input = { ...form.values, redirectUris: linesOf(form.values.redirectUris) };
    const { client, clientSecret } = await mutate(CreateClientDocument, { applicationId, input });
    if (!client) return;
    if (clientSecret) setCreated({ id: client.id, secret: clientSecret });
    else await navigate(`${path}/clients/${client.id}`);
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
            description="Runs in a browser or on a device, with no secret."
          />
          <Radio
            value="CONFIDENTIAL"
            label="Confidential"
            description="Runs on a server, and keeps a secret."
          />
        </Stack>
      </Radio.Group>
      <RedirectUrisInput {...form.getInputProps('redirectUris')} />
      <GrantsInput {...form.getInputProps('grants')} />
    </Form>
  );
}
