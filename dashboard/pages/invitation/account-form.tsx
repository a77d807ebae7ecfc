import { PasswordInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Form } from '../../forms/form.js';
import { useForm } from '../../forms/use-form.js';
import { accept } from './accept.js';

export function AccountForm({ token, email }: { token: string; email: string | null }): ReactNode {
  const form = useForm({ name: '', email: email ?? '', password: '' });
  return (
    <Form
      form={form}
      isCredentials
      onSubmit={() => accept(token, form.values)}
      submitLabel="Create account"
      submitProps={{ fullWidth: true }}
    >
      <TextInput label="Name" autoComplete="name" autoFocus {...form.getInputProps('name')} />
      <TextInput
        label="Email"
        type="email"
        autoComplete="username"
        readOnly={email !== null}
        {...form.getInputProps('email')}
      />
      <PasswordInput
        label="Password"
        description="At least 12 characters."
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
    </Form>
  );
}
