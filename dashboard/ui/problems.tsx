import { Alert, Button, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { CircleAlert, Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CombinedError } from 'urql';
import { refreshQueries } from '../api/client.js';
import { usePolling } from '../api/polling.js';
import { mayPass, messageOf } from '../api/rejection.js';
import { CardPage } from './card-page.js';
import { EmptyState } from './empty-state.js';
import { Page } from './page.js';

const RETRY_MS = 5000;

interface LoadErrorProps {
  error: CombinedError;
  hasEarlierData?: boolean;
}

export function LoadError({ error, hasEarlierData }: LoadErrorProps): ReactNode {
  usePolling(mayPass(error), RETRY_MS);
  return (
    <Alert
      color="red"
      icon={<CircleAlert />}
      title={hasEarlierData ? 'This page may be out of date' : 'This could not be loaded'}
      mb={hasEarlierData ? 'md' : undefined}
    >
      <Text>{messageOf(error)}</Text>
      <Button variant="default" size="xs" mt="sm" onClick={refreshQueries}>
        Try again
      </Button>
    </Alert>
  );
}

export function NotFound({ what }: { what: string }): ReactNode {
  return (
    <Page title="Not found">
      <EmptyState icon={Compass} title={`There is no such ${what}`}>
        It may have been deleted, or the URL may be mistyped.
      </EmptyState>
    </Page>
  );
}

/** A browser does not ask again for a script that failed, and an upgrade renames them all. */
export function PageUnavailable(): ReactNode {
  useWindowEvent('online', () => location.reload());
  return (
    <Page
      title="This page could not be loaded"
      description="Postern could not be reached, or has been upgraded since you opened it."
    >
      <Button w="fit-content" onClick={() => location.reload()}>
        Reload
      </Button>
    </Page>
  );
}

export function Crash(): ReactNode {
  return (
    <CardPage title="Something went wrong" description="The dashboard could not show this page.">
      <Button onClick={() => location.reload()}>Reload</Button>
    </CardPage>
  );
}
