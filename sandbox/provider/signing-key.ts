// The sandbox stores nothing, yet clients cache its public key across restarts. Node cannot seed
// its RSA generator, so the key is built here from primes that the secret determines.
import { checkPrime, createPrivateKey, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import { calculateJwkThumbprint, type JWK } from 'jose';
import { deriveBytes } from '../sealer.js';

export interface SigningKey {
  privateKey: KeyObject;
  publicJwk: JWK;
}

const PUBLIC_EXPONENT = 65537n;
const isPrime = promisify<bigint, boolean>(checkPrime);

async function derivePrime(secret: string, name: string): Promise<bigint> {
  const seed = BigInt(`0x${deriveBytes(secret, `RSA prime ${name}`, 128).toString('hex')}`);
  // Odd, and with the two top bits set, so that the product of two has all 2,048 bits.
  for (let candidate = seed | (3n << 1022n) | 1n; ; candidate += 2n) {
    if (candidate % PUBLIC_EXPONENT !== 1n && (await isPrime(candidate))) return candidate;
  }
}

/** By the extended Euclidean algorithm. */
function modularInverse(value: bigint, modulus: bigint): bigint {
  let [remainder, nextRemainder] = [modulus, value];
  let [inverse, nextInverse] = [0n, 1n];
  while (nextRemainder !== 0n) {
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [inverse, nextInverse] = [nextInverse, inverse - quotient * nextInverse];
  }
  return (inverse + modulus) % modulus;
}

function base64url(value: bigint): string {
  const hex = value.toString(16);
  return Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, 'hex').toString('base64url');
}

export async function deriveSigningKey(secret: string): Promise<SigningKey> {
  const [p, q] = await Promise.all([derivePrime(secret, 'p'), derivePrime(secret, 'q')]);
  const d = modularInverse(PUBLIC_EXPONENT, (p - 1n) * (q - 1n));
  const publicPart = { kty: 'RSA', n: base64url(p * q), e: base64url(PUBLIC_EXPONENT) };
  // RFC 7518, section 6.3.2
  const privatePart = {
    d: base64url(d),
    p: base64url(p),
    q: base64url(q),
    dp: base64url(d % (p - 1n)),
    dq: base64url(d % (q - 1n)),
    qi: base64url(modularInverse(q, p)),
  };
  return {
    privateKey: createPrivateKey({ format: 'jwk', key: { ...publicPart, ...privatePart } }),
    publicJwk: { ...publicPart, kid: await calculateJwkThumbprint(publicPart), alg: 'RS256', use: 'sig' },
  };
}
