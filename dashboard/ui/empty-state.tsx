import { Paper, Stack, Text, ThemeIcon } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  children: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactNode {
  return (
    <Paper px="lg" py={40}>
      <Stack align="center" gap={4} maw={420} mx="auto" ta="center">
        <ThemeIcon variant="default" size={36} mb={8}>
          <Icon />
        </ThemeIcon>
        <Text fw={600}>{title}</Text>
        <Text c="dimmed">{children}</Text>
      </Stack>
    </Paper>
  );
}
