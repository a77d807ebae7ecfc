import { Alert, Anchor, Burger, Drawer } from '@mantine/core';
import { Info } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { Wordmark } from '../ui/wordmark.js';
import { useSession } from './context.js';
import { useIsPublicAddress } from './live-updates.js';
import classes from './shell.module.css';
import { Sidebar } from './sidebar.js';

function OtherAddressNotice(): ReactNode {
  const { apiUrl } = useSession().server;
  const { pathname, search } = useLocation();
  return (
    <Alert role="note" icon={<Info />} mb="lg">
      At this URL, pages refresh every few seconds. They update instantly at{' '}
      <Anchor href={apiUrl + pathname + search} underline="always" c="inherit">
        {apiUrl}
      </Anchor>
      , Postern’s public URL.
    </Alert>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  // The drawer belongs to the location at which it was opened, so following any link closes it.
  const here = useLocation();
  const [drawerAt, setDrawerAt] = useState<typeof here>();
  const isDrawerOpen = drawerAt === here;
  return (
    <div className={classes.shell}>
      <a href="#content" className={classes.skip}>
        Skip to content
      </a>
      <header className={classes.bar}>
        <Wordmark />
        <Burger size="sm" aria-label="Open navigation" onClick={() => setDrawerAt(here)} />
      </header>
      <aside className={classes.aside}>
        <Wordmark />
        <Sidebar />
      </aside>
      <Drawer
        opened={isDrawerOpen}
        onClose={() => setDrawerAt(undefined)}
        title={<Wordmark />}
        size={290}
        classNames={{ body: classes.drawer }}
      >
        <Sidebar />
      </Drawer>
      <main id="content" className={classes.main}>
        {!useIsPublicAddress() && <OtherAddressNotice />}
        {children}
      </main>
    </div>
  );
}
