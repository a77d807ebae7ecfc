import { Paper, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import classes from './link-card.module.css';

export function CardGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.grid}>{children}</div>;
}

export function LinkCard({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Paper component={Link} to={to} p="md" className={classes.card}>
      <Stack gap="sm">{children}</Stack>
    </Paper>
  );
}
