import { Checkbox, SimpleGrid, Text, TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { InputProps } from '../../forms/use-form.js';
import { Loaded } from '../../ui/loaded.js';
import { useProviderSearch } from '../providers/provider-search.js';

interface ProvidersInputProps extends InputProps<string[]> {
  /** The resource's slugs, which can outlive their configurations. */
  saved: string[];
}

export function ProvidersInput({ saved, ...group }: ProvidersInputProps): ReactNode {
  const [typed, setTyped] = useState('');
  const query = useProviderSearch(typed);
  return (
    <Checkbox.Group
      label="Provider tokens"
      description="Your API can get the calling user’s access token for these providers. A provider that you add applies from each user’s next login."
      inputWrapperOrder={['label', 'description', 'input', 'error']}
      {...group}
    >
      {(query.data?.hasMany || typed) && (
        <TextInput
          type="search"
          aria-label="Search providers"
          placeholder="Search providers"
          leftSection={<Search />}
          mt="xs"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          // Enter would submit the form.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}
      <Loaded query={query}>
        {({ configs, matchCount, hasMany }) => {
          const names = new Map(
            configs.map(({ slug, displayName, provider }) => [slug, displayName ?? provider.name]),
          );
          const slugs = [...new Set([...names.keys(), ...saved, ...group.value])];
          return (
            <>
              <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" mt="xs">
                {slugs.map((slug) => (
                  <Checkbox
                    key={slug}
                    value={slug}
                    label={names.get(slug) ?? (hasMany ? slug : 'Deleted provider')}
                    description={slug}
                  />
                ))}
                {slugs.length === 0 && (
                  <Text c="dimmed">{hasMany ? 'Nothing matches.' : 'No provider is configured yet.'}</Text>
                )}
              </SimpleGrid>
              {matchCount > configs.length && (
                <Text size="xs" c="dimmed" mt="xs">
                  Search to find the other {(matchCount - configs.length).toLocaleString('en')}.
                </Text>
              )}
            </>
          );
        }}
      </Loaded>
    </Checkbox.Group>
  );
}
