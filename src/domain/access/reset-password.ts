import { TotpFactor } from '../../model/admins/totp.js';
import type { Clock } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import { commitOffline } from '../events/commit.js';
import { recordForAdmin } from './admin-events.js';
import { prepareAccount, replacePassword } from './admins.js';

export interface Reset {
  email: string;
  totp: 'none' | 'kept' | 'cleared';
}

/** The operator's way back in for an admin. It takes no proof, so only a command may call it. */
export async function resetAdminPassword(
  db: Database,
  clock: Clock,
  { email, password, clearTotp }: { email: string; password: string; clearTotp: boolean },
): Promise<Reset> {
  const account = await prepareAccount({ email, password });
  const totp = await commitOffline(db, clock, async (change): Promise<Reset['totp']> => {
    const admin = await replacePassword(change, account);
    const factor = await change.em.findOne(TotpFactor, { adminId: admin.id });
    if (!factor) return 'none';
    if (!clearTotp) {
      // Whoever guessed at the codes needs the new password to go on.
      Object.assign(factor, { wrongCodes: 0, lockedUntil: null });
      return 'kept';
    }
    change.em.remove(factor);
    await recordForAdmin(change, admin, 'member.totp_disabled');
    return 'cleared';
  });
  return { email: account.email, totp };
}
