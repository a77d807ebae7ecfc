import type { IncomingMessage } from 'node:http';
import { Pool, type Dispatcher } from 'undici';
import { z } from 'zod';
import {
  nextStepSchema,
  type LoginCall,
  type LoginCallInput,
  type NextStep,
} from '../src/domain/login/contract.js';
import { unavailable } from '../src/platform/errors/problem.js';
import { requestIdOf } from '../src/platform/http/request.js';
import { ENGLISH } from '../src/platform/languages/language.js';
import type { Logger } from '../src/platform/logging/logger.js';

const TIMEOUT_MS = 10_000;
/** A call that signs someone in may first check groups, and call the login hook up to three times for 10 seconds each. */
const SIGN_IN_TIMEOUT_MS = 40_000;
const SIGN_IN_PATHS = [
  '/login/begin',
  '/login/consent',
  '/login/device',
  '/login/complete',
  '/login/account',
];

const pageKeySchema = z.object({ key: z.string() });

/** `pool.request` would make a stream for each answer, and there are three in a login. */
function exchange(
  pool: Pool,
  options: Dispatcher.DispatchOptions,
): Promise<{ status: number; text: string }> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let status = 0;
    pool.dispatch(options, {
      // undici knows this kind of handler by it.
      onRequestStart: () => undefined,
      onResponseStart: (_controller, statusCode) => void (status = statusCode),
      onResponseData: (_controller, chunk) => void chunks.push(chunk),
      onResponseEnd: () => resolve({ status, text: Buffer.concat(chunks).toString() }),
      onResponseError: (_controller, error) => reject(error),
    });
  });
}

/** The gate's one way to the API, also when both share a process. */
export class ApiClient {
  private readonly pool: Pool;
  private knownPageKey?: string;

  constructor(
    internalUrl: string,
    private readonly gateSecret: string,
    private readonly log: Logger,
  ) {
    this.pool = new Pool(internalUrl, {
      connectTimeout: 2000,
      bodyTimeout: TIMEOUT_MS,
    });
  }

  /** The API logs the call under the id of the browser's `request`. */
  async call<Call extends LoginCall>(
    call: Call,
    input: LoginCallInput<Call>,
    request: IncomingMessage,
  ): Promise<NextStep> {
    return nextStepSchema.parse(
      await this.send('POST', `/login/${call}`, JSON.stringify(input), requestIdOf(request)),
    );
  }

  /** The same for every gate of an installation. It never changes, so it is asked for once. */
  async pageKey(): Promise<string> {
    return (this.knownPageKey ??= pageKeySchema.parse(await this.send('GET', '/login/page-key')).key);
  }

  async ping(): Promise<void> {
    await this.send('GET', '/login/ready');
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async send(
    method: 'GET' | 'POST',
    path: string,
    body?: string,
    requestId?: string,
  ): Promise<unknown> {
    const headers = {
      authorization: `Bearer ${this.gateSecret}`,
      'content-type': 'application/json',
      'x-request-id': requestId,
    };
    const headersTimeout = SIGN_IN_PATHS.includes(path) ? SIGN_IN_TIMEOUT_MS : TIMEOUT_MS;
    try {
      const { status, text } = await exchange(this.pool, { method, path, headers, body, headersTimeout });
      if (status === 200) return JSON.parse(text);
      this.log.warn(
        { requestId, path, status, answer: text.slice(0, 300) },
        'The API returned an error to the gate',
      );
    } catch (err) {
      this.log.warn({ requestId, path, err }, 'The API cannot be reached at POSTERN_INTERNAL_URL');
    }
    throw unavailable(ENGLISH.say('waitAndRetry'));
  }
}
