// A request that the browser is to bring again. It needs no signature, because it is then checked like a new one.
import { parseJson } from '../../../upstream/kit/json.js';
import type { NextStep } from '../contract.js';

/** For a form's field. It is encoded, since a browser rewrites the line ends in a form's values. */
export function encodeRequest(request: object): string {
  return Buffer.from(JSON.stringify(request)).toString('base64url');
}

export function decodeRequest(encoded: string): unknown {
  return parseJson(Buffer.from(encoded, 'base64url').toString());
}

/** For parameters that are known to be valid, so that a repeated one says the same each time. */
export function repeatRequest(path: string, names: string[], fields: Record<string, unknown>): NextStep {
  const parameters: Record<string, string> = {};
  for (const name of names) {
    const [value] = [fields[name]].flat();
    if (typeof value === 'string') parameters[name] = value;
  }
  return { step: 'repeat_request', path, parameters };
}
