// What a webhook and a login hook have in common: a URL that may hold credentials, and a secret that signs requests.
import { randomBytes } from 'node:crypto';
import { Webhook as Signer } from 'standardwebhooks';
import type { Change } from '../../model/change.js';
import type { Webhook } from '../../model/events/webhook.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY, epochSeconds } from '../../platform/clock.js';
import { invalid } from '../../platform/errors/problem.js';
import { takeCredentials, withoutCredentials } from './credentials.js';

type Receiver = Pick<Webhook, 'id' | 'url' | 'sealed' | 'previousSecretExpiresAt' | 'updatedAt'>;

function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

export function checkUrl({ outbound }: Runtime, url: string | undefined): void {
  const message = url && outbound.refusal(withoutCredentials(url));
  if (message) throw invalid({ field: 'url', message });
}

export function newReceiver(
  { sealer }: Runtime,
  row: { table: string; id: string },
  typedUrl: string,
  secret = newSecret(),
): Pick<Receiver, 'url' | 'sealed'> & { secret: string } {
  const { url, authorization } = takeCredentials(typedUrl);
  return { url, secret, sealed: sealer.seal(row, { current: secret, authorization }) };
}

/** Returns the names of what changed. A URL that comes back as it was shown keeps its credentials. */
export function replaceUrl(
  { runtime: { sealer }, assign }: Change,
  table: string,
  receiver: Receiver,
  typed: string | undefined,
): string[] {
  if (typed === undefined || typed === receiver.url) return [];
  const { url, authorization } = takeCredentials(typed);
  const row = { table, id: receiver.id };
  const secrets = sealer.open(row, receiver.sealed);
  if (url === receiver.url && authorization === secrets.authorization) return [];
  assign(receiver, { url, sealed: sealer.seal(row, { ...secrets, authorization }) });
  return ['url'];
}

/** Returns the new secret. The one before it goes on signing for a day. */
export function rotateSecret(
  { runtime: { sealer }, assign, now }: Change,
  table: string,
  receiver: Receiver,
  secret = newSecret(),
): string {
  const row = { table, id: receiver.id };
  const { current: previous, authorization } = sealer.open(row, receiver.sealed);
  assign(receiver, {
    sealed: sealer.seal(row, { current: secret, previous, authorization }),
    previousSecretExpiresAt: addSeconds(now, DAY),
  });
  return secret;
}

/** A POST of `message`, signed as Standard Webhooks specifies. */
export function signedRequest(
  { sealer, clock }: Runtime,
  table: string,
  receiver: Receiver,
  message: { id: string; type: string; created_at: Date; data: object },
): { method: string; headers: Record<string, string>; body: string } {
  const now = clock.now();
  const body = JSON.stringify(message);
  const { current, previous, authorization } = sealer.open({ table, id: receiver.id }, receiver.sealed);
  const isPreviousLive = receiver.previousSecretExpiresAt !== null && receiver.previousSecretExpiresAt > now;
  const secrets = previous && isPreviousLive ? [current, previous] : [current];
  const headers = {
    'content-type': 'application/json',
    'webhook-id': message.id,
    'webhook-timestamp': String(epochSeconds(now)),
    'webhook-signature': secrets.map((secret) => new Signer(secret).sign(message.id, now, body)).join(' '),
    ...(authorization && { authorization }),
  };
  return { method: 'POST', headers, body };
}
