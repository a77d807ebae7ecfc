import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

/** 256 random bits, safe in URLs. A prefix tells people and secret scanners what it is. */
export function randomSecret(prefix = ''): string {
  return prefix + randomBytes(32).toString('base64url');
}

/** How random secrets are stored. They cannot be guessed, so a fast hash is enough. */
export function digest(secret: string | Buffer): string {
  return hash('sha256', secret, 'base64url');
}

export function secretsEqual(first: string, second: string): boolean {
  return timingSafeEqual(Buffer.from(digest(first)), Buffer.from(digest(second)));
}
