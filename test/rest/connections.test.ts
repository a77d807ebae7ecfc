import { person, type TestApplication } from '../support/application.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const subjects = Array.from({ length: 17 }, (_, index) => String(1000 + index));
let application: TestApplication;

beforeAll(async () => {
  application = await postern.createApplication();
  for (const subject of subjects) {
    await application.login(person({ subject }), { provider: subject === '1000' ? 'github' : 'google' });
  }
});
const list = async (query = '') =>
  (await postern.admin.rest('GET', `${application.path}/connections${query}`)).body;

test('connections come newest first, 15 a page, with links and meta', async () => {
  const path = `${postern.apiUrl}/api/dashboard${application.path}/connections`;
  const page = (number: number) => `${path}?per_page=15&page=${number}`;
  const { data, links, meta } = await list();
  expect(data.map((it: { provider_user_id: string }) => it.provider_user_id)).toEqual(
    subjects.toReversed().slice(0, 15),
  );
  expect(links).toEqual({ first: page(1), last: page(2), prev: null, next: page(2) });
  expect(meta).toEqual({ current_page: 1, last_page: 2, per_page: 15, total: 17, from: 1, to: 15, path });
  expect(await list('?page=2')).toMatchObject({
    links: { prev: page(1), next: null },
    meta: { from: 16, to: 17 },
  });
  expect(await list('?page=3')).toMatchObject({ data: [], meta: { from: null, to: null } });
  expect((await list('?per_page=500')).meta.per_page).toBe(100);
});

test('a connection shows its profile and never a token', async () => {
  const { data, links } = await list('?provider=GitHub&status=active&user_id=');
  expect(links.first).toContain('status=active&provider=GitHub');
  expect(data).toEqual([
    {
      id: expect.any(String),
      user_id: expect.any(String),
      groups: [],
      provider: { identifier: 'github', name: 'GitHub', logo_url: expect.any(String) },
      provider_user_id: '1000',
      provider_user_info: { email: expect.stringContaining('@'), name: 'Mira Okafor', avatar: null },
      status: 'active',
      token_type: 'Bearer',
      scopes: ['read:user', 'user:email'],
      expires_at: null,
      failed_refresh_count: 0,
      revoked_at: null,
      revocation_status: null,
      created_at: expect.any(String),
      updated_at: expect.any(String),
    },
  ]);
});

test.each(['page=0', 'per_page=x', 'status=gone', 'user_id=7', 'page=1&page=2'])(
  '?%s is refused by name',
  async (query) => {
    expect(Object.keys((await list(`?${query}`)).error.details)).toEqual([query.split('=')[0]]);
  },
);

test('cursors walk the whole list once, whatever is added meanwhile', async () => {
  const seen: string[] = [];
  let after = 'null';
  for (let hasNextPage = true; hasNextPage;) {
    const selection = 'edges { node { providerUserId } } pageInfo { hasNextPage endCursor }';
    const { edges, pageInfo } = (
      await application.read(`connections(first: 7, after: ${after}) { ${selection} }`)
    ).connections;
    seen.push(...edges.map(({ node }: { node: { providerUserId: string } }) => node.providerUserId));
    [hasNextPage, after] = [pageInfo.hasNextPage, JSON.stringify(pageInfo.endCursor)];
    await application.login();
  }
  expect(seen).toEqual(subjects.toReversed());
  await expect(application.read('connections(first: 101) { totalCount }')).rejects.toThrow('from 0 to 100');
  await expect(application.read('connections(after: "x") { totalCount }')).rejects.toThrow('cursor');
});

test('revoking ends that connection’s sessions alone, can be repeated, and a login revives it', async () => {
  const who = person();
  const [google, github] = [
    await application.login(who),
    await application.login(who, { provider: 'github' }),
  ];
  const [{ id }] = (await list(`?user_id=${google.userId}&provider=google`)).data;
  const revoke = () => postern.admin.data('POST', `${application.path}/connections/${id}/revoke`);
  const revoked = await revoke();
  expect(revoked).toMatchObject({ id, status: 'revoked', revoked_at: expect.any(String) });
  expect((await revoke()).revoked_at).toBe(revoked.revoked_at);
  expect(await application.events('connection.revoked')).toHaveLength(1);
  expect((await list('?status=revoked')).data).toMatchObject([{ id }]);
  expect((await application.refresh(google.refresh_token)).status).toBe(400);
  expect((await application.refresh(github.refresh_token)).status).toBe(200);
  await application.login(who);
  expect((await list('?status=revoked')).data).toEqual([]);
});
