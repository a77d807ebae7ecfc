import { useEffect, useState } from 'react';
import { queriesRefreshed } from '../api/client.js';

/** Gives a function that waits for the queries that are being refreshed, and returns `value` as it then is. */
export function useRefreshed<Value>(value: Value): () => Promise<Value> {
  const [waiting, setWaiting] = useState<{ resolve: (value: Value) => void }>();
  useEffect(() => waiting?.resolve(value), [waiting, value]);
  return async () => {
    await queriesRefreshed();
    return new Promise((resolve) => setWaiting({ resolve }));
  };
}
