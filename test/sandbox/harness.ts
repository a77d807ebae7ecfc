import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as oidc from 'openid-client';
import { createSandbox } from '../../sandbox/app.js';

// Redirects are read, never followed, so nothing needs to listen here.
export const GATE_URL = 'http://gate.test:8001';
export const CALLBACK_URL = `${GATE_URL}/oauth/sandbox/callback/app`;

export async function startSandbox() {
  let app;
  let offset = 0;
  const server = createServer((request, response) => app(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  /** A new sandbox at the same address, which shares nothing with the last but its settings. */
  async function restart(secret = 'a secret of more than thirty-two characters') {
    app = await createSandbox({
      sandboxUrl: url,
      // The sandbox has nothing under this path, so the demo finds no Postern there.
      apiUrl: `${url}/absent`,
      gateUrl: GATE_URL,
      demoApplicationId: 'demo',
      secret,
      clock: { now: () => new Date(Date.now() + offset * 1000) },
    });
  }
  await restart();

  return {
    url,
    restart,
    advance: (seconds: number) => (offset += seconds),
    client: (id = 'any client/id', authentication = oidc.ClientSecretBasic('any secret')) =>
      oidc.discovery(new URL(url), id, undefined, authentication, {
        execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
      }),
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

export async function beginLogin(client: oidc.Configuration, parameters: Record<string, string> = {}) {
  const checks = {
    expectedState: oidc.randomState(),
    expectedNonce: oidc.randomNonce(),
    pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
  };
  const url = oidc.buildAuthorizationUrl(client, {
    redirect_uri: CALLBACK_URL,
    scope: 'openid profile email',
    state: checks.expectedState,
    nonce: checks.expectedNonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
    code_challenge_method: 'S256',
    ...parameters,
  });
  return { url, checks };
}

/** Opens the authorize page, or posts its form. */
export function visit(url: URL, form?: Record<string, string>) {
  return fetch(url, { redirect: 'manual', ...(form && { method: 'POST', body: new URLSearchParams(form) }) });
}

export async function authorize(
  client: oidc.Configuration,
  form?: Record<string, string>,
  parameters?: Record<string, string>,
) {
  const { url, checks } = await beginLogin(client, parameters);
  const response = await visit(url, form);
  expect(response.status).toBe(303);
  return { callback: new URL(response.headers.get('location')), checks };
}

export async function signIn(...request: Parameters<typeof authorize>) {
  const { callback, checks } = await authorize(...request);
  return oidc.authorizationCodeGrant(request[0], callback, checks);
}
