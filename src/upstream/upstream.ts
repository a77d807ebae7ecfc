import type { Upstream } from './contract.js';
import { check } from './flows/check.js';
import { readGroups } from './flows/groups.js';
import { finishLogin, startLogin } from './flows/login.js';
import { redeemCode, verifyNativeToken } from './flows/native.js';
import { probe } from './flows/probe.js';
import { refresh } from './flows/refresh.js';
import { revoke } from './flows/revocation.js';
import { UpstreamContext } from './protocol/context.js';
import type { UpstreamOptions } from './protocol/conversation.js';

export function createUpstream(options: UpstreamOptions): Upstream {
  const context = new UpstreamContext(options);
  return {
    startLogin: (login) => startLogin(context, login),
    finishLogin: (login, callback) => finishLogin(context, login, callback),
    verifyNativeToken: (login) => verifyNativeToken(context, login),
    redeemNativeCode: (client, given) => redeemCode(context, client, given),
    refresh: (client, grant) => refresh(context, client, grant),
    revoke: (client, grant) => revoke(context, client, grant),
    probe: (client, grant) => probe(context, client, grant),
    readGroups: (client, question) => readGroups(context, client, question),
    check: (...given) => check(context, ...given),
  };
}
