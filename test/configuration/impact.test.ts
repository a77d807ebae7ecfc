// Each count of a plan is compared with what has happened once the change and its jobs are done.
import { createTool, GITHUB, member, TEAM, type Tool } from '../admission/tool.js';
import { addResource, Agent } from '../resources/agent.js';
import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { apply } from './applying.js';

const postern = usePostern();
const GOOGLE_ONLY = [{ providerId: 'google' }];

async function censusOf(tool: Tool) {
  const { users } = await tool.read(
    'users(first: 100) { nodes { sessions { totalCount } connections { status } } }',
  );
  return {
    sessions: users.nodes.reduce((sum, { sessions }) => sum + sessions.totalCount, 0),
    revoked: users.nodes
      .flatMap(({ connections }) => connections)
      .filter(({ status }) => status === 'REVOKED').length,
  };
}

async function expectImpact(tool: Tool, changes: object, expected: object) {
  const [entry, before] = [{ id: tool.id, ...changes }, await censusOf(tool)];
  const { impact } = await apply(postern.admin, entry, { prune: true, dryRun: true });
  expect(impact).toEqual({
    lockedOutUsers: 0,
    usersWithoutProvider: 0,
    endedSessions: 0,
    revokedConnections: 0,
    ...expected,
  });
  expect(await censusOf(tool)).toEqual(before);
  expect((await apply(postern.admin, entry, { prune: true })).impact).toEqual(impact);
  await postern.runJobs();
  expect(await censusOf(tool)).toEqual({
    sessions: before.sessions - impact.endedSessions,
    revoked: before.revoked + impact.revokedConnections,
  });
}

test('a narrower allowlist, a pruned provider and a pruned client count each user and session once', async () => {
  const tool = await createTool(postern, TEAM, '@example.com', '@contractor.example');
  const phone = await tool.addClient();
  const [hitThrice, contractor, both] = [
    member({ email: 'a@elsewhere.example' }),
    person({ email: 'b@contractor.example' }),
    person(),
  ];
  await phone.login(hitThrice, GITHUB);
  await tool.login(contractor);
  await tool.login(both, GITHUB);
  const kept = await tool.login(both);
  await phone.login();
  await expectImpact(
    tool,
    { allowlist: ['@example.com'], providers: GOOGLE_ONLY, clients: [] },
    { lockedOutUsers: 2, usersWithoutProvider: 1, endedSessions: 4, revokedConnections: 2 },
  );
  expect(await tool.refusal(contractor, { ...GITHUB, provider: 'google' })).toBe('ACCOUNT_NOT_ALLOWED');
  expect(await tool.next(kept)).not.toBeNull();
});

test('a user who loses a group and gains an entry in the same file stays signed in', async () => {
  const tool = await createTool(postern, TEAM);
  const stays = await tool.login(member(), GITHUB);
  await tool.login(member({ email: 'c@elsewhere.example' }), GITHUB);
  const providers = [...GOOGLE_ONLY, { providerId: 'github', groups: [] }];
  await expectImpact(
    tool,
    { allowlist: ['@example.com'], providers },
    { lockedOutUsers: 1, endedSessions: 1 },
  );
  expect(await tool.next(stays)).not.toBeNull();
});

test('two providers that each lose trust lock out a user whom either would have admitted', async () => {
  const [tool, who] = [await createTool(postern, '@example.com'), person()];
  await tool.login(who);
  await tool.login(who, GITHUB);
  const providers = [
    { providerId: 'google', trustEmail: false },
    { providerId: 'github', emailDomains: ['other.example'] },
  ];
  await expectImpact(tool, { providers }, { lockedOutUsers: 1, endedSessions: 2 });
});

test('a disabled provider leaves users without one, and ends nothing', async () => {
  const tool = await createTool(postern);
  await tool.login();
  await tool.login(person(), GITHUB);
  await expectImpact(
    tool,
    { providers: [...GOOGLE_ONLY, { providerId: 'github', isEnabled: false }] },
    { usersWithoutProvider: 1 },
  );
});

test('closing a resource ends the sessions of outside clients, which are never pruned, and pruning it ends the rest', async () => {
  const tool = await createTool(postern);
  const resource = await addResource(tool, { providers: [] });
  await (await Agent.register(resource)).login();
  await tool.login(person(), { parameters: { resource: resource.url } });
  await tool.login();
  await expectImpact(
    tool,
    { clients: [], resources: [{ url: resource.url, allowOutsideClients: false }] },
    { endedSessions: 1 },
  );
  await expectImpact(tool, { resources: [] }, { endedSessions: 1 });
  expect((await tool.read('outsideClients { totalCount }')).outsideClients.totalCount).toBe(1);
});

test.each(['refreshTokenTtl', 'sessionMaxAge'])(
  'a shorter %s ends the sessions that are past it',
  async (lifetime) => {
    const tool = await createTool(postern);
    await tool.login();
    await postern.advance(600);
    await tool.login();
    await expectImpact(tool, { [lifetime]: 300 }, { endedSessions: 1 });
  },
);
