import { Checkbox, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { ShownOnce } from '../../forms/shown-once.js';
import { useForm } from '../../forms/use-form.js';
import { CreateApiKeyDocument, type ApiKeyScope } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { sentenceCase } from '../../ui/words.js';

const SCOPES: Record<ApiKeyScope, string> = {
  READ: 'Read everything except API keys and invitations.',
  WRITE: 'Revoke connections, end sessions, and disable and delete users.',
  CONFIGURE:
    'Change providers, settings and webhooks. A key with this scope can be used to sign in as any user.',
  PROVIDER_TOKENS: 'Get users’ access tokens for their providers.',
};

export function NewApiKeyForm(): ReactNode {
  const applicationId = useApplication().id;
  const form = useForm<{ name: string; scopes: ApiKeyScope[] }>({ name: '', scopes: ['READ'] });
  const [key, setKey] = useState<string | null>(null);

  async function create(): Promise<void> {
    setKey((await mutate(CreateApiKeyDocument, { applicationId, input: form.values })).key);
  }

  if (key) return <ShownOnce label="API key" value={key} />;
  return (
    <Form form={form} onSubmit={create} submitLabel="Create key">
      <TextInput label="Name" placeholder="What it is for" data-autofocus {...form.getInputProps('name')} />
      <Checkbox.Group label="Scopes" {...form.getInputProps('scopes')}>
        <Stack gap="xs" my={4}>
          {Object.entries(SCOPES).map(([scope, meaning]) => (
            <Checkbox key={scope} value={scope} label={sentenceCase(scope)} description={meaning} />
          ))}
        </Stack>
      </Checkbox.Group>
    </Form>
  );
}
