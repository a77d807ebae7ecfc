import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

const SPARE_BYTES = 4096;
let spare = Buffer.alloc(0);

/** `randomBytes` for small amounts, which a login needs six times. One call costs about what filling a page does. */
export function fewRandomBytes(count: number): Buffer {
  if (spare.length < count) spare = randomBytes(SPARE_BYTES);
  const taken = spare.subarray(0, count);
  spare = spare.subarray(count);
  return taken;
}

/** 256 random bits, safe in URLs. A prefix tells people and secret scanners what it is. */
export function randomSecret(prefix = ''): string {
  return prefix + fewRandomBytes(32).toString('base64url');
}

/** How random secrets are stored. They cannot be guessed, so a fast hash is enough. */
export function digest(secret: string | Buffer): string {
  return hash('sha256', secret, 'base64url');
}

export function secretsEqual(first: string, second: string): boolean {
  return timingSafeEqual(Buffer.from(digest(first)), Buffer.from(digest(second)));
}

export function matchesDigest(secret: string, stored: string | null): boolean {
  return stored !== null && secretsEqual(digest(secret), stored);
}
