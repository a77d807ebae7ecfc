// The one place where a code is checked against an admin's second factor, spent, and counted.
import { Admin } from '../../model/admins/admin.js';
import { TOTP_FACTORS, TotpFactor } from '../../model/admins/totp.js';
import type { OrmChange } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY, MINUTE } from '../../platform/clock.js';
import { lockForChange } from '../../platform/database/locks.js';
import type { Problem } from '../../platform/errors/problem.js';
import { text } from '../../platform/input.js';
import { rateLimited } from '../../platform/limits/throttle.js';
import { commitChange } from '../events/commit.js';
import { recordForAdmin } from './admin-events.js';
import { hashRecoveryCode, parseCode, stepOf } from './totp-codes.js';

const WRONG_CODES_BEFORE_LOCK = 5;

export const typedCode = text(100);

export const CODE_REFUSALS = {
  missing: 'Enter the code from your authenticator app, or a recovery code.',
  malformed: 'Must be the 6 digits from your authenticator app, or a recovery code.',
  wrong: 'This code is wrong, or no longer valid.',
  used: 'This code or a later one has already been used. Wait for your authenticator app to show a new code.',
};
type CodeRefusal = keyof typeof CODE_REFUSALS;
export type Refusal = CodeRefusal | 'password';

interface Proof {
  /** As `checkPassword` returned them. */
  admin: Admin;
  code: string | null | undefined;
  refuse: (reason: Refusal) => Problem | Promise<Problem>;
}

/** With a fixed window, a year of patient guessing would likely hit six digits. So each lock is twice as long. */
async function countWrongCode(change: OrmChange, admin: Admin, factor: TotpFactor): Promise<void> {
  const earlierLocks = ++factor.wrongCodes - WRONG_CODES_BEFORE_LOCK;
  if (earlierLocks < 0) return;
  factor.lockedUntil = addSeconds(change.now, Math.min(MINUTE * 2 ** earlierLocks, DAY));
  await recordForAdmin(change, admin, 'member.totp_locked', {
    actor: SYSTEM,
    data: { wrong_codes: factor.wrongCodes, locked_until: factor.lockedUntil.toISOString() },
  });
}

function spendAppCode({ runtime, now }: OrmChange, factor: TotpFactor, digits: string): CodeRefusal | null {
  const seed = runtime.sealer.open({ table: TOTP_FACTORS, id: factor.id }, factor.sealed);
  const step = stepOf(seed, digits, now);
  if (step === undefined) return 'wrong';
  if (step <= factor.lastStep) return 'used';
  factor.lastStep = step;
  return null;
}

async function spendRecoveryCode(
  change: OrmChange,
  admin: Admin,
  factor: TotpFactor,
  value: string,
): Promise<CodeRefusal | null> {
  const hash = hashRecoveryCode(admin.id, value);
  if (!factor.recoveryCodeHashes.includes(hash)) return 'wrong';
  factor.recoveryCodeHashes = factor.recoveryCodeHashes.filter((other) => other !== hash);
  await recordForAdmin(change, admin, 'member.recovery_code_used', {
    data: { recovery_codes_left: factor.recoveryCodeHashes.length },
  });
  return null;
}

async function spendCode(
  change: OrmChange,
  { admin, code: typed }: Proof,
  factor: TotpFactor,
): Promise<CodeRefusal | null> {
  const wait = Math.ceil(((factor.lockedUntil?.getTime() ?? 0) - change.now.getTime()) / 1000);
  if (!typed) return 'missing';
  if (wait > 0) throw rateLimited('wrong codes in a row for this account', WRONG_CODES_BEFORE_LOCK, wait);
  const code = parseCode(typed);
  if (!code) return 'malformed';
  const refusal =
    code.kind === 'app'
      ? spendAppCode(change, factor, code.value)
      : await spendRecoveryCode(change, admin, factor, code.value);
  if (refusal === 'wrong') await countWrongCode(change, admin, factor);
  if (!refusal) Object.assign(factor, { wrongCodes: 0, lockedUntil: null });
  return refusal;
}

/**
 * Does `work` for an admin whose password was just checked, in the transaction that spends their code.
 * An admin with no second factor needs none. The admin's row is locked, so tries take turns on every replica.
 */
export async function commitProven<Result>(
  runtime: Runtime,
  proof: Proof,
  work: (change: OrmChange, factor: TotpFactor | null) => Result | Promise<Result>,
): Promise<Result> {
  const { id, email, passwordHash } = proof.admin;
  const outcome = await commitChange<{ refusal: Refusal } | { result: Result }>(
    runtime,
    { type: 'admin', id, name: email },
    async (change) => {
      const current = await lockForChange(change.em, Admin, id);
      if (current?.passwordHash !== passwordHash) return { refusal: 'password' };
      const factor = await change.em.findOne(TotpFactor, { adminId: id });
      const refusal = factor && (await spendCode(change, proof, factor));
      // Returned, since a throw would roll the count of wrong codes back.
      return refusal ? { refusal } : { result: await work(change, factor) };
    },
  );
  if ('refusal' in outcome) throw await proof.refuse(outcome.refusal);
  return outcome.result;
}
