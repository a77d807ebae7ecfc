import { PasswordInput, Text, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { Form } from '../../forms/form.js';
import { useForm } from '../../forms/use-form.js';
import type { ProofInput } from '../../generated/graphql.js';
import { useSession } from '../../shell/context.js';
import { CodeInput } from './code-input.js';

interface ProofFormProps {
  onSubmit: (input: ProofInput) => Promise<unknown>;
  submitLabel: string;
  submitProps?: ButtonProps;
  /** What will happen. */
  children: ReactNode;
}

/** Asks for the password, and for a code if the admin has two-factor authentication. */
export function ProofForm({ onSubmit, children, ...submit }: ProofFormProps): ReactNode {
  const { viewer } = useSession();
  const form = useForm({ password: '', code: '' });
  return (
    <Form form={form} isCredentials onSubmit={() => onSubmit(form.values)} {...submit}>
      <Text>{children}</Text>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={viewer?.email} />
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps('password')}
      />
      {viewer?.hasTotp && <CodeInput {...form.getInputProps('code')} />}
    </Form>
  );
}
