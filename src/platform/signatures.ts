// Verifying what others have signed: providers' tokens and clients' assertions.
import { decodeProtectedHeader } from 'jose/decode/protected_header';
import { JWKSMultipleMatchingKeys } from 'jose/errors';
import type { createLocalJWKSet } from 'jose/jwks/local';
import { compactVerify } from 'jose/jws/compact/verify';

export type KeySet = ReturnType<typeof createLocalJWKSet>;

/** The caller checks the algorithm. A token with no `kid` is tried with every key that fits. */
export async function payloadIfSigned(
  token: string,
  keys: KeySet | Uint8Array,
): Promise<Uint8Array | undefined> {
  try {
    // Given the whole set, jose would first copy the token twice.
    const key = typeof keys === 'function' ? await keys(decodeProtectedHeader(token)) : keys;
    return (await compactVerify(token, key)).payload;
  } catch (error) {
    if (!(error instanceof JWKSMultipleMatchingKeys)) return undefined;
    for await (const candidate of error) {
      const verified = await compactVerify(token, candidate).catch(() => undefined);
      if (verified) return verified.payload;
    }
    return undefined;
  }
}
