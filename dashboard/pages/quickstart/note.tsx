import { Alert, Anchor } from '@mantine/core';
import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApplication } from '../../shell/context.js';

interface NoteProps {
  children: ReactNode;
  /** A path within the application. */
  to: string;
  action: string;
}

/** What keeps a snippet from working, with a link to the page that fixes it. */
export function Note({ children, to, action }: NoteProps): ReactNode {
  const { path } = useApplication();
  return (
    <Alert role="note" icon={<Info />}>
      {children}{' '}
      <Anchor component={Link} to={`${path}/${to}`} underline="always">
        {action}
      </Anchor>
    </Alert>
  );
}
