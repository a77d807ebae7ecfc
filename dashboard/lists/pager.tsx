import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PagingFragment } from '../generated/graphql.js';
import { useListParams } from './list-params.js';

export function Pager({ pageInfo: { hasNextPage, endCursor } }: { pageInfo: PagingFragment }): ReactNode {
  const { trail, setTrail } = useListParams();
  if (!hasNextPage && trail.length === 0) return null;
  // A second click may come before the next page has, and must not count it twice.
  const nextTrail = [...new Set([...trail, endCursor ?? ''])];
  return (
    <Group component="nav" aria-label="Pages" gap="xs">
      <Text c="dimmed" flex={1}>
        Page {trail.length + 1}
      </Text>
      <Button
        variant="default"
        size="xs"
        disabled={trail.length === 0}
        onClick={() => setTrail(trail.slice(0, -1))}
      >
        Previous
      </Button>
      <Button variant="default" size="xs" disabled={!hasNextPage} onClick={() => setTrail(nextTrail)}>
        Next
      </Button>
    </Group>
  );
}
