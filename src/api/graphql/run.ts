// Every operation runs through here, whether it came by HTTP, by WebSocket or from a REST route.
import type { Request } from 'express';
import { execute, GraphQLError, type ExecutionArgs, type ExecutionResult } from 'graphql';
import type { Runtime } from '../../model/runtime.js';
import { requestIdOf } from '../../platform/http/request.js';
import type { Work } from '../../platform/limits/fair-shares.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import { callerOf } from '../sign-in/cookies.js';
import { createContext, type Context, type Sender } from './kit/context.js';
import { AnswerSize } from './limits/answer-size.js';

export type LimitedContext = Context & { readonly answerSize: AnswerSize };

export async function senderOf(
  runtime: Runtime,
  request: Request,
  onlyApplicationId?: string,
): Promise<Sender> {
  return {
    requestId: requestIdOf(request),
    address: addressKey(request.ip),
    caller: await callerOf(runtime, request),
    onlyApplicationId,
  };
}

/** What the sender's share takes. The context is made when the work starts, which may be after a wait. */
export function workOf<Result>(
  runtime: Runtime,
  sender: Sender,
  cost: number,
  run: (context: LimitedContext) => Promise<Result>,
): Work<Result> {
  const answerSize = new AnswerSize();
  return {
    cost,
    run: () => run(Object.assign(createContext(runtime, sender), { answerSize })),
    actualCost: () => answerSize.values,
  };
}

export function asGraphqlError(error: unknown): GraphQLError {
  return error instanceof GraphQLError
    ? error
    : new GraphQLError('Refused', { originalError: error as Error });
}

export async function executeWith(
  args: ExecutionArgs,
  contextValue: LimitedContext,
): Promise<ExecutionResult> {
  const result = await execute({ ...args, contextValue });
  const { refusal } = contextValue.answerSize;
  return refusal ? { data: null, errors: [asGraphqlError(refusal)] } : result;
}
