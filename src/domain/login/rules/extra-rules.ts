import type { Rows } from '../../../platform/database/prepared/rows.js';
import { sql } from '../../../platform/sql.js';

export interface ExtraRules {
  hasHook: boolean;
  hasRequiredProviders: boolean;
}

/** Most applications have neither, and then pay for nothing else. A login asks along with its other reads. */
export function readExtraRules(rows: Rows, applicationId: string): Promise<ExtraRules> {
  return rows.once(`extra rules of ${applicationId}`, async () => {
    const [[hook, required] = []] = await rows.query(sql`
      select exists (select from login_hooks where application_id = ${applicationId}),
             exists (select from provider_configs
                     where application_id = ${applicationId} and is_required_for_domains and deleted_at is null)`);
    return { hasHook: hook === 't', hasRequiredProviders: required === 't' };
  });
}
