import { Box } from '@mantine/core';
import { LockKeyhole } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, Outlet, ScrollRestoration, useParams } from 'react-router';
import { useLastingQuery } from '../api/lasting-query.js';
import { signInPath } from '../api/sign-in.js';
import {
  CurrentApplicationDocument,
  SessionDocument,
  type OpenApplicationFragment,
} from '../generated/graphql.js';
import { EmptyState } from '../ui/empty-state.js';
import { Loaded } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { LoadError, NotFound } from '../ui/problems.js';
import { ApplicationContext, SessionContext, useApplication, useSession } from './context.js';
import { useLiveUpdates } from './live-updates.js';
import { Shell } from './shell.js';

export function Root(): ReactNode {
  const { data, error } = useLastingQuery({ query: SessionDocument });
  if (!data) {
    return (
      error && (
        <Box component="main" maw={480} mx="auto" p="xl">
          <LoadError error={error} />
        </Box>
      )
    );
  }
  return (
    <SessionContext value={data}>
      <Outlet />
      <ScrollRestoration />
    </SessionContext>
  );
}

export function RequireSignIn(): ReactNode {
  return useSession().viewer ? <Outlet /> : <Navigate to={signInPath()} replace />;
}

export function RequireRight({ right }: { right: 'canEdit' | 'isOwner' }): ReactNode {
  if (useApplication()[right]) return <Outlet />;
  return (
    <Page title="No access">
      <EmptyState icon={LockKeyhole} title="Your role does not allow this">
        An owner of this application can give you another.
      </EmptyState>
    </Page>
  );
}

export function HomeLayout(): ReactNode {
  return (
    <Shell>
      <Outlet />
    </Shell>
  );
}

export function ApplicationLayout(): ReactNode {
  const { applicationId = '' } = useParams();
  // The key drops every page's state when the admin switches to another application.
  return <ApplicationLoader key={applicationId} applicationId={applicationId} />;
}

function ApplicationLoader({ applicationId }: { applicationId: string }): ReactNode {
  const query = useLastingQuery({ query: CurrentApplicationDocument, variables: { applicationId } });
  if (query.data?.application) return <ApplicationShell application={query.data.application} />;
  return (
    <Shell>
      <Loaded query={query}>{() => <NotFound what="application" />}</Loaded>
    </Shell>
  );
}

function ApplicationShell({ application }: { application: OpenApplicationFragment }): ReactNode {
  const current = {
    ...application,
    path: `/applications/${application.id}`,
    canEdit: application.role !== 'VIEWER',
    isOwner: application.role === 'OWNER',
    isLive: useLiveUpdates(application.id),
  };
  return (
    <ApplicationContext value={current}>
      <Shell>
        <Outlet />
      </Shell>
    </ApplicationContext>
  );
}
