import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats a check until it stops throwing, for what other processes bring about in their own time. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  for (let triesLeft = 600; ; triesLeft--) {
    try {
      return await check();
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(50);
    }
  }
}
