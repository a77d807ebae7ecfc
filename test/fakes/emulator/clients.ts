import { createPublicKey } from 'node:crypto';
import { jwtVerify } from 'jose';
import type { Ledger } from './ledger.js';
import type { Answer, Credentials, FakeClient, FakeProvider, FakeRequest, Fault } from './types.js';

const APPLE_MAX_SECRET_LIFETIME = 15_777_000;

const STANDARD_ERRORS: Record<Fault, Answer> = {
  client: { status: 401, body: { error: 'invalid_client', error_description: 'Not authenticated' } },
  code: { status: 400, body: { error: 'invalid_grant', error_description: 'Code no longer valid' } },
  redirect_uri: { status: 400, body: { error: 'invalid_grant', error_description: 'Wrong redirect_uri' } },
  refresh_token: {
    status: 400,
    body: { error: 'invalid_grant', error_description: 'Token no longer valid' },
  },
  access_token: { status: 401, body: { message: 'Unauthorized' } },
  request: { status: 400, body: { error: 'invalid_request' } },
};

export function refuse(fake: FakeProvider, fault: Fault): Answer {
  return fake.error?.(fault) ?? STANDARD_ERRORS[fault];
}

function presented(fake: FakeProvider, request: FakeRequest, way: Credentials): (string | undefined)[] {
  const { id, secret } = fake.credentialNames ?? { id: 'client_id', secret: 'client_secret' };
  if (way !== 'basic' && way !== 'plain_basic') {
    const parameters = way === 'query' ? request.query : request.form;
    return [parameters[id], parameters[secret]];
  }
  const encoded = /^Basic (.+)$/.exec(request.headers.authorization ?? '')?.[1] ?? '';
  const parts = /^([^:]*):(.*)$/.exec(Buffer.from(encoded, 'base64').toString())?.slice(1) ?? [];
  return way === 'basic' ? parts.map((part) => new URLSearchParams(`v=${part}`).get('v') ?? '') : parts;
}

async function isSecretOf(client: FakeClient, secret: string | undefined, now: number): Promise<boolean> {
  if (!client.signingKey) return secret === client.clientSecret;
  const { teamId, keyId, key } = client.signingKey;
  const verified = await jwtVerify(secret ?? '', createPublicKey(key), {
    algorithms: ['ES256'],
    issuer: teamId,
    subject: client.clientId,
    audience: 'https://appleid.apple.com',
    requiredClaims: ['iat', 'exp'],
    currentDate: new Date(now * 1000),
  }).catch(() => undefined);
  return (
    verified?.protectedHeader.kid === keyId && Number(verified.payload.exp) <= now + APPLE_MAX_SECRET_LIFETIME
  );
}

export async function authenticate(
  ledger: Ledger,
  fake: FakeProvider,
  request: FakeRequest,
  ways: Credentials[],
): Promise<FakeClient | undefined> {
  // RFC 6749 §2.3: one method at a time.
  if (request.headers.authorization?.startsWith('Basic ') && request.form.client_secret) return undefined;
  for (const way of ways) {
    const [clientId, secret] = presented(fake, request, way);
    const client = ledger.client(fake, clientId);
    if (client && (way === 'client_id' || (await isSecretOf(client, secret, ledger.now())))) return client;
  }
  return undefined;
}
