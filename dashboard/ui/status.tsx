import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';

export const TONES = {
  good: 'var(--good)',
  bad: 'var(--mantine-color-error)',
  unsure: 'var(--unsure)',
  neutral: 'var(--mantine-color-dimmed)',
};
export type Tone = keyof typeof TONES;

export function Status({ tone, children }: { tone: Tone; children: string }): ReactNode {
  const color = TONES[tone];
  return (
    <Badge
      component="span"
      tt="none"
      fz="xs"
      fw={500}
      lts={0}
      px={8}
      radius="sm"
      miw="max-content"
      c={color}
      bg={`color-mix(in srgb, ${color} 8%, transparent)`}
    >
      {children}
    </Badge>
  );
}

export function OnOrOff({ isOn }: { isOn: boolean }): ReactNode {
  return isOn ? <Status tone="good">On</Status> : <Status tone="neutral">Off</Status>;
}
