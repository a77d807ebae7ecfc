import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Admin, AdminSession } from '../../model/admins/admin.js';
import type { OrmChange } from '../../model/change.js';
import { SYSTEM, type EventData } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import type { SessionTerms } from '../../model/users/authorization-code.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { CHALLENGE, invalid, Problem, unauthenticated } from '../../platform/errors/problem.js';
import { emailAddress, parseInput } from '../../platform/input.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import { commitChange } from '../events/commit.js';
import { recordForAdmin } from './admin-events.js';
import { checkPassword } from './passwords.js';
import { CODE_REFUSALS, commitProven, typedCode, type Refusal } from './totp-proof.js';

export const COOKIE_TTL = 7 * DAY;
const FAILURE_MS = 100;

/** A missing code is the usual first step of a sign-in, and a malformed one is no guess. */
const FAILURE_REASONS: Partial<Record<Refusal, string>> = {
  password: 'wrong_password',
  wrong: 'wrong_code',
  used: 'used_code',
};

const credentialsSchema = z.object({
  email: emailAddress,
  password: z.string('Must be text.').min(1, 'Must not be empty.'),
  code: typedCode.nullish(),
});

function refuse(reason: Refusal): Problem {
  if (reason === 'password') return unauthenticated('The email or password is incorrect.');
  const message = CODE_REFUSALS[reason];
  const mistake = { field: 'code', message };
  if (reason === 'malformed') return invalid(mistake);
  const code = reason === 'missing' ? 'TOTP_REQUIRED' : 'UNAUTHENTICATED';
  return new Problem(code, message, { mistakes: [mistake], headers: CHALLENGE });
}

/** A new cookie, so that one planted before the sign-in is worth nothing. */
function startCookie({ em, now }: OrmChange, adminId: string, hasPassedTotp: boolean): string {
  const cookie = randomSecret();
  const expiresAt = addSeconds(now, COOKIE_TTL);
  em.create(AdminSession, { adminId, cookieHash: digest(cookie), hasPassedTotp, createdAt: now, expiresAt });
  return cookie;
}

export async function signOut({ db }: Runtime, cookie: string | undefined): Promise<void> {
  if (cookie) await db.fork().nativeDelete(AdminSession, { cookieHash: digest(cookie) });
}

/** Only an account that exists has an audit log, so the wait hides how long the writing takes. */
async function recordFailure(runtime: Runtime, email: string, data: EventData): Promise<void> {
  const recording = commitChange(runtime, SYSTEM, async (change) => {
    const admin = await change.em.findOne(Admin, { email });
    if (admin) await recordForAdmin(change, admin, 'member.sign_in_failed', { data });
  });
  await Promise.all([recording, sleep(FAILURE_MS)]);
}

/** Returns the admin with their new cookie. The earlier one ends. */
export async function signInAdmin(
  runtime: Runtime,
  input: unknown,
  from: { address: string; cookie: string | undefined } & Pick<SessionTerms, 'ipAddress' | 'userAgent'>,
): Promise<{ admin: Admin; cookie: string }> {
  const { code, ...credentials } = parseInput(credentialsSchema, input);
  const data = { ip_address: from.ipAddress ?? null, user_agent: from.userAgent ?? null };
  async function fail(reason: Refusal): Promise<Problem> {
    const recorded = FAILURE_REASONS[reason];
    if (recorded) await recordFailure(runtime, credentials.email, { reason: recorded, ...data });
    return refuse(reason);
  }

  const admin = await checkPassword(runtime, { ...credentials, address: from.address });
  if (!admin) throw await fail('password');
  const cookie = await commitProven(runtime, { admin, code, refuse: fail }, async (change, factor) => {
    await recordForAdmin(change, admin, 'member.signed_in', { data });
    return startCookie(change, admin.id, factor !== null);
  });
  await signOut(runtime, from.cookie);
  return { admin, cookie };
}
