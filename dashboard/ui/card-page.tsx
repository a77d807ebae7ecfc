import { Center, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Wordmark } from './wordmark.js';

interface CardPageProps {
  title: string;
  description: ReactNode;
  children?: ReactNode;
}

/** A page for someone who may not be signed in. */
export function CardPage({ title, description, children }: CardPageProps): ReactNode {
  useDocumentTitle(`${title} · Postern`);
  return (
    <Stack component="main" maw={432} mx="auto" px="md" py="12vh" gap="lg">
      <Center>
        <Wordmark />
      </Center>
      <Paper p="xl" radius="lg" shadow="xs">
        <Stack>
          <div>
            <Title ta="center">{title}</Title>
            <Text c="dimmed" ta="center" mt={4}>
              {description}
            </Text>
          </div>
          {children}
        </Stack>
      </Paper>
    </Stack>
  );
}
