import type { ReactNode } from 'react';
import { Status } from '../../ui/status.js';

export function UserStatus({ user }: { user: { disabledAt: string | null } }): ReactNode {
  return user.disabledAt ? <Status tone="bad">Disabled</Status> : <Status tone="good">Active</Status>;
}
