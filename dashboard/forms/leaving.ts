import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';
import { useBlocker, useNavigate, type NavigateOptions } from 'react-router';
import { forgetUnsavedWork, hasUnsavedWork, mayDiscard } from './unsaved-work.js';

/** Asks before a link, Back, Reload or closing the tab loses unsaved work. The router allows only one of these. */
export function useLeavingGuard(): void {
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      currentLocation.pathname !== nextLocation.pathname && hasUnsavedWork(),
  );
  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    // After Back, the router first has to restore the history.
    const timer = setTimeout(() => (mayDiscard() ? blocker.proceed() : blocker.reset()));
    return () => clearTimeout(timer);
  }, [blocker]);
  useWindowEvent('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
}

/** Navigates without asking, for a form that has just created or deleted what its page is about. */
export function useLeave(): (to: string, options?: NavigateOptions) => Promise<void> {
  const navigate = useNavigate();
  return async (to, options) => {
    forgetUnsavedWork();
    await navigate(to, options);
  };
}
