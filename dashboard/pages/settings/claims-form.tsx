import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { ClaimsInput } from '../../forms/claims-input.js';
import { claimsAsText, claimsInputOf } from '../../forms/claims.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

export function ClaimsForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({ initialValues: { claims: claimsAsText(settings.claims) } });
  return (
    <SettingsForm
      title="Claims"
      description="Added to every user’s access tokens, ID tokens and userinfo."
      form={form}
      input={() => ({ claims: claimsInputOf(form.values.claims) })}
    >
      <ClaimsInput
        description="A user’s own claims win over these. A change shows at the next refresh."
        {...form.getInputProps('claims')}
      />
    </SettingsForm>
  );
}
