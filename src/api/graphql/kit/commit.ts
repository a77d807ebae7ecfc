import { commitChange } from '../../../domain/events/commit.js';
import type { OrmChange } from '../../../model/change.js';
import type { Context } from './context.js';

/** Runs a service in a transaction of its own, in the caller's name. */
export function commit<Result>(
  { runtime, access }: Context,
  work: (change: OrmChange) => Promise<Result>,
): Promise<Result> {
  return commitChange(runtime, access.caller, work);
}
