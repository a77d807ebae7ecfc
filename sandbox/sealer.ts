import { hkdfSync } from 'node:crypto';
import { EncryptJWT, errors, jwtDecrypt } from 'jose';
import type { z } from 'zod';
import { addSeconds } from '../src/platform/clock.js';
import type { SandboxOptions } from './options.js';

export function deriveBytes(secret: string, purpose: string, length: number): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'postern sandbox', purpose, length));
}

export interface SealedKind<Value> {
  /** Each name has its own key, so one kind of value never passes for another. */
  name: string;
  schema: z.ZodType<Value>;
  /** In seconds. */
  lifetime: number;
}

export interface Sealer<Value> {
  seal(value: Value): Promise<string>;
  /** Null for anything expired, altered or of another kind. */
  open(sealed: string): Promise<Value | null>;
}

/** Keeps a value inside an encrypted token, so that the sandbox needs no storage. */
export function createSealer<Value>(
  { secret, clock }: Pick<SandboxOptions, 'secret' | 'clock'>,
  { name, schema, lifetime }: SealedKind<Value>,
): Sealer<Value> {
  const key = deriveBytes(secret, name, 32);
  return {
    seal: (value) =>
      new EncryptJWT({ value })
        .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
        .setExpirationTime(addSeconds(clock.now(), lifetime))
        .encrypt(key),

    async open(sealed) {
      try {
        const { payload } = await jwtDecrypt(sealed, key, {
          currentDate: clock.now(),
          keyManagementAlgorithms: ['dir'],
          contentEncryptionAlgorithms: ['A256GCM'],
        });
        return schema.safeParse(payload.value).data ?? null;
      } catch (error) {
        if (error instanceof errors.JOSEError) return null;
        throw error;
      }
    },
  };
}
