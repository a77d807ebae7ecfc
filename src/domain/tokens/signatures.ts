// Node's four pool threads would take every core of a small machine at once, and starve the main thread that feeds
// them. So one thread of our own signs steadily, and the pool takes only what that has no room for.
import { sign, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import type { Logger } from '../../platform/logging/logger.js';

const MAX_BACKLOG = 20;

const signOnThreadPool = promisify(sign);

/** The thread runs this function's text, so it can use nothing else of this file. A key holds for the texts after it. */
function signInOrder(): void {
  const crypto = process.getBuiltinModule('node:crypto');
  const { parentPort } = process.getBuiltinModule('node:worker_threads');
  let key: KeyObject;
  parentPort?.on('message', (message: KeyObject | string) => {
    if (typeof message !== 'string') key = message;
    else parentPort.postMessage(crypto.sign('sha256', Buffer.from(message), key).toString('base64url'));
  });
}

/** `signature` is undefined if the thread has ended first. */
interface Order {
  signature: Promise<string | undefined>;
  settle: (signature?: string) => void;
}

function newOrder(): Order {
  let settle: Order['settle'] = () => undefined;
  const signature = new Promise<string | undefined>((resolve) => (settle = resolve));
  return { signature, settle };
}

export class Signatures {
  private readonly backlog: Order[] = [];
  private thread: Worker | undefined;
  private threadKey: KeyObject | undefined;

  constructor(log: Logger) {
    const report = (err: unknown): void => log.warn({ err }, 'Tokens are signed without their own thread');
    try {
      // With the process's flags, it would load each agent and loader once more.
      const options = { eval: true, execArgv: [], env: {}, resourceLimits: { maxYoungGenerationSizeMb: 2 } };
      this.thread = new Worker(`(${signInOrder.toString()})()`, options)
        .on('message', (signature: string) => this.backlog.shift()?.settle(signature))
        .on('error', report)
        .on('exit', () => {
          this.thread = undefined;
          for (const { settle } of this.backlog.splice(0)) settle();
        });
    } catch (error) {
      // As under Node's permission model.
      report(error);
    }
  }

  /** RS256, in base64url. */
  async sign(text: string, key: KeyObject): Promise<string> {
    return (
      (await this.signOnThread(text, key)) ??
      (await signOnThreadPool('sha256', Buffer.from(text), key)).toString('base64url')
    );
  }

  async close(): Promise<void> {
    await this.thread?.terminate();
  }

  private signOnThread(text: string, key: KeyObject): Order['signature'] | undefined {
    if (!this.thread || this.backlog.length >= MAX_BACKLOG) return undefined;
    if (key !== this.threadKey) this.thread.postMessage((this.threadKey = key));
    this.thread.postMessage(text);
    const order = newOrder();
    this.backlog.push(order);
    return order.signature;
  }
}
