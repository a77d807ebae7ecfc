// The device's side of RFC 8628: asking for codes, and polling.
import { z } from 'zod';
import { referenceTo, type Client } from '../../../model/applications/client.js';
import type { RowsChange } from '../../../model/change.js';
import { DeviceLogin } from '../../../model/logins/device-login.js';
import type { Runtime } from '../../../model/runtime.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import { addSeconds, MINUTE } from '../../../platform/clock.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { sql } from '../../../platform/sql.js';
import { redeem } from './code-grant.js';
import { lockCode } from './codes.js';
import { invalidGrant, OAuthError } from '../requests/errors.js';
import { grantSession, type NewSession } from './new-session.js';
import { required } from '../requests/parameters.js';
import type { TokenRuntime } from '../runtime.js';
import { requireSameTarget, resourceParameter } from '../requests/target.js';
import { newUserCode } from './user-codes.js';

const DEVICE_CODE_TTL = 10 * MINUTE;
/** §3.2 and §3.5: the first interval, and what each `slow_down` adds. */
const POLL_SECONDS = 5;
/** A device that keeps to its interval must not be told off for the network's jitter. */
const POLL_LEEWAY = 1;

export const deviceRequestSchema = z.object({ device_code: required, resource: resourceParameter });
type DeviceRequest = z.infer<typeof deviceRequestSchema>;

export function userCodeHash({ mac }: Runtime, userCode: string): string {
  return mac.text('user code', userCode);
}

export function verificationUri({ gateUrl }: Settings): string {
  return `${gateUrl}/device`;
}

/** §3.2 */
export function startDeviceLogin(
  runtime: Runtime,
  client: Client,
  { scope, resource, ipAddress, userAgent }: SessionTerms,
): Promise<object> {
  const { db, clock, settings } = runtime;
  // If the user code is taken, the transaction runs again, with another.
  return db.transact((rows) => {
    const [deviceCode, userCode, createdAt] = [randomSecret(), newUserCode(), clock.now()];
    rows.create(DeviceLogin, {
      ...referenceTo(client),
      deviceCodeHash: digest(deviceCode),
      userCodeHash: userCodeHash(runtime, userCode),
      scope,
      resource: resource ?? null,
      ipAddress: ipAddress ?? null,
      userAgent: userAgent ?? null,
      pollInterval: POLL_SECONDS,
      createdAt,
      expiresAt: addSeconds(createdAt, DEVICE_CODE_TTL),
    });
    return {
      device_code: deviceCode,
      user_code: userCode,
      verification_uri: verificationUri(settings),
      verification_uri_complete: `${verificationUri(settings)}?user_code=${userCode}`,
      expires_in: DEVICE_CODE_TTL,
      interval: POLL_SECONDS,
    };
  });
}

function keepWaiting(login: DeviceLogin, now: Date): OAuthError {
  const isEarly =
    login.polledAt !== null && now < addSeconds(login.polledAt, login.pollInterval - POLL_LEEWAY);
  login.polledAt = now;
  if (!isEarly) return new OAuthError('authorization_pending', 'The user has not finished signing in.');
  // Only the first step is enforced. If it kept growing, a device that missed one answer would never catch up.
  login.pollInterval = 2 * POLL_SECONDS;
  return new OAuthError(
    'slow_down',
    `The device is polling too often. Increase the polling interval by ${POLL_SECONDS} seconds.`,
  );
}

function denied(errorCode: string | null, reason: string): OAuthError {
  return new OAuthError('access_denied', 'The sign-in was denied.', {
    errorCode: errorCode ?? undefined,
    reason,
  });
}

/** §3.5 */
async function poll(
  change: RowsChange,
  request: DeviceRequest,
  client: Client,
): Promise<NewSession | OAuthError> {
  const { rows, now } = change;
  const [login] = await rows.hold(
    DeviceLogin,
    sql`device_code_hash = ${digest(request.device_code)} for update`,
  );
  if (!login) return invalidGrant('device', 'device_code_unknown');
  if (login.clientId !== client.id) return invalidGrant('device', 'other_client');
  await requireSameTarget(change.rows, client, login.resource?.id, request.resource);
  if (login.status === 'used') return invalidGrant('device', 'device_code_used');
  if (login.status === 'denied') return denied(login.errorCode, 'device_denied');
  if (login.expiresAt <= now) return new OAuthError('expired_token', 'The device code has expired.');
  if (login.status === 'pending') return keepWaiting(login, now);

  const code = await lockCode(change, sql`id = ${login.authorizationCodeId}`);
  const started = code && (await redeem(change, code));
  if (!started || started instanceof OAuthError) return denied(null, 'code_withdrawn');
  login.status = 'used';
  return started;
}

export function deviceGrant(runtime: TokenRuntime, request: DeviceRequest, client: Client): Promise<object> {
  return grantSession(runtime, (change) => poll(change, request, client));
}
