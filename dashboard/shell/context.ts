import { createContext, use, type Context } from 'react';
import type { AnyVariables, TypedDocumentNode } from 'urql';
import { useLastingQuery } from '../api/lasting-query.js';
import type { OpenApplicationFragment, SessionQuery } from '../generated/graphql.js';
import type { Loadable } from '../ui/loaded.js';

export interface CurrentApplication extends OpenApplicationFragment {
  /** Where its pages are. */
  path: string;
  canEdit: boolean;
  isOwner: boolean;
  /** Whether its events are arriving over the WebSocket. */
  isLive: boolean;
}

export const SessionContext = createContext<SessionQuery | null>(null);
export const ApplicationContext = createContext<CurrentApplication | null>(null);

function useProvided<Value>(context: Context<Value | null>): Value {
  const value = use(context);
  if (!value) throw new Error('This component is outside the layout that it needs.');
  return value;
}

export function useSession(): SessionQuery {
  return useProvided(SessionContext);
}

export function useApplication(): CurrentApplication {
  return useProvided(ApplicationContext);
}

/** Runs a query of the form `application(id: $applicationId) { … }` for the application on the screen. */
export function useApplicationQuery<Fields, Variables extends { applicationId: string | number }>(
  query: TypedDocumentNode<{ application: Fields | null }, Variables>,
  variables: NoInfer<Omit<Variables, 'applicationId'>>,
): Loadable<Fields> {
  const applicationId = useApplication().id;
  const { data, error } = useLastingQuery<{ application: Fields | null }, AnyVariables>({
    query,
    variables: { ...variables, applicationId },
  });
  return { data: data?.application ?? undefined, error };
}
