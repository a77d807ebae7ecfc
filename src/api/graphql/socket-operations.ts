// Runs what a WebSocket asks for within its caller's share, like a request over HTTP.
import { createSourceEventStream, execute, type ExecutionArgs, type ExecutionResult } from 'graphql';
import type { Runtime } from '../../model/runtime.js';
import { shareOf, type Sender } from './kit/context.js';
import { asGraphqlError, withinLimit, workOf, type LimitedContext } from './run.js';

/** It stands in `contextValue` until the operation starts. */
export interface Admitted {
  sender: Sender;
  cost: number;
}

function refused(error: unknown): ExecutionResult {
  return { errors: [asGraphqlError(error)] };
}

function executeWith(args: ExecutionArgs, contextValue: LimitedContext): Promise<ExecutionResult> {
  return withinLimit(contextValue, execute({ ...args, contextValue }));
}

export function executeOnSocket(runtime: Runtime, args: ExecutionArgs): Promise<ExecutionResult> {
  const { sender, cost } = args.contextValue as Admitted;
  const work = workOf(runtime, sender, cost, (context) => executeWith(args, context));
  return shareOf(runtime, sender).request(work).catch(refused);
}

/** As graphql-js's `subscribe`, but each event waits for its turn, and has a context of its own. */
export async function subscribeOnSocket(
  runtime: Runtime,
  args: ExecutionArgs,
): Promise<AsyncIterable<ExecutionResult> | ExecutionResult> {
  const { sender, cost } = args.contextValue as Admitted;
  const opening = workOf(runtime, sender, 0, (contextValue) =>
    createSourceEventStream({ ...args, contextValue }),
  );
  const source = await shareOf(runtime, sender).request(opening).catch(refused);
  if (!(Symbol.asyncIterator in source)) return source;
  const events = source[Symbol.asyncIterator]();
  const results: AsyncIterableIterator<ExecutionResult> = {
    async next() {
      const event = await events.next();
      if (event.done) return { done: true, value: undefined };
      const work = workOf(runtime, sender, cost, (context) =>
        executeWith({ ...args, rootValue: event.value }, context),
      );
      return { done: false, value: await shareOf(runtime, sender).deliver(work).catch(refused) };
    },
    async return() {
      await events.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}
