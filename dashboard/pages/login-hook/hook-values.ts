// Between the form and the API's input.
import { LARGEST_GRAPHQL_INT } from '../../api/graphql-int.js';
import type { LoginHookFragment, SetLoginHookInput } from '../../generated/graphql.js';

const DEFAULT_TIMEOUT_MS = 3000;

export interface HookValues {
  url: string;
  timeoutMs: string;
  allowOnFailure: boolean;
}

export function valuesOf(hook?: LoginHookFragment): HookValues {
  const { url = '', timeoutMs = DEFAULT_TIMEOUT_MS, allowOnFailure = false } = hook ?? {};
  return { url, timeoutMs: String(timeoutMs), allowOnFailure };
}

/** Whatever was typed becomes an `Int`, so that the API can refuse it by the field's name. */
export function inputOf({ url, timeoutMs, allowOnFailure }: HookValues): SetLoginHookInput {
  const milliseconds = Math.min(Math.max(Math.round(Number(timeoutMs)), 0), LARGEST_GRAPHQL_INT);
  return { url, timeoutMs: milliseconds, allowOnFailure };
}
