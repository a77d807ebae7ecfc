import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { useLeave } from '../../forms/leaving.js';
import { useForm } from '../../forms/use-form.js';
import { CreateApplicationDocument, type Environment } from '../../generated/graphql.js';
import { ENVIRONMENTS } from '../settings/general-form.js';

export function NewApplicationForm(): ReactNode {
  const leave = useLeave();
  const form = useForm<{ name: string; environment: Environment }>({ name: '', environment: 'DEVELOPMENT' });

  async function create(): Promise<void> {
    const { application } = await mutate(CreateApplicationDocument, { input: form.values });
    if (application) await leave(`/applications/${application.id}`);
  }

  return (
    <Form form={form} onSubmit={create} submitLabel="Create application">
      <TextInput
        label="Name"
        description="Users see it when they sign in."
        data-autofocus
        {...form.getInputProps('name')}
      />
      <NativeSelect label="Environment" data={ENVIRONMENTS} {...form.getInputProps('environment')} />
    </Form>
  );
}
