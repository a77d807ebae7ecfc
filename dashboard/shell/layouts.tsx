import { Box } from '@mantine/core';
import { LockKeyhole } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Navigate, Outlet, ScrollRestoration, useParams } from 'react-router';
import { useLastingQuery } from '../api/lasting-query.js';
import { signInPath } from '../api/sign-in.js';
import { useLeavingGuard } from '../forms/leaving.js';
import { hasUnsavedWork } from '../forms/unsaved-work.js';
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
import { SignInAgain } from './sign-in-again.js';

export function Root(): ReactNode {
  const { data, error } = useLastingQuery({ query: SessionDocument });
  const [session, setSession] = useState(data);
  const admin = session?.viewer;
  const mustSignInAgain = admin && data?.viewer?.id !== admin.id && hasUnsavedWork();
  if (data !== session && !mustSignInAgain) setSession(data);
  useLeavingGuard();

  if (!session) {
    return (
      error && (
        <Box component="main" maw={480} mx="auto" p="xl">
          <LoadError error={error} />
        </Box>
      )
    );
  }
  return (
    <SessionContext value={session}>
      <Outlet />
      {mustSignInAgain && <SignInAgain email={admin.email} />}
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
        An owner of this application can change your role.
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
