import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import mark from '../mark.svg';

export function Wordmark(): ReactNode {
  return (
    <Group component="span" gap={10} fz="md" fw={600}>
      <img src={mark} alt="" width={28} height={28} /> Postern
    </Group>
  );
}
