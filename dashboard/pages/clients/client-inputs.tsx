// The inputs that a new client's form shares with the settings of an existing one.
import { Checkbox, Stack, TextInput, type TextareaProps, type TextInputProps } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { LinesInput } from '../../forms/lines-input.js';
import type { ExtraGrant } from '../../generated/graphql.js';

export const GRANTS: Record<ExtraGrant, { label: string; description: string }> = {
  NATIVE_TOKEN: {
    label: 'Native token',
    description: 'A phone app exchanges the ID token that Apple or Google gave it.',
  },
  DEVICE_CODE: {
    label: 'Device code',
    description: 'A terminal or a TV shows a code, which the user enters in a browser.',
  },
};

export function NameInput(props: TextInputProps): ReactNode {
  return <TextInput label="Name" description="Users see it when they sign in a device." {...props} />;
}

export function RedirectUrisInput(props: TextareaProps): ReactNode {
  return (
    <LinesInput
      label="Redirect URIs"
      description="One to a line. A login can return only to exactly these. Outside production, https://*.preview.example.com/callback matches previews."
      placeholder="http://localhost:3000/callback"
      {...props}
    />
  );
}

export function GrantsInput(props: Omit<ComponentProps<typeof Checkbox.Group>, 'children'>): ReactNode {
  return (
    <Checkbox.Group
      label="Other ways to sign in"
      description="A client that uses only these needs no redirect URI."
      inputWrapperOrder={['label', 'description', 'input', 'error']}
      {...props}
    >
      <Stack gap="xs" mt="xs">
        {Object.entries(GRANTS).map(([grant, words]) => (
          <Checkbox key={grant} value={grant} {...words} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}
