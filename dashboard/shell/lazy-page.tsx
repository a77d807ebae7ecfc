import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';
import { Loading } from '../ui/loaded.js';
import { PageUnavailable } from '../ui/problems.js';

/** The part of a route that fetches its page at the first visit, and so keeps it out of the first load. */
export function lazyPage<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
  name: Name,
): Pick<RouteObject, 'lazy' | 'HydrateFallback'> {
  return {
    // With this, the shell and its queries do not wait for the page.
    HydrateFallback: Loading,
    lazy: {
      Component: () =>
        load().then(
          (module) => module[name],
          (error: unknown) => {
            console.error(error);
            return PageUnavailable;
          },
        ),
    },
  };
}
