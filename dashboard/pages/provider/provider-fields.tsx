import { Divider, NativeSelect, PasswordInput, Switch, Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { LinesInput } from '../../forms/lines-input.js';
import type { ConfigFieldFragment, ProviderSetupFragment } from '../../generated/graphql.js';
import { Prose } from '../../ui/prose.js';
import { pathOf, type ProviderValues } from './provider-values.js';

interface FieldsProps {
  form: UseFormReturnType<ProviderValues>;
  provider: ProviderSetupFragment;
  isNew: boolean;
  /** Shown under the groups. */
  groupsWarning?: ReactNode;
}

const TRUST_CHOICES = [
  { value: 'catalog', label: 'As Postern’s rule for this provider says' },
  { value: 'true', label: 'Always' },
  { value: 'false', label: 'Never' },
];

function CatalogField({
  field,
  form,
  isNew,
}: Pick<FieldsProps, 'form' | 'isNew'> & { field: ConfigFieldFragment }): ReactNode {
  const props = {
    label: field.required ? field.label : `${field.label} (optional)`,
    description: <Prose>{field.description}</Prose>,
    placeholder: field.secret && !isNew ? 'Unchanged' : (field.defaultValue ?? field.placeholder ?? ''),
    spellCheck: false,
    ...form.getInputProps(pathOf(field)),
  };
  if (field.kind === 'MULTILINE') return <Textarea rows={4} autoComplete="off" {...props} />;
  // "new-password" keeps browsers from filling in the admin's own password.
  if (field.secret) return <PasswordInput autoComplete="new-password" {...props} />;
  return <TextInput autoComplete="off" {...props} />;
}

export function ProviderFields({ form, provider, isNew, groupsWarning }: FieldsProps): ReactNode {
  return (
    <>
      {provider.configFields.map((field) => (
        <CatalogField key={field.name} field={field} form={form} isNew={isNew} />
      ))}
      {provider.groupFormat && (
        <LinesInput
          label="Groups (optional)"
          description={`The groups to look for, one to a line. A group is ${provider.groupFormat}.`}
          {...form.getInputProps('groups')}
        />
      )}
      {groupsWarning}
      {isNew && provider.allowsSeveral && (
        <TextInput
          label="Slug (optional)"
          description="Tells several of this kind apart. It is part of the callback URL, and never changes."
          placeholder={provider.id}
          {...form.getInputProps('slug')}
        />
      )}
      {provider.configFields.length > 0 && <Divider label="Options" labelPosition="left" />}
      <TextInput
        label="Name on the button"
        placeholder={provider.name}
        {...form.getInputProps('displayName')}
      />
      <TextInput label="Scopes" description="Asked for at every login." {...form.getInputProps('scopes')} />
      <TextInput
        label="Optional scopes"
        description={<Prose>A login may add these with `provider_scope`.</Prose>}
        {...form.getInputProps('optionalScopes')}
      />
      <NativeSelect
        label="Count e-mail addresses as verified"
        description="A verified address can sign in to the existing user who has it."
        data={TRUST_CHOICES}
        {...form.getInputProps('trustEmail')}
      />
      <Switch
        label="Allow sign-ups"
        description="A first login creates a user."
        {...form.getInputProps('autoProvision', { type: 'checkbox' })}
      />
      {provider.supportsRefresh && (
        <Switch
          label="Keep tokens fresh"
          description="For calling the provider’s API while the user is away."
          {...form.getInputProps('keepTokensFresh', { type: 'checkbox' })}
        />
      )}
    </>
  );
}
