import { decodeJwt } from 'jose';
import { person } from '../support/application.js';
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { createTool, GITHUB, member, TEAM, type Tool } from './tool.js';

const postern = usePostern();
let tool: Tool;
beforeEach(async () => void (tool = await createTool(postern)));

const setClaims = (claims: unknown) => postern.admin.rest('PUT', tool.path, { claims });

async function userinfo({ access_token }: { access_token: string }) {
  return (
    await send(`${postern.apiUrl}/oauth/userinfo`, { headers: { authorization: `Bearer ${access_token}` } })
  ).body;
}

function lasting(token: string) {
  return { ...decodeJwt(token), iat: undefined, exp: undefined, jti: undefined };
}

test('both refresh paths and userinfo show a change, and the user’s claims win', async () => {
  await tool.updateClient({ idTokenOnRefresh: true });
  await setClaims({ role: 'authenticated', plan: 'free', limits: { seats: 1, files: 5 } });
  const who = member({ name: 'Mira O', claims: { login: 'Mira' } });
  const session = await tool.login(who, GITHUB);
  expect(session.claims).toMatchObject({ role: 'authenticated', plan: 'free' });
  expect(session.claims).not.toHaveProperty('external_id');
  await tool.updateUser(session.userId, {
    claims: { plan: 'pro', limits: { seats: 2.5 }, beta: null },
    externalId: 'crm|7',
  });
  await postern.sql(`update users set given_name = 'Mira', family_name = 'O' where id = '${session.userId}'`);

  const fast = (await tool.refresh(session.refresh_token)).body;
  // A scope takes a refresh off the fast path.
  const full = (await tool.refresh(fast.refresh_token, { scope: session.scope })).body;
  expect(lasting(fast.access_token)).toEqual(lasting(full.access_token));
  expect(lasting(fast.id_token)).toEqual(lasting(full.id_token));

  const shared = {
    sub: session.userId,
    role: 'authenticated',
    plan: 'pro',
    limits: { seats: 2.5 },
    beta: null,
    external_id: 'crm|7',
    groups: ['github:acme', TEAM],
    email: who.email,
    email_verified: true,
  };
  const profile = { name: 'Mira O', given_name: 'Mira', family_name: 'O', preferred_username: 'Mira' };
  expect(decodeJwt(fast.access_token)).toMatchObject(shared);
  expect(decodeJwt(fast.id_token)).toMatchObject({ ...shared, ...profile });
  expect(await userinfo(session)).toEqual({ ...shared, ...profile });
});

test('groups and the profile need their scopes', async () => {
  const session = await tool.login(member(), { provider: 'github', parameters: { scope: 'openid' } });
  expect(await userinfo(session)).toEqual({ sub: session.userId });
  for (const token of [session.access_token, session.id_token])
    expect(Object.keys(decodeJwt(token)).filter((name) => /groups|name/.test(name))).toEqual([]);
});

test('a client that asked for groups before there were any still works', async () => {
  const session = await tool.login(member(), { provider: 'github', parameters: { scope: 'openid' } });
  const { body } = await tool.refresh(session.refresh_token, { scope: 'openid groups' });
  expect(body.scope).toBe('openid');
  const alone = await tool.login(person(), { parameters: { scope: 'groups' } });
  expect(alone.scope).toBe('openid profile email groups');
  expect((await tool.refresh(alone.refresh_token, { scope: 'groups' })).body.scope).toBe(alone.scope);
});

test('keys and values come back as they were typed, through REST too', async () => {
  const claims = {
    role: 'ADMIN',
    'https://hasura.io/jwt/claims': { 'x-hasura-default-role': 'User', sub: 'nested is free' },
    camelCase: [{ status: 'OK' }, '${user.id}', "'; select ? --", '😀'],
    $or: [{ constructor: 1, toJSON: 2, __raw: true }],
  };
  expect((await setClaims(claims)).body.data.claims).toEqual(claims);
  const { userId, claims: inToken } = await tool.login();
  expect(inToken).toMatchObject(claims);
  await tool.updateUser(userId, { claims });
  expect(await tool.user(userId, 'claims')).toEqual({ claims });
  expect((await setClaims(null)).body.data.claims).toEqual({});
});

test.each<[unknown, string]>([
  ...[
    'sub',
    'aud',
    'exp',
    'scope',
    'app',
    'sid',
    'groups',
    'external_id',
    'email_verified',
    'active',
    'Sub',
    'ſub',
  ].map((name): [unknown, string] => [{ [name]: 'x' }, `"${name}" is a claim name that`]),
  [{ note: 'é'.repeat(2043) }, 'at most 4096 bytes of JSON, not 4097'],
  [{ list: ['a\0b'] }, 'NUL'],
  [{ 'a\0b': 1 }, 'NUL'],
  [{ id: 2 ** 60 }, 'as a string'],
  [JSON.parse('{ "a": { "__proto__": { "admin": true } } }'), '__proto__'],
  [{ deep: JSON.parse('['.repeat(500) + ']'.repeat(500)) }, 'nested'],
])('bad claims %# are refused for the application and the user', async (claims, message) => {
  const { userId } = await tool.login();
  expect((await setClaims(claims)).body.error.details.claims).toEqual([expect.stringContaining(message)]);
  expect((await tool.updateUser(userId, { claims })).errors).toEqual([
    { code: 'VALIDATION_FAILED', field: 'claims', message: expect.stringContaining(message) },
  ]);
});

test('tokens with the largest claims still work everywhere', async () => {
  const [ours, theirs] = [{ a: 'x'.repeat(4088) }, { b: 'x'.repeat(4088) }];
  await setClaims(ours);
  const who = person();
  await tool.updateUser((await tool.login(who)).userId, { claims: theirs });
  const session = await tool.login(who);
  expect(await userinfo(session)).toMatchObject({ ...ours, ...theirs });
  expect((await send(`${postern.gateUrl}/logout?id_token_hint=${session.id_token}`)).status).toBe(200);
  expect(await tool.next(session)).toBeNull();
});
