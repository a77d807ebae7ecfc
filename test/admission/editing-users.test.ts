import { decodeJwt } from 'jose';
import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { createTool, GITHUB, member, type Tool } from './tool.js';

const postern = usePostern();
let tool: Tool;
beforeEach(async () => void (tool = await createTool(postern)));

const withHandle = (login: string) => person({ claims: { login } });
const usernameOf = async (who: ReturnType<typeof person>, options = GITHUB) =>
  decodeJwt((await tool.login(who, options)).id_token).preferred_username as string;
const found = async (search: string) =>
  (await tool.read(`users(search: ${JSON.stringify(search)}) { nodes { id } }`)).users.nodes.map(
    ({ id }) => id,
  );

describe('updateUser', () => {
  test('sets a name and a picture that no provider overwrites, until they are cleared', async () => {
    const who = person({ avatarUrl: 'https://example.com/theirs.png' });
    const { userId } = await tool.login(who);
    const ours = { name: 'Dr Okafor', avatarUrl: 'https://example.com/ours.png' };
    await tool.updateUser(userId, ours);
    await tool.login({ ...who, name: 'Mira New' });
    await tool.login(person({ email: who.email }), GITHUB);
    expect(await tool.user(userId, 'name avatarUrl')).toEqual(ours);
    expect(await tool.events('user.updated')).toMatchObject([
      { actor: { type: 'ADMIN' }, data: { changed: ['name', 'avatar_url'], name: 'Dr Okafor' } },
    ]);

    await tool.updateUser(userId, { name: null });
    await tool.login(who);
    expect(await tool.user(userId, 'name avatarUrl')).toEqual({ ...ours, name: who.name });
  });

  test('reports every mistake, and changes nothing', async () => {
    const { userId } = await tool.login();
    const input = { name: 'a\nb', avatarUrl: 'javascript:alert(1)', username: 'mіra', externalId: 'fine' };
    expect((await tool.updateUser(userId, input)).errors.map(({ field }) => field)).toEqual([
      'name',
      'avatarUrl',
      'username',
    ]);
    expect((await tool.updateUser(userId, { username: null })).errors).toMatchObject([{ field: 'username' }]);
    expect(await tool.user(userId, 'externalId')).toEqual({ externalId: null });
  });

  test('keeps external ids and usernames unique in the application, also in a race, and searchable', async () => {
    const [first, second] = [(await tool.login()).userId, (await tool.login()).userId];
    const racing = await Promise.all(
      [first, second].map((id) => tool.updateUser(id, { externalId: 'Crm|7' })),
    );
    expect(racing.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'CONFLICT', field: 'externalId' }]);
    expect(await found('Crm|7')).toEqual(racing.flatMap(({ user }) => user?.id ?? []));

    await tool.updateUser(first, { username: 'Ada.L' });
    expect((await tool.updateUser(second, { username: 'ada.l' })).errors).toMatchObject([
      { code: 'CONFLICT', field: 'username' },
    ]);
    expect((await tool.updateUser(first, { username: 'ADA.L' })).errors).toEqual([]);
    expect(await found('ada.')).toEqual([first]);

    const other = await createTool(postern);
    expect(
      (await other.updateUser((await other.login()).userId, { externalId: 'Crm|7', username: 'ada.l' }))
        .errors,
    ).toEqual([]);
  });

  test('shows nothing of the user to a key that may not read', async () => {
    const { userId } = await tool.login(member(), GITHUB);
    const key = await tool.keyClient('configure');
    const { user } = await key.mutate(
      `updateUser(id: "${userId}", input: { externalId: "7", claims: { plan: "pro" } })`,
      'user { username externalId claims groups }',
    );
    expect(user).toEqual({ username: null, externalId: null, claims: {}, groups: [] });
  });
});

test('a merge fills what is empty, and brings the groups along', async () => {
  const [target, source] = [
    (await tool.login(person({ name: null }))).userId,
    (await tool.login(member(), GITHUB)).userId,
  ];
  await tool.updateUser(source, { name: 'Set', externalId: '7', claims: { plan: 'pro' } });
  const { user } = await postern.admin.mutate(
    `mergeUsers(sourceId: "${source}", targetId: "${target}")`,
    'user { name isNamePinned externalId claims groups }',
  );
  expect(user).toEqual({
    name: 'Set',
    isNamePinned: true,
    externalId: '7',
    claims: { plan: 'pro' },
    groups: ['github:acme', 'github:acme/platform'],
  });
});

test('a merge joins claims by name and keeps the later login, or is refused if the claims do not fit', async () => {
  const [target, source] = [(await tool.login()).userId, (await tool.login()).userId];
  const merge = () =>
    postern.admin.mutate(
      `mergeUsers(sourceId: "${source}", targetId: "${target}")`,
      'user { claims lastLoginAt }',
    );
  await tool.updateUser(target, { claims: { plan: 'pro', a: 'a'.repeat(3000) } });
  await tool.updateUser(source, { claims: { b: 'b'.repeat(3000) } });
  expect((await merge()).errors).toMatchObject([
    { code: 'CONFLICT', message: expect.stringContaining('4096') },
  ]);

  await tool.updateUser(target, { claims: { plan: 'pro', roles: ['editor'] } });
  await tool.updateUser(source, { claims: { plan: 'free', tenant: 'acme' } });
  const { lastLoginAt } = await tool.user(source, 'lastLoginAt');
  expect((await merge()).user).toEqual({
    claims: { plan: 'pro', roles: ['editor'], tenant: 'acme' },
    lastLoginAt,
  });
});

test('given and family names follow the provider that gives the name', async () => {
  const who = person({ claims: { given_name: 'Mira', family_name: 'Okafor' } });
  const { id_token, userId } = await tool.login(who);
  expect(decodeJwt(id_token)).toMatchObject({ given_name: 'Mira', family_name: 'Okafor' });
  await tool.configure('gitlab');
  await tool.login(person({ email: who.email, claims: { given_name: 'M.' } }), { provider: 'gitlab' });
  await tool.login({ ...who, claims: {} });
  expect(await tool.user(userId, 'givenName familyName')).toEqual({
    givenName: 'Mira',
    familyName: 'Okafor',
  });
  await tool.login({ ...who, claims: { given_name: 'Mira' } });
  expect(await tool.user(userId, 'givenName familyName')).toEqual({ givenName: 'Mira', familyName: null });
});

describe('a username', () => {
  const GOOGLE = { ...GITHUB, provider: 'google' };

  test('is made once, from the handle, else the address, else from nothing', async () => {
    const who = withHandle('Octo-Cat');
    expect(await usernameOf(who)).toBe('Octo-Cat');
    expect(await usernameOf({ ...who, claims: { login: 'renamed' } })).toBe('Octo-Cat');
    expect(await usernameOf(person({ email: 'ada.l+shop@example.com' }), GOOGLE)).toBe('ada.l');
    expect(await usernameOf(person({ email: null }), GOOGLE)).toMatch(/^user-\d+$/);
    expect(await usernameOf(withHandle('Admin'))).toMatch(/^Admin-\d+$/);
  });

  test('is unique in any letter case, also among logins at the same moment', async () => {
    const names = await Promise.all(
      Array.from({ length: 12 }, (_, index) => usernameOf(withHandle(index % 2 ? 'mira' : 'MIRA'))),
    );
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(12);
    expect(names.filter((name) => /^mira$/i.test(name))).toHaveLength(1);
  });

  test.each<[string, (id: string) => Promise<{ errors: unknown[] }>]>([
    ['deleted', (id) => postern.admin.mutate(`deleteUser(id: "${id}")`)],
    ['renamed', (id) => tool.updateUser(id, { username: id })],
    [
      'merged away',
      async (id) =>
        postern.admin.mutate(`mergeUsers(sourceId: "${id}", targetId: "${(await tool.login()).userId}")`),
    ],
  ])('of someone who was %s passes on only by an admin’s hand', async (_, lose) => {
    expect((await lose((await tool.login(withHandle('Lumen'), GITHUB)).userId)).errors).toEqual([]);
    const later = await tool.login(withHandle('lumen'), GITHUB);
    expect(decodeJwt(later.id_token).preferred_username).toMatch(/^lumen-\d+$/);
    expect((await tool.updateUser(later.userId, { username: 'Lumen' })).errors).toEqual([]);
    expect((await lose(later.userId)).errors).toEqual([]);
  });

  test('goes with its user, as do their groups, and only the last event keeps the external id', async () => {
    const { userId } = await tool.login(member({ claims: { login: 'rare-handle' } }), GITHUB);
    await tool.updateUser(userId, { externalId: 'rare-id' });
    await postern.admin.mutate(`deleteUser(id: "${userId}")`);
    expect((await postern.dump()).match(/.*(rare-handle|rare-id).*/g)).toEqual([
      expect.stringMatching(/user.deleted(?!.*rare-handle)/),
    ]);
    expect(JSON.stringify(await tool.events('user.groups_changed'))).not.toContain('acme');
  });
});
