import { Checkbox, SimpleGrid, Text } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import type { ProviderChoiceFragment } from '../../generated/graphql.js';

interface ProvidersInputProps extends Omit<ComponentProps<typeof Checkbox.Group>, 'children'> {
  configs: ProviderChoiceFragment[];
  /** The resource's slugs, which can outlive their configurations. */
  saved: string[];
}

export function ProvidersInput({ configs, saved, ...group }: ProvidersInputProps): ReactNode {
  const names = new Map(
    configs.map(({ slug, displayName, provider }) => [slug, displayName ?? provider.name]),
  );
  const slugs = [...new Set([...names.keys(), ...saved])];
  return (
    <Checkbox.Group
      label="Provider tokens"
      description="Your API can get the calling user’s access token for these providers. A provider that you add applies from each user’s next login."
      inputWrapperOrder={['label', 'description', 'input', 'error']}
      {...group}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs" mt="xs">
        {slugs.map((slug) => (
          <Checkbox
            key={slug}
            value={slug}
            label={names.get(slug) ?? 'Deleted provider'}
            description={slug}
          />
        ))}
        {slugs.length === 0 && <Text c="dimmed">No provider is configured yet.</Text>}
      </SimpleGrid>
    </Checkbox.Group>
  );
}
