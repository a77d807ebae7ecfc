import { sentenceCase } from '../../ui/words.js';

/** Where the code's own words would not do. */
const CAUSES: Record<string, string> = {
  PROVIDER_REQUIRED: 'Another provider is required',
  DENIED_BY_HOOK: 'Denied by the login hook',
  HOOK_FAILED: 'Login hook failed',
};

export function causeOf(errorCode: string): string {
  return CAUSES[errorCode] ?? sentenceCase(errorCode);
}
