import { createLocalJWKSet, decodeProtectedHeader, jwtVerify, SignJWT } from 'jose';
import type { Started } from '../../cli/start.js';
import { DAY, HOUR } from '../../src/platform/clock.js';
import { createLogger } from '../../src/platform/logging/logger.js';
import type { TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { launchPostern, type TestPostern } from '../support/postern.js';
import { runPostern } from '../support/processes.js';

const { startPostern, readSettings } = await importPostern();
let postern: TestPostern;
let second: Started;
/** One application, as each of two replicas serves it. */
let replicas: TestApplication[];
let refreshToken: string;

beforeEach(async () => {
  postern = await launchPostern({ POSTERN_KEY_ROTATION_DAYS: '30' });
  const port = await freePort();
  const environment = {
    ...postern.environment,
    POSTERN_API_PORT: String(port),
    POSTERN_API_URL: postern.apiUrl,
  };
  const log = createLogger(
    { level: 'error', readable: false },
    { write: (line) => postern.logLines.push(line) },
  );
  second = await startPostern({
    settings: readSettings(environment, 'task'),
    log,
    clock: postern.clock,
    only: 'api',
  });
  const lifetimes = { access_token_ttl: DAY, refresh_token_ttl: 90 * DAY };
  const application = await postern.createApplication(lifetimes, ['google']);
  replicas = [application, application.via({ apiUrl: `http://localhost:${port}` })];
  refreshToken = (await application.login()).refresh_token;
});

afterEach(async () => {
  await second.stop();
  await postern.stop();
  expect(postern.logLines.filter((line) => line.includes('"level":"error"'))).toEqual([]);
});

async function publishedKeys() {
  const sets = await Promise.all(replicas.map(({ at }) => send(`${at.apiUrl}/.well-known/jwks.json`)));
  expect(sets[1].body).toEqual(sets[0].body);
  return sets[0].body.keys;
}

const publishedIds = async () => (await publishedKeys()).map(({ kid }) => kid);

/** A verifier that fetches the keys once, now, and never again. */
async function cachingVerifier() {
  const keys = createLocalJWKSet({ keys: await publishedKeys() });
  return async (token: string) =>
    (await jwtVerify(token, keys, { typ: 'at+jwt', currentDate: postern.clock.now() })).protectedHeader.kid;
}

/** A fresh access token, signed with the key that both replicas use. */
async function freshToken(): Promise<string> {
  const tokens = [];
  for (const replica of replicas) {
    const { body } = await replica.refresh(refreshToken);
    refreshToken = body.refresh_token;
    tokens.push(body.access_token);
  }
  expect(decodeProtectedHeader(tokens[1])).toEqual(decodeProtectedHeader(tokens[0]));
  return tokens[0];
}

function statusesAtUserinfo(token: string) {
  const headers = { authorization: `Bearer ${token}` };
  return Promise.all(
    replicas.map(async ({ at }) => (await send(`${at.apiUrl}/oauth/userinfo`, { headers })).status),
  );
}

async function runSchedule() {
  await Promise.all([postern.runJobs('rotate_signing_keys'), postern.runJobs('rotate_signing_keys')]);
  // Past the second for which a replica trusts its view of the keys.
  await postern.advance(1);
}

test('on schedule, a key is published a day before it signs, and the old one outlasts its last token', async () => {
  const [old] = await publishedIds();
  const { key: oldPrivateKey } = await postern.api().runtime.signingKeys.signer();
  await postern.advance(28 * DAY);
  await runSchedule();
  expect(await publishedIds()).toEqual([old]);

  await postern.advance(DAY);
  const verifyWithOldSet = await cachingVerifier();
  await runSchedule();
  await runSchedule();
  const [, next, ...more] = await publishedIds();
  expect([typeof next, more]).toEqual(['string', []]);
  const verify = await cachingVerifier();

  await postern.advance(DAY - 600);
  const lastOfOld = await freshToken();
  expect(await verifyWithOldSet(lastOfOld)).toBe(old);
  await postern.advance(600);
  expect(await verify(await freshToken())).toBe(next);

  await postern.advance(DAY - 1200);
  await runSchedule();
  expect(await (await cachingVerifier())(lastOfOld)).toBe(old);
  expect(await statusesAtUserinfo(lastOfOld)).toEqual([200, 200]);

  // Such a token would stay valid, but for the retirement of its key.
  const { payload } = await jwtVerify(await freshToken(), createLocalJWKSet({ keys: await publishedKeys() }));
  const ofOldKey = await new SignJWT(payload)
    .setProtectedHeader({ alg: 'RS256', typ: 'at+jwt', kid: old })
    .sign(oldPrivateKey);
  expect(await statusesAtUserinfo(ofOldKey)).toEqual([200, 200]);
  await postern.advance(HOUR);
  expect(await publishedIds()).toEqual([next]);
  expect(await statusesAtUserinfo(ofOldKey)).toEqual([401, 401]);
  await runSchedule();
  expect(await postern.sql('select id from signing_keys')).toEqual([{ id: next }]);
});

test('`keys rotate` publishes a key that signs an hour later, and no cached set refuses a token', async () => {
  const before = await freshToken();
  const verifyWithOldSet = await cachingVerifier();
  const { code, output } = await runPostern(['keys', 'rotate'], postern.environment);
  const [old, next] = await publishedIds();
  expect({ code, output }).toEqual({ code: 0, output: expect.stringContaining(`Key ${next} is published`) });
  const verify = await cachingVerifier();

  await postern.advance(HOUR - 300);
  expect(await verifyWithOldSet(await freshToken())).toBe(old);
  await postern.advance(300);
  const after = await freshToken();
  expect([await verify(before), await verify(after)]).toEqual([old, next]);
  expect([...(await statusesAtUserinfo(before)), ...(await statusesAtUserinfo(after))]).toEqual([
    200, 200, 200, 200,
  ]);
  for (const key of await publishedKeys())
    expect(Object.keys(key).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
});

test('`keys rotate --drop-old` withdraws every earlier key on both replicas, and signs nobody out', async () => {
  const leaked = await freshToken();
  await postern.api().runtime.signingKeys.rotate();
  const { code, output } = await runPostern(['keys', 'rotate', '--drop-old'], postern.environment);
  const [only, ...others] = await publishedIds();
  expect({ code, output, others }).toEqual({
    code: 0,
    output: expect.stringContaining(`Key ${only} now signs tokens`),
    others: [],
  });
  expect(await statusesAtUserinfo(leaked)).toEqual([401, 401]);
  const verify = await cachingVerifier();
  await expect(verify(leaked)).rejects.toMatchObject({ code: 'ERR_JWKS_NO_MATCHING_KEY' });
  expect(await verify(await freshToken())).toBe(only);
});
