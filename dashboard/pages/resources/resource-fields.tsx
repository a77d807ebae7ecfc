import { Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { FormState } from '../../forms/use-form.js';
import type { ResourceSummaryFragment } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { ProvidersInput } from './providers-input.js';
import type { ResourceValues } from './resource-values.js';
import { ScopesInput } from './scopes-input.js';

const ABOUT_URL =
  'Clients send it as the resource parameter, and it is the audience of the access tokens. Auth0 calls it the identifier.';
const ABOUT_OUTSIDE_CLIENTS =
  'Third-party apps that you have not registered, such as AI agents, can get tokens for any user who consents.';

interface ResourceFieldsProps {
  form: FormState<ResourceValues>;
  resource?: ResourceSummaryFragment;
}

export function ResourceFields({ form, resource }: ResourceFieldsProps): ReactNode {
  const { canEdit } = useApplication();
  return (
    <>
      <TextInput
        label="Name"
        description="Users see it on the consent page."
        data-autofocus
        {...form.getInputProps('name')}
      />
      <TextInput
        label="URL"
        description={
          resource ? `${ABOUT_URL} If you change it, the tokens already issued stop working.` : ABOUT_URL
        }
        type="url"
        placeholder="https://mcp.example.com/mcp"
        {...form.getInputProps('url')}
      />
      <ScopesInput form={form} readOnly={!canEdit} />
      <ProvidersInput saved={resource?.providers ?? []} {...form.getInputProps('providers')} />
      <Switch
        label="Allow third-party clients"
        description={
          resource?.allowOutsideClients
            ? `${ABOUT_OUTSIDE_CLIENTS} Turning this off ends their sessions.`
            : ABOUT_OUTSIDE_CLIENTS
        }
        {...form.getSwitchProps('allowOutsideClients')}
      />
    </>
  );
}
