import cors from 'cors';
import { Router } from 'express';
import { holderOfToken, type AccountHolder } from '../../domain/account/holder.js';
import type { TokenRuntime } from '../../domain/tokens/runtime.js';
import { Loaders } from '../../model/loaders.js';
import { Problem } from '../../platform/errors/problem.js';
import { bearerToken, requestIdOf } from '../../platform/http/request.js';
import { addressKey } from '../../platform/limits/rate-limit.js';
import type { AccountContext } from './account/context.js';
import { accountSchema } from './account/schema.js';
import { serveGraphql, type Admission } from './http.js';
import { MAX_REQUEST_BYTES } from './limits/documents.js';
import { limitedWork } from './run.js';

/** No cookie counts here, so any origin may call. */
const anyOrigin = cors({
  methods: ['GET', 'POST'],
  exposedHeaders: ['WWW-Authenticate', 'Retry-After', 'X-Request-Id'],
  maxAge: 7200,
});

function admitUser(runtime: TokenRuntime): Admission<AccountContext> {
  return async (request) => {
    const identify = (): Promise<AccountHolder | Problem> =>
      holderOfToken(runtime, bearerToken(request.headers.authorization));
    const holder = await identify();
    const share = runtime.shareOf(holder instanceof Problem ? addressKey(request.ip) : holder.user.id);
    const contextOf = async (hasWaited: boolean): Promise<AccountContext> => ({
      runtime,
      requestId: requestIdOf(request),
      loaders: new Loaders(share.reader, runtime.clock),
      // The session may have ended meanwhile.
      holder: hasWaited ? await identify() : holder,
    });
    return {
      maxBytes: MAX_REQUEST_BYTES,
      run: (cost, execute) => share.request(limitedWork(cost, contextOf, execute)),
    };
  };
}

export async function accountRoutes(runtime: TokenRuntime): Promise<Router> {
  return Router().all(
    '/graphql/account',
    anyOrigin,
    await serveGraphql(runtime, accountSchema, admitUser(runtime)),
  );
}
