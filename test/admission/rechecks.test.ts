import { afterTest } from '../platform/fixtures.js';
import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { createTool, GITHUB, GOOGLE, member, TEAM } from './tool.js';

const postern = usePostern();
const HOUR = 3600;
const BOTH = ['github:acme', TEAM];

async function anHourLater(hours = 1) {
  await postern.advance(hours * HOUR);
  await postern.runJobs('queue_group_checks');
}

function answering(place: string, answer: object) {
  const restore = postern.emulator.intercept(place, () => answer);
  afterTest(restore);
  return restore;
}

const OUTAGES: [string, object][] = [
  ['an error', { status: 503, body: 'down' }],
  ['a rate limit', { status: 403, body: { message: 'API rate limit exceeded for user ID 1.' } }],
  ['a web page', { status: 403, body: '<html>Blocked</html>' }],
  ['no list', { body: {} }],
  ['a proxy’s 404', { status: 404, body: '404 page not found' }],
];

describe('someone who has left', () => {
  test('loses the group and their sessions within the hour, and no refresh asks the provider', async () => {
    const tool = await createTool(postern, TEAM);
    const [leaver, colleague] = [member(), member()];
    const [left, stayed] = [await tool.login(leaver, GITHUB), await tool.login(colleague, GITHUB)];
    leaver.groups = ['acme'];
    const asked = postern.emulator.requests.length;
    await postern.runJobs('queue_group_checks');
    expect(await tool.next(left)).toMatchObject({ groups: BOTH });
    expect(postern.emulator.requests).toHaveLength(asked);

    await anHourLater();
    expect(await tool.next(left)).toBeNull();
    expect(await tool.next(stayed)).toMatchObject({ groups: BOTH });
    expect((await tool.events('user.groups_changed'))[0]).toMatchObject({
      actor: { type: 'SYSTEM' },
      data: { user_id: left.userId, groups: ['github:acme'], added: [], removed: [TEAM] },
    });
  });

  test('keeps their sessions if something else admits them, and can rejoin', async () => {
    const tool = await createTool(postern, TEAM, '@example.com');
    const who = member();
    const session = await tool.login(who, GITHUB);
    who.groups = [];
    expect(await tool.recheck(session.userId)).toEqual({ user: { groups: [] }, errors: [] });
    expect(await tool.next(session)).toMatchObject({ groups: [] });
    who.groups = ['acme/platform'];
    await anHourLater();
    expect(await tool.next(session)).toMatchObject({ groups: BOTH });
  });

  test('and tries to sign in ends their own earlier sessions', async () => {
    const tool = await createTool(postern, TEAM);
    const who = member();
    const session = await tool.login(who, GITHUB);
    expect(await tool.refusal({ ...who, groups: [] })).toBe('ACCOUNT_NOT_ALLOWED');
    expect(await tool.next(session)).toBeNull();
  });

  test('while signed out is not asked about, and brings no old group into a later login', async () => {
    const tool = await createTool(postern);
    const who = member();
    const { userId } = await tool.login(who, GITHUB);
    await postern.admin.mutate(`endUserSessions(userId: "${userId}")`);
    who.groups = [];
    await anHourLater();
    expect(await tool.user(userId)).toEqual({ groups: BOTH });
    expect((await tool.login(person({ email: who.email }), GOOGLE)).claims).toMatchObject({
      sub: userId,
      groups: [],
    });
  });
});

describe('an outage', () => {
  test.each(OUTAGES)('with %s admits nobody and ends no session', async (_, answer) => {
    const tool = await createTool(postern, TEAM);
    const who = member();
    const session = await tool.login(who, GITHUB);
    const atGoogle = person({ email: who.email });
    const restore = answering('api.github.com/user/teams', answer);

    expect(await tool.refusal(member())).toMatch(/^PROVIDER_(UNAVAILABLE|ERROR)$/);
    expect(await tool.refusal(who)).toMatch(/^PROVIDER_(UNAVAILABLE|ERROR)$/);
    expect(await tool.refusal(atGoogle, GOOGLE)).toBe('PROVIDER_UNAVAILABLE');
    expect(await tool.userCount()).toBe(1);
    expect((await tool.recheck(session.userId)).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
    await anHourLater();
    expect(await tool.next(session)).toMatchObject({ groups: BOTH });

    restore();
    who.groups = [];
    await anHourLater(0.25);
    expect(await tool.next(session)).toBeNull();
  });

  test('of the token endpoint ends no session, however long it lasts', async () => {
    const tool = await createTool(postern, TEAM);
    const session = await tool.login(member(), GITHUB);
    const restore = answering('github.com/login/oauth/access_token', { status: 502, body: 'down' });
    await postern.advance(9 * HOUR);
    for (let tries = 0; tries < 4; tries++)
      expect((await tool.recheck(session.userId)).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
    restore();
    expect(await tool.recheck(session.userId)).toEqual({ user: { groups: BOTH }, errors: [] });
    expect(await tool.next(session)).toMatchObject({ groups: BOTH });
  });

  test('that is only slow does not hold up a login that needs no group', async () => {
    const tool = await createTool(postern);
    const who = member();
    await tool.login(who, GITHUB);
    await postern.advance(HOUR);
    let release: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    afterTest(postern.emulator.intercept('api.github.com', () => held));
    expect((await tool.login(person({ email: who.email }), GOOGLE)).claims.groups).toEqual(BOTH);
    release();
  });

  test('is none if it lasts a day and is about one person', async () => {
    const tool = await createTool(postern, TEAM);
    const [gone, colleague] = [member(), member()];
    const [silent, answered] = [await tool.login(gone, GITHUB), await tool.login(colleague, GITHUB)];
    const restore = answering('github.com', { status: 500, body: { error: 'invalid_request' } });
    await anHourLater(25);
    expect(await tool.next(silent)).not.toBeNull();

    restore();
    await tool.recheck(answered.userId);
    answering('github.com', { status: 500, body: { error: 'invalid_request' } });
    await tool.recheck(silent.userId);
    await tool.recheck(answered.userId);
    expect(await tool.next(silent)).toBeNull();
    expect(await tool.next(answered)).not.toBeNull();
  });

  test('leaves old groups to a live session, and gives none to someone without', async () => {
    const tool = await createTool(postern);
    const [present, absent] = [member(), member()];
    await tool.login(present, GITHUB);
    await postern.admin.mutate(`endUserSessions(userId: "${(await tool.login(absent, GITHUB)).userId}")`);
    answering('api.github.com', { status: 503, body: 'down' });
    await postern.advance(HOUR);
    const { users } = await tool.read('users { nodes { id } }');
    for (const { id } of users.nodes) await tool.recheck(id);
    expect((await tool.login(person({ email: present.email }), GOOGLE)).claims.groups).toEqual(BOTH);
    expect((await tool.login(person({ email: absent.email }), GOOGLE)).claims.groups).toEqual([]);
  });
});

describe('groups that nothing can confirm are dropped', () => {
  type Case = { connectionId: string; configId: string; subject: string; userId: string };
  test.each<[string, (of: Case) => Promise<unknown>]>([
    [
      'the person removed the app',
      ({ subject, userId }) => {
        postern.emulator.endGrants(subject);
        return postern.admin.mutate(`recheckUser(id: "${userId}")`);
      },
    ],
    ['the connection is revoked', (of) => postern.admin.mutate(`revokeConnection(id: "${of.connectionId}")`)],
    [
      'the connection is unlinked',
      (of) => postern.admin.mutate(`unlinkConnection(id: "${of.connectionId}")`),
    ],
    ['the provider is deleted', (of) => postern.admin.mutate(`deleteProvider(id: "${of.configId}")`)],
  ])('%s', async (_, act) => {
    const tool = await createTool(postern, TEAM);
    const who = member();
    const { userId } = await tool.login(who, GITHUB);
    const [connection] = await tool.connectionsOf(userId);
    expect(connection.groups).toEqual(BOTH);
    const session = await tool.login(person({ email: who.email }), GOOGLE);
    const configId = (await tool.config('github')).id;

    expect(await act({ connectionId: connection.id, configId, subject: who.subject, userId })).toEqual({
      errors: [],
    });
    expect(await tool.user(userId)).toEqual({ groups: [] });
    expect(await tool.next(session)).toBeNull();
  });

  test('another refresh finds the grant dead', async () => {
    const tool = await createTool(postern, TEAM);
    await tool.reconfigure('github', { keep_tokens_fresh: true });
    const who = member();
    const session = await tool.login(who, { ...GITHUB, approval: { expiresIn: 120 } });
    postern.emulator.endGrants(who.subject);
    await postern.advance(100);
    await postern.runJobs('keep_tokens_fresh');
    expect(await tool.next(session)).toBeNull();
  });

  test('the token has expired, and there is no refresh token', async () => {
    const tool = await createTool(postern, TEAM);
    const session = await tool.login(member(), {
      ...GITHUB,
      approval: { expiresIn: 600, refreshToken: false },
    });
    await anHourLater();
    expect(await tool.next(session)).toBeNull();
  });
});

test('a check leaves alone a token that the application may hold, and renews one that was refused', async () => {
  const tool = await createTool(postern, TEAM);
  const { userId } = await tool.login(member(), GITHUB);
  await tool.recheck(userId);
  expect(await tool.events('connection.refreshed')).toEqual([]);

  const restore = postern.emulator.intercept('api.github.com/user/orgs', () => {
    restore();
    return { status: 401, body: { message: 'Bad credentials' } };
  });
  expect((await tool.recheck(userId)).user.groups).toEqual(BOTH);
  expect(await tool.events('connection.refreshed')).toHaveLength(1);
});

test('a slow check does not undo what a later one found', async () => {
  const tool = await createTool(postern);
  const who = member();
  const { userId } = await tool.login(who, GITHUB);
  let slowCheck: Promise<unknown>;
  const release = await new Promise<() => void>((arrived) => {
    const restore = postern.emulator.intercept('api.github.com/user/teams', async (_, usual) => {
      restore();
      const answer = await usual();
      await new Promise<void>(arrived);
      return answer;
    });
    slowCheck = tool.recheck(userId);
  });
  who.groups = [];
  await postern.advance(1);
  await tool.recheck(userId);
  release();
  await slowCheck;
  expect(await tool.user(userId)).toEqual({ groups: [] });
});
