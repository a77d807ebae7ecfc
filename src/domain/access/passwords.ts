import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { Admin } from '../../model/admins/admin.js';
import type { Runtime } from '../../model/runtime.js';
import { throttle } from '../../platform/limits/throttle.js';

export const MIN_PASSWORD_LENGTH = 12;

export const newPassword = z
  .string('Must be text.')
  .min(MIN_PASSWORD_LENGTH, `Must be at least ${MIN_PASSWORD_LENGTH} characters long.`)
  .max(1024, 'Must be at most 1024 characters long.');

/** argon2id, the library's default, at 19 MiB and two passes. Keyboards differ in how they compose accents. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2 });
}

/** The admin with this address and password. It takes as long, and counts alike, whether or not one exists. */
export async function checkPassword(
  { db, limits }: Runtime,
  attempt: { email: string; password: string; address: string },
): Promise<Admin | null> {
  await throttle(
    limits.passwordsByAddress,
    attempt.address,
    'password attempts in a minute from this IP address',
  );
  await throttle(
    limits.passwordsByAccount,
    attempt.email,
    'password attempts in 15 minutes for this account',
  );
  const admin = await db.fork().findOne(Admin, { email: attempt.email });
  if (!admin) {
    await hashPassword(attempt.password);
    return null;
  }
  if (!(await verify(admin.passwordHash, attempt.password.normalize('NFKC')))) return null;
  await limits.passwordsByAccount.reset(attempt.email);
  return admin;
}
