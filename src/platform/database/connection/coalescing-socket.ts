import { Socket } from 'node:net';

/** What is written between `cork` and `uncork` waits for the end of the tick, so a pipeline takes one system call. */
export class CoalescingSocket extends Socket {
  override uncork(): void {
    process.nextTick(() => super.uncork());
  }
}
