// `ref_`, then in base64url: the chain's random bytes, a 4-byte generation, and a 20-byte HMAC of both.
// So any token of a chain is recognised without being stored, and a forgery costs no query.
import { timingSafeEqual } from 'node:crypto';
import type { Mac } from '../../../platform/sealing/mac.js';
import { digest, fewRandomBytes } from '../../../platform/secrets.js';

const CHAIN_BYTES = 24;
const GENERATION_BYTES = 4;
const TAG_BYTES = 20;

export interface RefreshToken {
  /** The same for all tokens of a session. */
  chain: Buffer;
  /** What the database knows of `chain`. */
  tokenHash: string;
  generation: number;
}

function tagOf(mac: Mac, signed: Buffer): Buffer {
  return mac.bytes('refresh token', signed).subarray(0, TAG_BYTES);
}

export function firstRefreshToken(): RefreshToken {
  const chain = fewRandomBytes(CHAIN_BYTES);
  return { chain, tokenHash: digest(chain), generation: 0 };
}

export function writeRefreshToken(mac: Mac, chain: Buffer, generation: number): string {
  const signedBytes = chain.length + GENERATION_BYTES;
  const bytes = Buffer.allocUnsafe(signedBytes + TAG_BYTES).fill(0);
  chain.copy(bytes);
  bytes.writeUInt32BE(generation, chain.length);
  tagOf(mac, bytes.subarray(0, signedBytes)).copy(bytes, signedBytes);
  return `ref_${bytes.toString('base64url')}`;
}

/** Null unless this installation wrote it. Release 0.2.0 gave some sessions a chain of 27 bytes. */
export function readRefreshToken(mac: Mac, text: string): RefreshToken | null {
  if (!/^ref_[\w-]{64}(?:[\w-]{4})?$/.test(text)) return null;
  const bytes = Buffer.from(text.slice(4), 'base64url');
  const signed = bytes.subarray(0, -TAG_BYTES);
  if (!timingSafeEqual(bytes.subarray(-TAG_BYTES), tagOf(mac, signed))) return null;
  const chain = signed.subarray(0, -GENERATION_BYTES);
  return { chain, tokenHash: digest(chain), generation: signed.readUInt32BE(chain.length) };
}
