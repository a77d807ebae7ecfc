import { Select } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ChoiceFilter } from '../../lists/filters.js';
import { useListParams } from '../../lists/list-params.js';
import { configNameOf } from '../../ui/provider-name.js';
import { useProviderSearch } from '../providers/provider-search.js';

const LABEL = 'Any provider';

export function ProviderFilter(): ReactNode {
  const { filter, setFilter } = useListParams();
  const [typed, setTyped] = useState('');
  const { configs = [], hasMany } = useProviderSearch(typed).data ?? {};
  const choices = configs.map((config): [string, string] => [config.slug, configNameOf(config)]);
  if (!hasMany) return <ChoiceFilter name="provider" label={LABEL} choices={Object.fromEntries(choices)} />;

  const chosen = filter('provider');
  const names = new Map(choices);
  // A search may not have found the chosen one, so the field shows slugs, and only the list has names.
  const slugs = [...new Set([...names.keys(), ...(chosen ? [chosen] : [])])];
  return (
    <Select
      aria-label={LABEL}
      placeholder={LABEL}
      flex={{ base: '1 1 150px', sm: '0 0 200px' }}
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Show all providers' }}
      nothingFoundMessage="Nothing matches"
      data={slugs}
      filter={() => choices.map(([value, label]) => ({ value, label }))}
      value={chosen ?? null}
      onSearchChange={(text) => setTyped(text === chosen ? '' : text)}
      onChange={(slug) => setFilter('provider', slug ?? '')}
    />
  );
}
