// What a file may do beyond the right to configure, which test/access/rights.test.ts covers.
import { randomUUID } from 'node:crypto';
import { parse } from 'graphql';
import { estimate } from '../../src/api/graphql/limits/cost.js';
import { schema } from '../../src/api/graphql/schema.js';
import { readSettings } from '../../src/platform/settings/settings.js';
import { afterTest } from '../platform/fixtures.js';
import { TestApplication } from '../support/application.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { launchPostern, SECRET, usePostern } from '../support/postern.js';
import {
  apply,
  entryOf,
  exportOf,
  fileOf,
  management,
  MANAGEMENT_KEY,
  newApplication,
  newSecret,
  tryApply,
} from './applying.js';

const SECOND_KEY = newSecret();
const postern = usePostern({ POSTERN_MANAGEMENT_KEY: `${MANAGEMENT_KEY}, ${SECOND_KEY}` });

const codeOf = async (...parameters: Parameters<typeof tryApply>) =>
  (await tryApply(...parameters)).errors[0]?.code ?? 'allowed';

test.each([false, true])(
  'a key and an admin can do only what their mutations could (dry run: %s)',
  async (dryRun) => {
    const shop = await postern.createApplication();
    const [reader, key, admin] = [
      await shop.keyClient('read'),
      await shop.keyClient('read', 'configure'),
      await shop.memberClient('ADMIN'),
    ];
    const attempt = (caller: DashboardClient, changes: object, prune = false) =>
      codeOf(caller, { id: shop.id, ...changes }, { dryRun, prune });
    const vault = {
      resources: [{ url: `https://api.example.com/${randomUUID()}`, name: 'Notes', providers: ['google'] }],
    };

    expect(await attempt(reader, { providers: [{ providerId: 'google', clientSecret: 'a guess' }] })).toBe(
      'FORBIDDEN',
    );
    expect(await attempt(key, vault)).toBe('FORBIDDEN');
    expect(await attempt(admin, vault)).toBe('allowed');
    expect(await attempt(key, { resources: [{ ...vault.resources[0], secret: newSecret() }] })).toBe(
      'FORBIDDEN',
    );
    for (const caller of [key, admin]) {
      expect(await attempt(caller, { apiKeys: [{ name: 'Mine', scopes: ['PROVIDER_TOKENS'] }] })).toBe(
        'FORBIDDEN',
      );
      expect(await attempt(caller, { apiKeys: [] })).toBe('FORBIDDEN');
      expect(await attempt(caller, { owners: [admin.account.email] })).toBe('FORBIDDEN');
      expect(await attempt(caller, { owners: [] }, true)).toBe('FORBIDDEN');
      const exported = await exportOf(caller, shop.id);
      expect(exported).not.toContain('apiKeys');
      expect((await apply(caller, exported, { dryRun, prune: true })).changes).toEqual([]);
    }
  },
);

test('a key that may not read gets no counts, and can neither prune nor test who the owners are', async () => {
  const shop = await postern.createApplication();
  const key = await shop.keyClient('configure');
  expect(await apply(key, { id: shop.id, allowlist: ['@example.com'] })).toMatchObject({
    impact: null,
  });
  expect(await codeOf(key, { id: shop.id, providers: [] }, { prune: true })).toBe('FORBIDDEN');
  expect(await codeOf(key, { id: shop.id, owners: ['root@example.com'] })).toBe('FORBIDDEN');
});

test('a key cannot create an application, or tell another one from a missing one', async () => {
  const [shop, other] = [await postern.createApplication({}, []), await postern.createApplication({}, [])];
  const key = await shop.keyClient('read', 'configure');
  const refused = await tryApply(key, newApplication());
  expect(refused.errors).toMatchObject([{ code: 'NOT_FOUND' }]);
  expect(await tryApply(key, newApplication({ id: other.id }))).toEqual(refused);
});

describe('owners', () => {
  test('an owner can promote a member and hand over, but cannot add a stranger or leave nobody', async () => {
    const shop = await postern.createApplication({}, []);
    const viewer = await shop.memberClient('VIEWER');
    const outsider = await (await postern.createApplication({}, [])).memberClient('VIEWER');
    for (const email of [outsider.account.email, 'nobody@example.com'])
      expect(await codeOf(postern.admin, newApplication({ owners: [email] }))).toBe('FORBIDDEN');
    expect(await codeOf(management(postern), { id: shop.id, owners: [] }, { prune: true })).toBe('CONFLICT');
    const waiting = await apply(
      management(postern),
      { id: shop.id, owners: ['nobody@example.com'] },
      { prune: true },
    );
    expect(waiting.lines).toEqual(['CREATE OWNER nobody@example.com']);
    await apply(postern.admin, { id: shop.id, owners: [viewer.account.email] }, { prune: true });
    expect((await entryOf(viewer, shop.id)).owners).toEqual([viewer.account.email]);
    expect(await postern.admin.query(`{ application(id: "${shop.id}") { id } }`)).toBeNull();
  });

  test('whoever takes a reserved address through an invitation does not become an owner', async () => {
    const [manager, email] = [management(postern), `${randomUUID()}@example.com`];
    const entry = newApplication({ owners: ['root@example.com', email] });
    expect((await apply(manager, entry)).warnings).toEqual([expect.stringContaining(email)]);
    const { url } = await manager.mutate(
      `inviteMember(applicationId: "${entry.id}", input: { role: VIEWER })`,
      'url',
    );
    const account = `{ email: "${email}", password: "another long password" }`;
    await new DashboardClient(postern.apiUrl).mutate(
      `acceptInvitation(token: "${url.split('=')[1]}", account: ${account})`,
    );

    expect((await apply(manager, entry)).changes).toEqual([]);
    const { members } = await new TestApplication(postern, entry.id).read('members { id role }');
    expect(members).toMatchObject([{ role: 'OWNER' }, { role: 'VIEWER' }]);
    const next = newApplication({ owners: [email] });
    expect((await apply(manager, next)).warnings).toEqual([expect.stringContaining('not yet an owner')]);
    expect(
      (await new TestApplication({ ...postern, admin: manager }, next.id).read('members { id }')).members,
    ).toEqual([]);
    expect((await apply(manager, { ...next, owners: [] }, { prune: true })).lines).toEqual([
      `DELETE OWNER ${email}`,
    ]);

    // Once an owner has promoted them, nothing is reserved any more, so the file notices a demotion.
    for (const role of ['OWNER', 'VIEWER'])
      await manager.mutate(`changeMemberRole(id: "${members[1].id}", role: ${role})`);
    expect((await apply(manager, entry)).lines).toEqual([`CREATE OWNER ${email}`]);
  });

  test('the first admin, if the management key invites them, gets only the invitation’s role', async () => {
    const empty = await launchPostern({
      POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY,
      POSTERN_ADMIN_EMAIL: undefined,
      POSTERN_ADMIN_PASSWORD: undefined,
    });
    afterTest(empty.stop);
    const [manager, shop] = [management(empty), newApplication()];
    await apply(manager, fileOf(shop, newApplication()));
    const viewer = await new TestApplication({ ...empty, admin: manager }, shop.id).memberClient('VIEWER');
    expect(await viewer.data('GET', '/applications')).toMatchObject([{ id: shop.id, role: 'viewer' }]);
  });
});

test('a key that may not configure is refused before its file is read', async () => {
  const reader = await (await postern.createApplication({}, [])).keyClient('read');
  expect(await codeOf(reader, ']]]')).toBe('FORBIDDEN');
});

test('a long file costs more, so that its sender pauses after it', () => {
  const operation = parse('mutation ($file: String!) { applyConfiguration(document: $file) { __typename } }');
  const costOf = (length: number) => estimate(schema, operation, { file: '#'.repeat(length) }).cost;
  expect([0, 100_000, 1_000_000].map(costOf)).toEqual([5001, 15_001, 30_001]);
});

describe('the management key', () => {
  test('the audit log tells keys apart without showing them, and a key that is removed stops working', async () => {
    const shop = await postern.createApplication({}, []);
    const second = new DashboardClient(postern.apiUrl, SECOND_KEY);
    await apply(management(postern), { id: shop.id, name: 'One' });
    await second.data('PUT', shop.path, { name: 'Two' });
    const actors = (await shop.events('application.updated')).map(({ actor }) => actor).reverse();
    const { fingerprints } = JSON.parse(postern.logLines.find((line) => line.includes('fingerprints'))!);
    expect(actors).toMatchObject(fingerprints.map((name) => ({ type: 'MANAGEMENT_KEY', name })));
    expect(new Set(fingerprints).size).toBe(2);
    expect((await postern.dump()) + postern.logLines.join()).not.toMatch(
      new RegExp(`${MANAGEMENT_KEY}|${SECOND_KEY}`),
    );

    await postern.restart({ POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY });
    expect((await second.rest('GET', shop.path)).status).toBe(401);
    expect((await management(postern).rest('GET', shop.path)).status).toBe(200);
  });

  test('does not reach into a deleted application', async () => {
    const shop = await postern.createApplication({}, []);
    const { id } = await postern.admin.data('POST', `${shop.path}/api-keys`, {
      name: 'Key',
      scopes: ['read'],
    });
    await management(postern).data('DELETE', shop.path);
    expect((await management(postern).mutate(`deleteApiKey(id: "${id}")`)).errors).toMatchObject([
      { code: 'NOT_FOUND' },
    ]);
    expect(await management(postern).data('GET', '/applications')).not.toContainEqual(
      expect.objectContaining({ id: shop.id }),
    );
  });

  test.each([
    ['short', /at least 32/],
    [`${MANAGEMENT_KEY},${'ab'.repeat(16)}`, /too repetitive/],
    [SECRET, /must differ/],
  ])('%s is refused as one', (POSTERN_MANAGEMENT_KEY, message) => {
    expect(() => readSettings({ POSTERN_SECRET: SECRET, POSTERN_MANAGEMENT_KEY }, 'serve')).toThrow(message);
  });
});
