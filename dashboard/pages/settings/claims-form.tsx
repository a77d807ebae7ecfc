import type { ReactNode } from 'react';
import { ClaimsInput } from '../../forms/claims-input.js';
import { claimsAsText, claimsInputOf } from '../../forms/claims.js';
import { useForm } from '../../forms/use-form.js';
import type { SettingsFragment } from '../../generated/graphql.js';
import { SettingsForm } from './settings-form.js';

export function ClaimsForm({ settings }: { settings: SettingsFragment }): ReactNode {
  const form = useForm({ claims: claimsAsText(settings.claims) });
  return (
    <SettingsForm
      title="Custom claims"
      description="These are added to every user’s access tokens, ID tokens and userinfo."
      form={form}
      input={() => ({ claims: claimsInputOf(form.values.claims) })}
    >
      <ClaimsInput
        description="A user’s own claims override these. Changes appear in tokens at the next refresh."
        {...form.getInputProps('claims')}
      />
    </SettingsForm>
  );
}
