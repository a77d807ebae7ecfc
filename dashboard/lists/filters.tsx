import { Group, NativeSelect, Text, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SORT, useListParams } from './list-params.js';

const TYPING_PAUSE_MS = 250;

interface FilterProps {
  /** Its parameter in the URL. */
  name: string;
  label: string;
}

export function Filters({ children }: { children: ReactNode }): ReactNode {
  return (
    <Group role="search" gap="xs">
      {children}
    </Group>
  );
}

function TypedFilter({ name, ...input }: TextInputProps & { name: string }): ReactNode {
  const { filter, setFilter } = useListParams();
  // While the field has the focus it shows what was typed, and otherwise what the URL says.
  const [typed, setTyped] = useState<string>();
  const apply = useDebouncedCallback((value: string) => setFilter(name, value), TYPING_PAUSE_MS);
  return (
    <TextInput
      {...input}
      value={typed ?? filter(name) ?? ''}
      onChange={({ target }) => {
        setTyped(target.value);
        apply(target.value);
      }}
      onBlur={() => {
        apply.flush();
        setTyped(undefined);
      }}
    />
  );
}

export function SearchFilter({ name, label }: FilterProps): ReactNode {
  return (
    <TypedFilter
      name={name}
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<Search />}
      flex="1 1 240px"
    />
  );
}

export function DateFilter({ name, label }: FilterProps): ReactNode {
  return (
    <TypedFilter
      name={name}
      type="date"
      aria-label={label}
      leftSection={
        <Text size="xs" c="dimmed" aria-hidden>
          {label}
        </Text>
      }
      leftSectionWidth={44}
      flex={{ base: '1 1 165px', sm: '0 0 200px' }}
    />
  );
}

/** `label` also names the choice of no filter, as in "Any status". */
export function ChoiceFilter({
  name,
  label,
  choices,
  hiddenFrom,
}: FilterProps & { choices: Record<string, string>; hiddenFrom?: 'sm' }): ReactNode {
  const { choice, setFilter } = useListParams();
  return (
    <NativeSelect
      aria-label={label}
      hiddenFrom={hiddenFrom}
      flex={{ base: '1 1 150px', sm: '0 0 200px' }}
      value={choice(name, choices) ?? ''}
      onChange={({ target }) => setFilter(name, target.value)}
    >
      <option value="">{label}</option>
      {Object.entries(choices).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </NativeSelect>
  );
}

/** For a phone, where a table has no headers to sort by. */
export function SortChoice({ choices }: { choices: Record<string, string> }): ReactNode {
  return <ChoiceFilter name={SORT} label="Default order" choices={choices} hiddenFrom="sm" />;
}
