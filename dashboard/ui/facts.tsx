import { Box, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Labelled values. Those that are null are left out. */
export function Facts({
  facts,
  columns = 4,
}: {
  facts: Record<string, ReactNode>;
  columns?: number;
}): ReactNode {
  const given = Object.entries(facts).filter(([, value]) => value != null);
  return (
    <SimpleGrid component="dl" cols={{ base: 1, sm: columns }} m={0}>
      {given.map(([label, value]) => (
        <div key={label}>
          <Text component="dt" size="xs" c="dimmed" mb={2}>
            {label}
          </Text>
          <Box component="dd" m={0}>
            {value}
          </Box>
        </div>
      ))}
    </SimpleGrid>
  );
}
