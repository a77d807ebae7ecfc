import { Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FormState } from '../../forms/use-form.js';
import type { HookValues } from './hook-values.js';

export function HookFields({ form }: { form: FormState<HookValues> }): ReactNode {
  return (
    <>
      <TextInput
        label="Endpoint URL"
        description="For Basic authentication, put user:password@ before the host. The credentials are not shown again."
        type="url"
        placeholder="https://example.com/hooks/login"
        data-autofocus
        {...form.getInputProps('url')}
      />
      <TextInput
        label="Timeout (milliseconds)"
        description="How long a login waits for the response, from 100 to 10,000."
        type="number"
        {...form.getInputProps('timeoutMs')}
      />
      <Switch
        label="Allow logins when the hook fails"
        description="If this is off, nobody can sign in while your endpoint is down. If it is on, logins continue without the hook’s claims, even for users whom it would deny."
        {...form.getSwitchProps('allowOnFailure')}
      />
    </>
  );
}
