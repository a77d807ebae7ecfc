import { z } from 'zod';
import { lockApplication } from '../../model/applications/locks.js';
import { LOGIN_HOOKS, LoginHook } from '../../model/applications/login-hook.js';
import type { Chosen, OrmChange } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { invalid, notFound } from '../../platform/errors/problem.js';
import {
  flag,
  givenFields,
  parseInput,
  requiredText,
  wholeNumber,
  type Unchecked,
} from '../../platform/input.js';
import { commitChange } from '../events/commit.js';
import { checkUrl, newReceiver, replaceUrl, rotateSecret } from '../webhooks/receiver.js';
import { aboutCall, aboutHook, callHook, type HookResult } from './call.js';

/** No outbound request may take longer. */
const MAX_TIMEOUT_MS = 10_000;

const hookSchema = z
  .object({ url: requiredText(2048), timeoutMs: wholeNumber(100, MAX_TIMEOUT_MS), allowOnFailure: flag })
  .partial();

const SAMPLE_IDENTITY = {
  provider: 'test',
  subject: 'test',
  email: 'test@example.com',
  email_verified: true,
  name: 'Test User',
  groups: [],
};

/** The application's lock guards its hook. */
async function lockHook({ em }: OrmChange, applicationId: string): Promise<LoginHook | null> {
  await lockApplication(em, applicationId);
  return em.findOne(LoginHook, { applicationId });
}

function required(hook: LoginHook | null): LoginHook {
  if (!hook) throw notFound('LoginHook');
  return hook;
}

/** `secret` is set only when the hook is new. */
export async function setLoginHook(
  change: OrmChange,
  applicationId: string,
  input: Unchecked<typeof hookSchema>,
  chosen: Pick<Chosen, 'secret'> = {},
): Promise<{ loginHook: LoginHook; secret?: string }> {
  const { url: typed, ...options } = givenFields(parseInput(hookSchema, input));
  checkUrl(change.runtime, typed);
  const { em, now, record } = change;
  const existing = await lockHook(change, applicationId);
  if (existing) {
    const changed = [
      ...replaceUrl(change, LOGIN_HOOKS, existing, typed),
      ...change.assign(existing, options),
    ];
    if (changed.length > 0)
      record(applicationId, 'login_hook.updated', { data: { ...aboutHook(existing), changed } });
    return { loginHook: existing };
  }
  if (!typed) throw invalid({ field: 'url', message: 'A new login hook needs a URL.' });
  const id = newId();
  const { url, sealed, secret } = newReceiver(
    change.runtime,
    { table: LOGIN_HOOKS, id },
    typed,
    chosen.secret,
  );
  const loginHook = em.create(LoginHook, {
    id,
    applicationId,
    url,
    sealed,
    createdAt: now,
    updatedAt: now,
  });
  Object.assign(loginHook, options);
  record(applicationId, 'login_hook.created', { data: aboutHook(loginHook) });
  return { loginHook, secret };
}

export async function removeLoginHook(change: OrmChange, applicationId: string): Promise<LoginHook> {
  const hook = required(await lockHook(change, applicationId));
  change.em.remove(hook);
  change.record(applicationId, 'login_hook.deleted', { data: aboutHook(hook) });
  return hook;
}

export async function rotateLoginHookSecret(
  change: OrmChange,
  applicationId: string,
  chosen?: string,
): Promise<{ loginHook: LoginHook; secret: string }> {
  const loginHook = required(await lockHook(change, applicationId));
  const secret = rotateSecret(change, LOGIN_HOOKS, loginHook, chosen);
  change.record(applicationId, 'login_hook.secret_rotated', { data: aboutHook(loginHook) });
  return { loginHook, secret };
}

export async function testLoginHook(
  runtime: Runtime,
  actor: Actor,
  applicationId: string,
): Promise<HookResult> {
  const hook = required(await runtime.db.fork().findOne(LoginHook, { applicationId }));
  const result = await callHook(runtime, hook, {
    application_id: applicationId,
    client_id: applicationId,
    ip_address: null,
    intent: 'test',
    single_sign_on: false,
    user: null,
    identity: SAMPLE_IDENTITY,
  });
  const data = { ...aboutHook(hook), ...aboutCall(result), outcome: result.outcome };
  await commitChange(runtime, actor, ({ record }) => record(applicationId, 'login_hook.tested', { data }));
  return result;
}
