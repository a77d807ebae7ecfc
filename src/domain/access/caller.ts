import { v4 } from 'uuid';
import { ApiKey, type ApiKeyScope } from '../../model/admins/api-key.js';
import type { Runtime } from '../../model/runtime.js';
import { MINUTE, subtractSeconds } from '../../platform/clock.js';
import { Problem } from '../../platform/errors/problem.js';
import { digest, secretsEqual } from '../../platform/secrets.js';
import { sql } from '../../platform/sql.js';

export interface AdminCaller {
  type: 'admin';
  id: string;
  /** The admin's e-mail address. */
  name: string;
  sessionId: string;
  /** The installation requires a second factor, and they have none. */
  mustSetUpTotp: boolean;
}

export interface KeyCaller {
  type: 'api_key';
  id: string;
  name: string;
  applicationId: string;
  scopes: ApiKeyScope[];
}

/** Whoever has one of the keys in POSTERN_MANAGEMENT_KEY. */
export interface ManagementCaller {
  type: 'management_key';
  id: string;
  /** The key's fingerprint. */
  name: string;
}

export type Caller = AdminCaller | KeyCaller | ManagementCaller;

/** Its id and fingerprint come from a MAC, so that readers of the audit log cannot test guesses against them. */
export function managementCallerOf({ mac }: Runtime, key: string): ManagementCaller {
  const id = v4({ random: mac.bytes('management key', key) });
  return { type: 'management_key', id, name: id.slice(0, 8) };
}

export function findManagementCaller(runtime: Runtime, key: string): ManagementCaller | null {
  const isKnown = runtime.settings.managementKeys.some((known) => secretsEqual(known, key));
  return isKnown ? managementCallerOf(runtime, key) : null;
}

export async function findKeyCaller({ db, clock }: Runtime, key: string): Promise<KeyCaller | null> {
  const [apiKey] = await db.credentialReader.read(
    ApiKey,
    sql`key_hash = ${digest(key)} and (select deleted_at is null from applications where id = application_id)`,
  );
  if (!apiKey) return null;
  const { id, name, applicationId, scopes, lastUsedAt } = apiKey;
  const now = clock.now();
  if (!lastUsedAt || lastUsedAt < subtractSeconds(now, MINUTE)) {
    await db.fork().nativeUpdate(ApiKey, { id }, { lastUsedAt: now });
  }
  return { type: 'api_key', id, name, applicationId, scopes };
}

type CookieRow = [sessionId: string, adminId: string, email: string, expiresAt: string, hasTotp: 't' | 'f'];

export async function findAdminCaller(
  { db, clock, settings }: Runtime,
  cookie: string,
): Promise<AdminCaller | null> {
  // The time is no parameter, so that requests with the same cookie can share the statement.
  const [row] = await db.credentialReader.query(
    sql`select admin_sessions.id, admin_id, email, extract(epoch from expires_at), has_totp
        from admin_sessions join admins on admins.id = admin_id,
             lateral (select exists (select from totp_factors where admin_id = admins.id)) as factor (has_totp)
        where cookie_hash = ${digest(cookie)} and (has_passed_totp or not has_totp)`,
  );
  if (!row) return null;
  const [sessionId, id, name, expiresAt, hasTotp] = row as CookieRow;
  if (Number(expiresAt) * 1000 <= clock.now().getTime()) return null;
  return { type: 'admin', id, name, sessionId, mustSetUpTotp: settings.requireTotp && hasTotp === 'f' };
}

/** Refuses an admin who must set up a second factor before anything else. */
export function requireSetUp(caller: Caller): void {
  if (caller.type !== 'admin' || !caller.mustSetUpTotp) return;
  throw new Problem(
    'TOTP_SETUP_REQUIRED',
    'This installation requires two-factor authentication. Set it up in the dashboard, or with startTotpSetup.',
  );
}
