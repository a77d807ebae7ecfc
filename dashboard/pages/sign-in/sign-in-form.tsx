import { PasswordInput, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { refreshQueries } from '../../api/client.js';
import { isRejection } from '../../api/rejection.js';
import { signIn } from '../../api/sign-in.js';
import { Form } from '../../forms/form.js';
import { useForm } from '../../forms/use-form.js';
import { CodeInput } from '../second-factor/code-input.js';

/** With `email`, only that admin can sign in. */
export function SignInForm({ email }: { email?: string }): ReactNode {
  const form = useForm({ email: email ?? '', password: '', code: '' });
  const [needsCode, setNeedsCode] = useState(false);

  async function submit(): Promise<void> {
    try {
      await signIn(form.values);
      refreshQueries();
    } catch (error) {
      // The first time, this is the next step and no mistake.
      if (needsCode || !isRejection(error, 'TOTP_REQUIRED')) throw error;
      setNeedsCode(true);
    }
  }

  return (
    <Form form={form} isCredentials onSubmit={submit} submitLabel="Sign in" submitProps={{ fullWidth: true }}>
      <TextInput
        label="Email"
        type="email"
        autoComplete="username"
        readOnly={email !== undefined}
        autoFocus={email === undefined}
        {...form.getInputProps('email')}
      />
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps('password')}
      />
      {needsCode && <CodeInput autoFocus {...form.getInputProps('code')} />}
    </Form>
  );
}
