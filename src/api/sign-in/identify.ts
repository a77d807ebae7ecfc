import {
  type Caller,
  findAdminCaller,
  findKeyCaller,
  findManagementCaller,
} from '../../domain/access/caller.js';
import type { Runtime } from '../../model/runtime.js';
import { unauthenticated } from '../../platform/errors/problem.js';
import { bearerToken } from '../../platform/http/request.js';

interface Credentials {
  authorization: string | undefined;
  cookie: string | undefined;
}

/** A key that is sent must be right: it never falls back to the cookie. Null means nobody is signed in. */
export async function identify(
  runtime: Runtime,
  { authorization, cookie }: Credentials,
): Promise<Caller | null> {
  if (!authorization) return cookie ? findAdminCaller(runtime, cookie) : null;
  const key = bearerToken(authorization);
  const caller = key ? (findManagementCaller(runtime, key) ?? (await findKeyCaller(runtime, key))) : null;
  if (!caller)
    throw unauthenticated('The Authorization header must contain "Bearer" followed by a valid API key.');
  return caller;
}
