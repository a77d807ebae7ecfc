// How the wait of a device ends.
import { isLiveClient, readClient, type Client } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import type { DeviceRequest } from '../../../model/logins/attempt.js';
import { DeviceLogin } from '../../../model/logins/device-login.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import { addSeconds } from '../../../platform/clock.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { issueCode } from '../../tokens/grants/codes.js';
import { verificationUri } from '../../tokens/grants/device-grant.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import type { NextStep, NoticeStep } from '../contract.js';
import { lostClient } from './lost-client.js';
import { recordFailure, type Admitted } from './outcomes.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { DeadEnd } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

/** A device that is approved at the last moment gets this long for its next poll. */
const COLLECTION_SECONDS = 30;

export interface WaitingDevice {
  login: DeviceLogin;
  client: Client;
}

async function lockPending({ rows, now }: RowsChange, which: Sql): Promise<DeviceLogin | undefined> {
  const [login] = await rows.hold(
    DeviceLogin,
    sql`${which} and status = 'pending' and expires_at > ${now} for update`,
  );
  return login;
}

/** Locked. Null once it is answered or expired, or its client has lost the grant. */
export async function findWaitingDevice(change: RowsChange, which: Sql): Promise<WaitingDevice | null> {
  const login = await lockPending(change, which);
  const client = login ? await readClient(change.rows, login.clientId) : null;
  return login && isLiveClient(client) && client.grants.includes('device_code') ? { login, client } : null;
}

/** For someone who has shown that they know the code, and so may learn why it stopped working. */
export async function lockWaitingDevice(
  change: RowsChange,
  { deviceLoginId }: Pick<DeviceRequest, 'deviceLoginId'>,
): Promise<WaitingDevice> {
  const login = await lockPending(change, sql`id = ${deviceLoginId}`);
  if (!login) throw new DeadEnd(pageText('codeExpired', ['startAgainOnDevice']));
  const client = await readClient(change.rows, login.clientId);
  if (!isLiveClient(client)) throw await lostClient(change.rows, login);
  if (client.grants.includes('device_code')) return { login, client };
  const detail = 'The client no longer has the device code grant type.';
  throw new DeadEnd(pageText('appCannotSignIn', ['notSetUp'], { detail }));
}

/** Returns the reference of the failure. */
export function denyDevice(
  change: RowsChange,
  { login, client }: WaitingDevice,
  config: ProviderConfig | null,
  refused: OAuthError,
): string {
  login.status = 'denied';
  login.errorCode = refused.more.errorCode ?? null;
  return recordFailure(change, { client, grant: 'device_code' }, config, refused);
}

/** After a fault, such as a provider's outage, the device waits on, so that the person can try again. */
export function failDeviceLogin(
  change: RowsChange,
  waiting: WaitingDevice,
  config: ProviderConfig | null,
  refused: OAuthError,
): NextStep {
  const { client } = waiting;
  const isDenial = refused.code === 'access_denied';
  return {
    step: 'show_error',
    ...pageText('deviceNotSignedIn', [
      refused.more.messageKey ?? 'providerError',
      isDenial ? 'getNewCode' : 'codeStillWorks',
    ]),
    hookMessage: refused.more.hookMessage,
    application: brandingOf(client.application),
    reference: isDenial
      ? denyDevice(change, waiting, config, refused)
      : recordFailure(change, { client, grant: 'device_code' }, config, refused),
    retryUrl: verificationUri(change.runtime.settings),
    trail: trailOf(client, 'device'),
  };
}

export function termsOfDevice({ login }: WaitingDevice): SessionTerms {
  return { scope: login.scope, resource: login.resource ?? undefined };
}

export function approveDevice(
  change: RowsChange,
  { login, client }: WaitingDevice,
  { terms, origin }: Admitted,
): NoticeStep {
  login.status = 'approved';
  const collectBy = addSeconds(change.now, COLLECTION_SECONDS);
  if (login.expiresAt < collectBy) login.expiresAt = collectBy;
  const ofDevice = { ipAddress: login.ipAddress ?? undefined, userAgent: login.userAgent ?? undefined };
  login.authorizationCodeId = issueCode(change, login, { ...terms, ...ofDevice }, origin).id;
  return {
    step: 'show_notice',
    ...pageText('deviceSignedIn', ['goBackToClient'], { values: { client: client.name } }),
    isSuccess: true,
    application: brandingOf(client.application),
    trail: trailOf(client, 'device'),
  };
}
