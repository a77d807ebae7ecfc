import { Rejection } from './rejection.js';

/** A call that costs more than the whole rate limit would otherwise wait for ever. */
const MAX_WAITS = 10;

export interface Patience {
  signal: AbortSignal;
  onWaiting: (isWaiting: boolean) => void;
}

/** Ends early if the signal is aborted. */
function pause(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, seconds * 1000);
    signal.addEventListener('abort', end);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
  });
}

/** For one of many calls in a row. After a 429, which means that nothing ran, it waits as told and calls again. */
export async function patiently<Result>(
  call: () => Promise<Result>,
  { signal, onWaiting }: Patience,
): Promise<Result> {
  for (let waits = 0; ; waits++) {
    signal.throwIfAborted();
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof Rejection) || error.retryAfter === undefined || waits === MAX_WAITS) throw error;
      onWaiting(true);
      await pause(error.retryAfter, signal);
      onWaiting(false);
    }
  }
}
