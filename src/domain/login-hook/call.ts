// Calls a login hook. The caller must hold no lock or database connection, since the hook may call our API.
import { LOGIN_HOOKS, type LoginHook } from '../../model/applications/login-hook.js';
import type { EventData } from '../../model/events/event.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { OutboundError } from '../../platform/outbound/failures.js';
import { withoutCredentials } from '../webhooks/credentials.js';
import { signedRequest } from '../webhooks/receiver.js';
import { readAnswer, type Verdict } from './answer.js';

/** The `data` of a `login.requested` message. */
export interface HookQuestion {
  application_id: string;
  client_id: string;
  ip_address: string | null;
  intent: 'login' | 'link' | 'account' | 'test';
  single_sign_on: boolean;
  user: {
    id: string;
    email: string | null;
    email_verified: boolean;
    name: string | null;
    username: string | null;
    external_id: string | null;
    claims: object;
  } | null;
  identity: {
    provider: string;
    subject: string;
    email: string | null;
    email_verified: boolean;
    name: string | null;
    groups: string[];
  };
}

export type HookResult = Verdict & { status: number | null; durationMs: number };

export async function callHook(runtime: Runtime, hook: LoginHook, data: HookQuestion): Promise<HookResult> {
  const message = { id: newId(), type: 'login.requested', created_at: runtime.clock.now(), data };
  const startedAt = performance.now();
  const durationMs = (): number => Math.round(performance.now() - startedAt);
  try {
    const { status, text } = await runtime.outbound.fetch(withoutCredentials(hook.url), {
      ...signedRequest(runtime, LOGIN_HOOKS, hook, message),
      signal: AbortSignal.timeout(hook.timeoutMs),
    });
    return { ...readAnswer(status, text), status, durationMs: durationMs() };
  } catch (error) {
    if (!(error instanceof OutboundError)) throw error;
    return { outcome: 'failed', error: error.message, status: null, durationMs: durationMs() };
  }
}

export function aboutCall({ status, durationMs }: HookResult): EventData {
  return { hook_status: status, hook_duration_ms: durationMs };
}

/** Events go to webhooks too, so they leave out the URL's path and query, which often hold a token. */
export function aboutHook({ url }: LoginHook): EventData {
  return { host: new URL(url).host };
}
