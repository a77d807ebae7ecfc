import { Alert, Stack, Text } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProviderConfigFragment } from '../../generated/graphql.js';
import { GroupList } from '../../ui/group-list.js';

interface RemovedGroupsProps {
  config: ProviderConfigFragment;
  /** The groups as they stand in the form. */
  kept: string[];
  allowlist: string[];
}

export function RemovedGroupsWarning({ config, kept, allowlist }: RemovedGroupsProps): ReactNode {
  const listed = config.groups
    .filter((name) => !kept.includes(name))
    .map((name) => `${config.slug}:${name}`)
    .filter((entry) => allowlist.includes(entry));
  if (listed.length === 0) return null;
  return (
    <Alert color="red" icon={<TriangleAlert />}>
      <Stack gap="xs">
        <Text fw={600}>You are removing groups that are on the allowlist</Text>
        <GroupList groups={listed} />
        <Text>If you save, their members can no longer sign in, unless another entry matches them.</Text>
      </Stack>
    </Alert>
  );
}
