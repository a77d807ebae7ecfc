import { Divider, NativeSelect, PasswordInput, Switch, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { LinesInput } from '../../forms/lines-input.js';
import type { FormState } from '../../forms/use-form.js';
import type { ConfigFieldFragment, ProviderSetupFragment } from '../../generated/graphql.js';
import { Prose } from '../../ui/prose.js';
import { DomainFields, needsDomains } from './domain-fields.js';
import { pathOf, type ProviderValues } from './provider-values.js';

interface FieldsProps {
  form: FormState<ProviderValues>;
  provider: ProviderSetupFragment;
  isNew: boolean;
  /** Shown under the groups. */
  groupsWarning?: ReactNode;
}

const TRUST_CHOICES = [
  { value: 'catalog', label: 'Default for this provider' },
  { value: 'true', label: 'Always' },
  { value: 'false', label: 'Never' },
];

function CatalogField({
  field,
  form,
  isNew,
}: Pick<FieldsProps, 'form' | 'isNew'> & { field: ConfigFieldFragment }): ReactNode {
  const input = { description: <Prose>{field.description}</Prose>, ...form.getInputProps(pathOf(field)) };
  const props = {
    ...input,
    label: field.required ? field.label : `${field.label} (optional)`,
    placeholder: field.secret && !isNew ? 'Unchanged' : (field.defaultValue ?? field.placeholder ?? ''),
    spellCheck: false,
  };
  if (field.choices) {
    const data = field.defaultValue ? field.choices : [{ value: '', label: 'Default' }, ...field.choices];
    return (
      <NativeSelect
        {...input}
        label={field.label}
        data={data}
        value={input.value || (field.defaultValue ?? '')}
      />
    );
  }
  if (field.kind === 'MULTILINE') return <Textarea rows={4} autoComplete="off" {...props} />;
  // "new-password" keeps browsers from filling in the admin's own password.
  if (field.secret) return <PasswordInput autoComplete="new-password" {...props} />;
  return <TextInput autoComplete="off" {...props} />;
}

export function ProviderFields({ form, provider, isNew, groupsWarning }: FieldsProps): ReactNode {
  const domainFields = <DomainFields form={form} provider={provider} />;
  return (
    <>
      {provider.configFields.map((field) => (
        <CatalogField key={field.name} field={field} form={form} isNew={isNew} />
      ))}
      {provider.groupFormat && (
        <LinesInput
          label="Groups (optional)"
          description={`The groups to check membership of, one per line. A group is ${provider.groupFormat}.`}
          {...form.getInputProps('groups')}
        />
      )}
      {groupsWarning}
      {isNew && provider.allowsSeveral && (
        <TextInput
          label="Slug (optional)"
          description="A short name that tells this provider apart from others of its type. It is part of the callback URL, and cannot be changed later."
          placeholder={provider.id}
          {...form.getInputProps('slug')}
        />
      )}
      {needsDomains(provider) && domainFields}
      {provider.configFields.length > 0 && <Divider label="Options" labelPosition="left" />}
      <TextInput
        label="Display name"
        description="Users see it on the sign-in button."
        placeholder={provider.name}
        {...form.getInputProps('displayName')}
      />
      <TextInput
        label="Scopes"
        description="Postern requests these from the provider at every login."
        {...form.getInputProps('scopes')}
      />
      <TextInput
        label="Optional scopes"
        description={<Prose>A client can also request these, with the parameter `provider_scope`.</Prose>}
        {...form.getInputProps('optionalScopes')}
      />
      <NativeSelect
        label="Treat emails as verified"
        description="A login with a verified email can be linked to the existing user who has that email, and can match the allowlist."
        data={TRUST_CHOICES}
        {...form.getInputProps('trustEmail')}
      />
      <Switch
        label="Allow sign-ups"
        description="If this is off, only existing users can sign in with this provider."
        {...form.getSwitchProps('autoProvision')}
      />
      {provider.supportsRefresh && (
        <Switch
          label="Keep tokens fresh"
          description="Postern refreshes the provider’s tokens, so that you can call its API while the user is offline."
          {...form.getSwitchProps('keepTokensFresh')}
        />
      )}
      {!needsDomains(provider) && domainFields}
    </>
  );
}
