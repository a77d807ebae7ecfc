// What an event says about a call to the login hook.
import type { EventEntryFragment } from '../../generated/graphql.js';
import { sentenceCase } from '../../ui/words.js';

interface HookCall {
  status: string;
  duration: string;
}

export function hookCallOf({ data }: EventEntryFragment): HookCall | undefined {
  const { hook_status: status, hook_duration_ms: duration } = data;
  if (typeof duration !== 'number') return undefined;
  return {
    status: typeof status === 'number' ? `HTTP ${status}` : 'No response',
    duration: `${duration.toLocaleString('en')} ms`,
  };
}

export function hookDetailsOf(event: EventEntryFragment): (string | false | undefined)[] {
  const { type, data } = event;
  const call = hookCallOf(event);
  // The isolates keep a message in another script from reordering the line.
  if (typeof data.hook_message === 'string') return [`“\u2068${data.hook_message}\u2069”`];
  return [
    type === 'login_hook.tested' && sentenceCase(String(data.outcome)),
    type === 'login_hook.failed' && (data.allowed ? 'Login allowed anyway' : 'Login refused'),
    call && `${call.status} after ${call.duration}`,
  ];
}
