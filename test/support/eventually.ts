import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats a check until it stops throwing, for what happens in the background. */
export async function eventually<T>(check: () => T | Promise<T>, tries = 600): Promise<T> {
  for (let triesLeft = tries; ; triesLeft--) {
    try {
      return await check();
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(50);
    }
  }
}
