import { Code, Group } from '@mantine/core';
import type { ReactNode } from 'react';

/** Each group stands apart, since a name can hold spaces and commas. */
export function GroupList({ groups }: { groups: string[] }): ReactNode {
  if (groups.length === 0) return 'None';
  return (
    <Group component="ul" gap={4} p={0} m={0}>
      {groups.map((name) => (
        <Group component="li" key={name}>
          <Code style={{ whiteSpace: 'pre-wrap', userSelect: 'all' }}>{name}</Code>
        </Group>
      ))}
    </Group>
  );
}
