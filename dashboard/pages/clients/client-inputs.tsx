// The inputs that a new client's form shares with the settings of an existing one.
import { Checkbox, Stack, TextInput, type TextareaProps, type TextInputProps } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { LinesInput } from '../../forms/lines-input.js';
import type { ExtraGrant } from '../../generated/graphql.js';

export const GRANTS: Record<ExtraGrant, { label: string; description: string }> = {
  NATIVE_TOKEN: {
    label: 'Native sign-in',
    description: 'A mobile app exchanges the ID token that it got from Apple’s or Google’s SDK.',
  },
  DEVICE_CODE: {
    label: 'Device flow',
    description: 'A command-line tool or a TV shows a code, which the user enters in a browser.',
  },
  CLIENT_CREDENTIALS: {
    label: 'Client credentials',
    description:
      'A job or an agent gets tokens as itself, with no user. The client must have a secret or a key.',
  },
};

export function NameInput(props: TextInputProps): ReactNode {
  return (
    <TextInput label="Name" description="Users see it when they approve a sign-in on a device." {...props} />
  );
}

export function RedirectUrisInput(props: TextareaProps): ReactNode {
  return (
    <LinesInput
      label="Redirect URIs"
      description="One per line, or separated by commas. After signing in, users can return only to these URIs. Auth0 calls them Allowed Callback URLs. Outside production, the host can have a wildcard, as in https://*.preview.example.com/callback."
      placeholder="http://localhost:3000/callback"
      {...props}
    />
  );
}

export function GrantsInput(props: Omit<ComponentProps<typeof Checkbox.Group>, 'children'>): ReactNode {
  return (
    <Checkbox.Group
      label="Additional grant types"
      description="Every client can use the authorization code and refresh token grants. A client that uses only the grants below needs no redirect URI."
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
