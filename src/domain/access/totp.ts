// What a signed-in admin can do to their own second factor.
import { z } from 'zod';
import { Admin, AdminSession } from '../../model/admins/admin.js';
import { TOTP_FACTORS, TOTP_SETUPS, TotpFactor, TotpSetup } from '../../model/admins/totp.js';
import type { OrmChange } from '../../model/change.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, MINUTE } from '../../platform/clock.js';
import { lockForChange } from '../../platform/database/locks.js';
import { invalid, Problem, unauthenticated } from '../../platform/errors/problem.js';
import { parseInput } from '../../platform/input.js';
import { commitChange } from '../events/commit.js';
import { recordForAdmin } from './admin-events.js';
import type { AdminCaller } from './caller.js';
import { checkPassword } from './passwords.js';
import { newRecoveryCodes, newSeed, parseCode, setupUri, stepOf } from './totp-codes.js';
import { CODE_REFUSALS, commitProven, typedCode, type Refusal } from './totp-proof.js';

export const SETUP_MINUTES = 15;
const SETUP_TRIES = 10;

const proofSchema = z.object({ password: z.string(), code: typedCode.nullish() });

interface ProofRequest {
  caller: AdminCaller;
  address: string;
  input: z.input<typeof proofSchema>;
}

function refuse(reason: Refusal): Problem {
  return reason === 'password'
    ? invalid({ field: 'password', message: 'This is not your current password.' })
    : invalid({ field: 'code', message: CODE_REFUSALS[reason] });
}

/** A cookie alone changes nothing here: it takes the password, and a code if there is a second factor. */
async function withFreshProof<Result>(
  runtime: Runtime,
  { caller, address, input }: ProofRequest,
  work: (change: OrmChange, admin: Admin, factor: TotpFactor | null) => Promise<Result>,
): Promise<Result> {
  const { password, code } = parseInput(proofSchema, input);
  const admin = await checkPassword(runtime, { email: caller.name, password, address });
  if (!admin) throw refuse('password');
  return commitProven(runtime, { admin, code, refuse }, async (change, factor) => {
    // The cookie may have been ended while the password was checked.
    if (!(await change.em.count(AdminSession, { id: caller.sessionId }))) throw unauthenticated();
    return work(change, admin, factor);
  });
}

function noFactor(): Problem {
  return new Problem('CONFLICT', 'Two-factor authentication is not turned on for your account.');
}

/** Makes a seed for the admin's app. A factor that they have already stays in force until it is confirmed. */
export function startTotpSetup(
  runtime: Runtime,
  request: ProofRequest,
): Promise<{ secret: string; uri: string }> {
  const adminSessionId = request.caller.sessionId;
  return withFreshProof(runtime, request, async ({ em, now }, admin) => {
    const [id, seed] = [newId(), newSeed()];
    await em.nativeDelete(TotpSetup, { adminSessionId });
    em.create(TotpSetup, {
      id,
      adminSessionId,
      sealed: runtime.sealer.seal({ table: TOTP_SETUPS, id }, seed),
      wrongCodes: 0,
      createdAt: now,
      expiresAt: addSeconds(now, SETUP_MINUTES * MINUTE),
    });
    return { secret: seed, uri: setupUri(seed, admin.email, runtime.settings.apiUrl) };
  });
}

/** Puts the seed in force, and ends the cookies that did not prove it. Returns the recovery codes. */
async function enable(
  change: OrmChange,
  admin: Admin,
  proven: { sessionId: string; seed: string; step: number },
): Promise<string[]> {
  const { em, now, runtime } = change;
  const [id, adminId] = [newId(), admin.id];
  const { codes, hashes } = newRecoveryCodes(adminId);
  const replaced = (await em.nativeDelete(TotpFactor, { adminId })) > 0;
  em.create(TotpFactor, {
    id,
    adminId,
    sealed: runtime.sealer.seal({ table: TOTP_FACTORS, id }, proven.seed),
    lastStep: proven.step,
    recoveryCodeHashes: hashes,
    wrongCodes: 0,
    lockedUntil: null,
    createdAt: now,
  });
  await em.nativeDelete(AdminSession, { adminId, id: { $ne: proven.sessionId } });
  await em.nativeUpdate(AdminSession, { id: proven.sessionId }, { hasPassedTotp: true });
  await recordForAdmin(change, admin, 'member.totp_enabled', { data: { replaced } });
  return codes;
}

export async function confirmTotpSetup(
  runtime: Runtime,
  caller: AdminCaller,
  typed: string,
): Promise<{ admin: Admin; recoveryCodes: string[] }> {
  const { sessionId } = caller;
  const code = parseCode(typed);
  if (code?.kind !== 'app') {
    throw invalid({ field: 'code', message: 'Must be the 6 digits from your authenticator app.' });
  }
  const enabled = await commitChange(runtime, caller, async (change) => {
    const { em, now } = change;
    const admin = await lockForChange(em, Admin, caller.id);
    const setup = await em.findOne(TotpSetup, {
      adminSessionId: sessionId,
      expiresAt: { $gt: now },
      wrongCodes: { $lt: SETUP_TRIES },
    });
    if (!admin || !setup) {
      throw new Problem(
        'CONFLICT',
        `No two-factor setup is in progress. A setup expires after ${SETUP_MINUTES} minutes or ${SETUP_TRIES} wrong codes. Start again.`,
      );
    }
    const seed = runtime.sealer.open({ table: TOTP_SETUPS, id: setup.id }, setup.sealed);
    const step = stepOf(seed, code.value, now);
    if (step === undefined) {
      setup.wrongCodes++;
      return null;
    }
    em.remove(setup);
    return { admin, recoveryCodes: await enable(change, admin, { sessionId, seed, step }) };
  });
  if (enabled) return enabled;
  throw invalid({
    field: 'code',
    message: 'This code does not match the new key. Check that your device’s clock is correct.',
  });
}

export function renewRecoveryCodes(
  runtime: Runtime,
  request: ProofRequest,
): Promise<{ admin: Admin; recoveryCodes: string[] }> {
  return withFreshProof(runtime, request, async (change, admin, factor) => {
    if (!factor) throw noFactor();
    const { codes, hashes } = newRecoveryCodes(admin.id);
    factor.recoveryCodeHashes = hashes;
    await recordForAdmin(change, admin, 'member.recovery_codes_renewed');
    return { admin, recoveryCodes: codes };
  });
}

export async function disableTotp(runtime: Runtime, request: ProofRequest): Promise<Admin> {
  if (runtime.settings.requireTotp) {
    throw new Problem(
      'FORBIDDEN',
      'This installation requires two-factor authentication for every admin. You can replace your authenticator app, but you cannot turn two-factor authentication off.',
    );
  }
  return withFreshProof(runtime, request, async (change, admin, factor) => {
    if (!factor) throw noFactor();
    change.em.remove(factor);
    await recordForAdmin(change, admin, 'member.totp_disabled');
    return admin;
  });
}
