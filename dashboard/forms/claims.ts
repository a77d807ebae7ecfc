// Between claims as they are typed and as the API takes them.
import { Rejection } from '../api/rejection.js';

type Claims = Record<string, unknown>;

function refuse(message: string): never {
  throw new Rejection([{ field: 'claims', message }]);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(`This is not valid JSON. ${(error as SyntaxError).message}`);
  }
}

/** urql would call a claim named `toJSON`. It leaves only a function to `JSON.stringify`. */
function verbatim(claims: object): Claims {
  return Object.assign(() => undefined, { toJSON: () => claims }) as unknown as Claims;
}

export function claimsAsText(claims: Claims): string {
  return Object.keys(claims).length > 0 ? JSON.stringify(claims, null, 2) : '';
}

/** The value of a mutation's `claims`. No text is no claims. Throws a `Rejection` for that field. */
export function claimsInputOf(text: string): Claims {
  const claims = text.trim() ? parse(text) : {};
  const isObject = typeof claims === 'object' && claims !== null && !Array.isArray(claims);
  return isObject ? verbatim(claims) : refuse('Must be a JSON object, as in { "plan": "pro" }.');
}
