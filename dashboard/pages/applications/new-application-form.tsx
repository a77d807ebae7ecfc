import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { mutate } from '../../api/mutate.js';
import { Form } from '../../forms/form.js';
import { CreateApplicationDocument, type Environment } from '../../generated/graphql.js';
import { ENVIRONMENTS } from '../settings/general-form.js';

export function NewApplicationForm(): ReactNode {
  const navigate = useNavigate();
  const form = useForm<{ name: string; environment: Environment }>({
    initialValues: { name: '', environment: 'DEVELOPMENT' },
  });

  async function create(): Promise<void> {
    const { application } = await mutate(CreateApplicationDocument, { input: form.values });
    if (application) await navigate(`/applications/${application.id}`);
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
