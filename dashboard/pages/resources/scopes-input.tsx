import { ActionIcon, Button, Flex, Group, Input, Stack, TextInput, type TextInputProps } from '@mantine/core';
import { Plus, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { FormState } from '../../forms/use-form.js';
import { isBlank, type ResourceValues } from './resource-values.js';

interface ScopesInputProps {
  form: FormState<ResourceValues>;
  readOnly: boolean;
}

type Scope = ResourceValues['scopes'][number];

interface ScopeRowProps extends ScopesInputProps {
  scope: Scope;
  index: number;
}

function ScopeRow({ form, readOnly, scope, index }: ScopeRowProps): ReactNode {
  const { scopes } = form.values;
  const number = index + 1;
  // Blank rows are not sent, so the API does not count them.
  const position = scopes.slice(0, index).filter((other) => !isBlank(other)).length;

  function inputProps(part: keyof Scope): TextInputProps & { 'data-path'?: string } {
    const path = isBlank(scope) ? undefined : `scopes.${position}.${part}`;
    return {
      value: scope[part],
      onChange: ({ target }) =>
        form.setValue('scopes', scopes.with(index, { ...scope, [part]: target.value })),
      error: path && form.errors[path],
      'data-path': path,
    };
  }

  return (
    <Group gap={4} wrap="nowrap" align="start" mb={{ base: 'xs', xs: 0 }}>
      <Flex flex={1} gap={6} direction={{ base: 'column', xs: 'row' }}>
        <TextInput
          aria-label={`Name of scope ${number}`}
          placeholder="notes:read"
          spellCheck={false}
          autoCapitalize="off"
          flex={{ xs: 2 }}
          {...inputProps('name')}
        />
        <TextInput
          aria-label={`Description of scope ${number}`}
          placeholder={readOnly ? undefined : 'Read your notes'}
          flex={{ xs: 3 }}
          {...inputProps('description')}
        />
      </Flex>
      {!readOnly && (
        <ActionIcon
          variant="subtle"
          color="gray"
          size="input-sm"
          aria-label={`Remove scope ${number}`}
          onClick={() => form.setValue('scopes', scopes.toSpliced(index, 1))}
        >
          <X />
        </ActionIcon>
      )}
    </Group>
  );
}

export function ScopesInput({ form, readOnly }: ScopesInputProps): ReactNode {
  const id = useId();
  const { value: scopes, error } = form.getInputProps('scopes');
  return (
    <Stack role="group" aria-labelledby={`${id}-label`} gap="xs">
      <div>
        <Input.Label id={`${id}-label`} labelElement="div">
          Scopes
        </Input.Label>
        <Input.Description>
          The permissions that a client can request. Users read the descriptions on the consent page.
        </Input.Description>
      </div>
      {scopes.map((scope, index) => (
        <ScopeRow key={index} form={form} readOnly={readOnly} scope={scope} index={index} />
      ))}
      {error && <Input.Error id={`${id}-error`}>{error}</Input.Error>}
      {readOnly && scopes.length === 0 && 'None'}
      {!readOnly && (
        <Button
          variant="default"
          size="xs"
          w="fit-content"
          leftSection={<Plus />}
          // For mistakes in the list as a whole.
          data-path="scopes"
          aria-describedby={error ? `${id}-error` : undefined}
          onClick={() => form.setValue('scopes', [...scopes, { name: '', description: '' }])}
        >
          Add scope
        </Button>
      )}
    </Stack>
  );
}
