import type { AccountHolder } from '../../../domain/account/holder.js';
import { Problem } from '../../../platform/errors/problem.js';
import type { Context } from '../kit/context.js';

/** It has no `Access`, so nothing in this schema can ask for an admin's rights. */
export interface AccountContext extends Pick<Context, 'runtime' | 'requestId' | 'loaders'> {
  /** The refusal, if the request has no token that opens this API. */
  readonly holder: AccountHolder | Problem;
}

export function holderOf({ holder }: AccountContext): AccountHolder {
  if (holder instanceof Problem) throw holder;
  return holder;
}
