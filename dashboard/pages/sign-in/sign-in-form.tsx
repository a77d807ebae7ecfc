import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { refreshQueries } from '../../api/client.js';
import { signIn } from '../../api/sign-in.js';
import { Form } from '../../forms/form.js';

export function SignInForm(): ReactNode {
  const form = useForm({ initialValues: { email: '', password: '' } });
  return (
    <Form
      form={form}
      onSubmit={() => signIn(form.values).then(refreshQueries)}
      submitLabel="Sign in"
      submitProps={{ fullWidth: true }}
    >
      <TextInput
        label="E-mail address"
        type="email"
        autoComplete="username"
        autoFocus
        {...form.getInputProps('email')}
      />
      <PasswordInput label="Password" autoComplete="current-password" {...form.getInputProps('password')} />
    </Form>
  );
}
