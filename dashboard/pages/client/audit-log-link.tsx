import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApplication } from '../../shell/context.js';

export function AuditLogLink({ clientId }: { clientId: string }): ReactNode {
  const { path } = useApplication();
  return (
    <Button
      component={Link}
      to={`${path}/audit-log?client=${encodeURIComponent(clientId)}`}
      variant="default"
    >
      See events
    </Button>
  );
}
