import { Anchor, Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { ChevronLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface HeadedProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

interface PageProps extends HeadedProps {
  parent?: { to: string; label: string };
  picture?: ReactNode;
}

function Heading({ order, title, description, actions, picture }: PageProps & { order: 1 | 2 }): ReactNode {
  return (
    <Group gap="sm">
      {picture}
      <Box flex="1 1 220px" miw={0}>
        <Title order={order}>{title}</Title>
        {description && (
          <Text component="div" c="dimmed" mt={2}>
            {description}
          </Text>
        )}
      </Box>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

export function Page({ parent, children, ...heading }: PageProps): ReactNode {
  useDocumentTitle(`${heading.title} · Postern`);
  return (
    <Stack gap="lg">
      {parent && (
        <Anchor component={Link} to={parent.to} c="dimmed" w="fit-content" mb={-8}>
          <Group component="span" gap={4}>
            <ChevronLeft /> {parent.label}
          </Group>
        </Anchor>
      )}
      <Heading order={1} {...heading} />
      {children}
    </Stack>
  );
}

/** A titled part of a page, for content that has a frame of its own. */
export function Section({ children, ...heading }: HeadedProps): ReactNode {
  return (
    <Stack component="section" aria-label={heading.title} gap="sm">
      <Heading order={2} {...heading} />
      {children}
    </Stack>
  );
}

/** A titled part of a page, in a frame. */
export function Panel({ children, ...heading }: HeadedProps): ReactNode {
  return (
    <Paper component="section" aria-label={heading.title} p="lg" miw={0}>
      <Stack>
        <Heading order={2} {...heading} />
        {children}
      </Stack>
    </Paper>
  );
}
