import { useThrottledCallback } from '@mantine/hooks';
import { useEffect, useState } from 'react';
import { useSubscription } from 'urql';
import { refreshQueries } from '../api/client.js';
import { usePolling } from '../api/polling.js';
import { socket } from '../api/socket.js';
import { LiveEventsDocument } from '../generated/graphql.js';
import { useSession } from './context.js';

const BUSIEST_REFRESH_MS = 2000;
const POLLING_MS = 5000;

/** A WebSocket may use the cookie only from the public address: not from 127.0.0.1 if that says localhost. */
export function useIsPublicAddress(): boolean {
  return useSession().server.apiUrl === location.origin;
}

/** Refreshes the screen whenever something happens in the application. False while it has to poll. */
export function useLiveUpdates(applicationId: string): boolean {
  const [isConnected, setConnected] = useState(false);
  const refresh = useThrottledCallback(refreshQueries, BUSIEST_REFRESH_MS);
  const [{ data, error }] = useSubscription({
    query: LiveEventsDocument,
    variables: { applicationId },
    pause: !useIsPublicAddress(),
  });

  useEffect(() => socket.on('connected', () => setConnected(true)), []);
  useEffect(() => socket.on('closed', () => setConnected(false)), []);
  // Also on connecting, for whatever happened while there was no connection.
  useEffect(() => {
    if (isConnected) refresh();
  }, [isConnected, data, refresh]);

  const isLive = isConnected && !error;
  usePolling(!isLive, POLLING_MS);
  return isLive;
}
