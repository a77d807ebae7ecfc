import { useEffect } from 'react';
import { refreshQueries } from './client.js';

/** Keeps the screen current while `isNeeded`, for changes that no event announces. */
export function usePolling(isNeeded: boolean, intervalMs = 2000): void {
  useEffect(() => {
    if (!isNeeded) return;
    const timer = setInterval(() => document.hidden || refreshQueries(), intervalMs);
    return () => clearInterval(timer);
  }, [isNeeded, intervalMs]);
}
