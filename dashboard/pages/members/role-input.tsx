import { Radio, Stack, type RadioGroupProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Role } from '../../generated/graphql.js';
import { sentenceCase } from '../../ui/words.js';

const ROLES: Record<Role, string> = {
  VIEWER: 'Can read everything except API keys and invitations.',
  ADMIN: 'Can also manage users, providers, webhooks and settings.',
  OWNER: 'Can also manage members and API keys, and delete the application.',
};

export function RoleInput(props: Omit<RadioGroupProps, 'children'>): ReactNode {
  return (
    <Radio.Group label="Role" {...props}>
      <Stack gap="xs" my={4}>
        {Object.entries(ROLES).map(([role, meaning]) => (
          <Radio key={role} value={role} label={sentenceCase(role)} description={meaning} />
        ))}
      </Stack>
    </Radio.Group>
  );
}
