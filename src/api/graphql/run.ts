// Every operation runs through here, whether it came by HTTP, by WebSocket or from a REST route.
import type { Request } from 'express';
import { GraphQLError, type ExecutionResult } from 'graphql';
import type { Caller } from '../../domain/access/caller.js';
import type { Runtime } from '../../model/runtime.js';
import { requestIdOf } from '../../platform/http/request.js';
import type { Work } from '../../platform/fair-shares/shares.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { callerOf } from '../sign-in/cookies.js';
import { createContext, type Context, type Sender } from './kit/context.js';
import { AnswerSize } from './limits/answer-size.js';

export type Limited<Own> = Own & { readonly answerSize: AnswerSize };
export type LimitedContext = Limited<Context>;

export async function senderOf(
  runtime: Runtime,
  request: Request,
  onlyApplicationId?: string,
): Promise<Sender> {
  const identify = (): Promise<Caller | null> => callerOf(runtime, request);
  return {
    identify,
    requestId: requestIdOf(request),
    address: addressKey(request.ip),
    caller: await identify(),
    onlyApplicationId,
  };
}

/** What a caller's share takes. The context is made when the work starts, which may be after a wait. */
export function limitedWork<Own extends object, Result>(
  cost: number,
  contextOf: (hasWaited: boolean) => Promise<Own>,
  run: (context: Limited<Own>) => Promise<Result>,
): Work<Result> {
  const answerSize = new AnswerSize();
  return {
    cost,
    run: async (hasWaited) => run(Object.assign(await contextOf(hasWaited), { answerSize })),
    actualCost: () => answerSize.values,
  };
}

export function workOf<Result>(
  runtime: Runtime,
  sender: Sender,
  cost: number,
  run: (context: LimitedContext) => Promise<Result>,
): Work<Result> {
  // The key may have been deleted meanwhile.
  const contextOf = async (hasWaited: boolean): Promise<Context> =>
    createContext(runtime, hasWaited ? { ...sender, caller: await sender.identify() } : sender);
  return limitedWork(cost, contextOf, run);
}

export function asGraphqlError(error: unknown): GraphQLError {
  return error instanceof GraphQLError
    ? error
    : new GraphQLError('Refused', { originalError: error as Error });
}

/** The result, unless the answer grew too large. */
export async function withinLimit(
  { answerSize }: LimitedContext,
  running: ExecutionResult | Promise<ExecutionResult>,
): Promise<ExecutionResult> {
  const result = await running;
  return answerSize.refusal ? { data: null, errors: [asGraphqlError(answerSize.refusal)] } : result;
}
