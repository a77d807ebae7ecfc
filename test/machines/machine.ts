// A client that gets tokens as itself, and a key with which a client signs assertions.
import { randomUUID } from 'node:crypto';
import { exportJWK, generateKeyPair, importJWK, SignJWT, type CryptoKey, type JWK } from 'jose';
import type { TestResource } from '../resources/agent.js';
import type { TestApplication } from '../support/application.js';

export const ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
export const GRANT = { grant_type: 'client_credentials' };

/** With the scope notes:read at `resource`, unless `input` says otherwise. */
export function addMachine(resource: Pick<TestResource, 'id' | 'application'>, input: object = {}) {
  return resource.application.addClient({
    name: 'Nightly job',
    type: 'CONFIDENTIAL',
    redirectUris: [],
    grants: ['CLIENT_CREDENTIALS'],
    resourceAccess: [{ resourceId: resource.id, scopes: ['notes:read'] }],
    ...input,
  });
}

export function askToken(client: TestApplication, fields: Record<string, string | undefined> = {}) {
  return client.post('/oauth/token', { ...GRANT, ...fields });
}

export async function newKey(alg = 'ES256') {
  const { publicKey, privateKey } = await generateKeyPair(alg, { extractable: true });
  const jwk = { ...(await exportJWK(publicKey)), kid: randomUUID() };
  return keyOf(privateKey, jwk, alg);
}

/** A key that a fixture has kept. */
export async function keyFrom({ d, ...jwk }: JWK) {
  return keyOf((await importJWK({ ...jwk, d }, 'ES256')) as CryptoKey, jwk, 'ES256');
}

function keyOf(privateKey: CryptoKey, jwk: JWK, alg: string) {
  return {
    privateKey,
    jwk,
    jwks: { keys: [jwk] },
    /** The fields that take the place of the client's secret. */
    async sign({ clientId, at }: TestApplication, now: Date, claims: object = {}, header: object = {}) {
      const iat = Math.floor(now.getTime() / 1000);
      const usual = { iss: clientId, sub: clientId, aud: at.apiUrl, jti: randomUUID(), iat, exp: iat + 60 };
      const assertion = await new SignJWT({ ...usual, ...claims })
        .setProtectedHeader({ alg, kid: jwk.kid, ...header })
        .sign(privateKey);
      return { client_secret: undefined, client_assertion_type: ASSERTION_TYPE, client_assertion: assertion };
    },
  };
}
export type TestKey = Awaited<ReturnType<typeof newKey>>;
