// An `id_token_hint` is one of our own ID tokens, however long ago it expired.
import { compactVerify, decodeJwt, decodeProtectedHeader, errors, type JWK } from 'jose';
import { z } from 'zod';
import { idText, parseId } from '../../../platform/input.js';
import { ID_TOKEN_TYPE } from './jwt.js';
import type { TokenRuntime } from '../runtime.js';
import { ALGORITHM } from '../../signing-keys/signing-keys.js';

export interface SignedHint {
  clientId: string;
  userId: string;
  sessionId: string;
}

const hintSchema = z.object({
  header: z.object({ typ: z.literal(ID_TOKEN_TYPE), alg: z.literal(ALGORITHM), kid: z.string() }),
  claims: z.object({ iss: z.string(), aud: z.string(), sub: idText, sid: idText }),
});

/** What the token says of itself, and the key that it names if we still have that. */
async function decode(
  runtime: TokenRuntime,
  token: string,
): Promise<{ said: SignedHint; key?: JWK } | undefined> {
  let parts: unknown;
  try {
    parts = { claims: decodeJwt(token), header: decodeProtectedHeader(token) };
  } catch {
    return undefined;
  }
  const { data } = hintSchema.safeParse(parts);
  if (data?.claims.iss !== runtime.settings.apiUrl) return undefined;
  const kid = parseId(data.header.kid);
  return {
    said: { clientId: data.claims.aud, userId: data.claims.sub, sessionId: data.claims.sid },
    key: kid ? await runtime.signingKeys.findPublicKey(kid) : undefined,
  };
}

async function isSignedBy(key: JWK, token: string): Promise<boolean> {
  try {
    await compactVerify(token, key, { algorithms: [ALGORITHM] });
    return true;
  } catch (error) {
    if (error instanceof errors.JOSEError) return false;
    throw error;
  }
}

/** For signing out, where a hint has an effect: undefined unless its signature verifies. */
export async function readSignedHint(runtime: TokenRuntime, token: string): Promise<SignedHint | undefined> {
  const hint = await decode(runtime, token);
  return hint?.key && (await isSignedBy(hint.key, token)) ? hint.said : undefined;
}

/** For signing in, where a hint only narrows who may. A forged one gains nothing, so its key may be gone. */
export async function subjectOfHint(
  runtime: TokenRuntime,
  token: string,
  clientId: string,
): Promise<string | undefined> {
  const hint = await decode(runtime, token);
  if (hint?.said.clientId !== clientId) return undefined;
  return !hint.key || (await isSignedBy(hint.key, token)) ? hint.said.userId : undefined;
}
