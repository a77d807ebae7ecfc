// Each forecast is compared with what the change then does.
import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { createTool, GITHUB, GOOGLE, member, TEAM, type Tool } from './tool.js';

const postern = usePostern();
const IMPACT = '{ affectedConnections endedSessions lockedOutUsers usersWithoutProvider }';
const NOBODY = { affectedConnections: 0, endedSessions: 0, lockedOutUsers: 0, usersWithoutProvider: 0 };

async function forecast(tool: Tool, field: string, slug = 'github') {
  const { providerConfigs } = await tool.read(`providerConfigs { slug impact: ${field} ${IMPACT} }`);
  return providerConfigs.find((config) => config.slug === slug).impact;
}

async function sessionsEndedBy(tool: Tool, change: () => Promise<unknown>) {
  const count = async () =>
    (await tool.read('clients { sessions { totalCount } }')).clients[0].sessions.totalCount;
  const before = await count();
  await change();
  await postern.runJobs();
  return before - (await count());
}

/** Two users whom only the team admits, one whom only GitHub's email admits, and one who has both providers' emails. */
async function populate() {
  const tool = await createTool(postern, TEAM, '@staff.example');
  await tool.login(member(), GITHUB);
  const linked = member();
  await tool.login(linked, GITHUB);
  await tool.login(person({ email: linked.email }), GOOGLE);
  await tool.login(person({ email: 'one@staff.example' }), GITHUB);
  await tool.login(person({ email: 'both@staff.example' }), GITHUB);
  await tool.login(person({ email: 'both@staff.example' }), GOOGLE);
  return tool;
}

test('deleting a provider ends its sessions, and those of users whom only its groups admit', async () => {
  const tool = await populate();
  const impact = await forecast(tool, 'impactOfDeletion');
  expect(impact).toEqual({
    affectedConnections: 4,
    endedSessions: 5,
    lockedOutUsers: 2,
    usersWithoutProvider: 2,
  });
  const { id } = await tool.config('github');
  expect(await sessionsEndedBy(tool, () => postern.admin.mutate(`deleteProvider(id: "${id}")`))).toBe(5);
  expect(await tool.events('connection.revoked')).toHaveLength(4);
  expect(await forecast(tool, 'impactOfDeletion', 'google')).toMatchObject({ usersWithoutProvider: 2 });
});

test('distrusting its emails locks out only those whom nothing else admits', async () => {
  const tool = await populate();
  expect(await forecast(tool, 'impactOfUpdate(trustEmail: true)')).toEqual(NOBODY);
  expect(await forecast(tool, 'impactOfUpdate')).toEqual(NOBODY);
  const impact = await forecast(tool, 'impactOfUpdate(trustEmail: false)');
  expect(impact).toEqual({ ...NOBODY, affectedConnections: 4, endedSessions: 1, lockedOutUsers: 1 });
  expect(await sessionsEndedBy(tool, () => tool.reconfigure('github', { trust_email: false }))).toBe(1);
});

test('removing a group counts its members, however the kept groups are typed', async () => {
  const tool = await populate();
  const { id } = await tool.config('github');
  const impactOf = async (groups: string) =>
    (await tool.read(`providerConfig(id: "${id}") { impactOfUpdate(groups: [${groups}]) ${IMPACT} }`))
      .providerConfig.impactOfUpdate;
  expect(await impactOf('"ACME", " Acme/Platform"')).toEqual(NOBODY);
  expect(await impactOf('"acme"')).toEqual({
    ...NOBODY,
    affectedConnections: 2,
    endedSessions: 3,
    lockedOutUsers: 2,
  });
  expect(await sessionsEndedBy(tool, () => tool.reconfigure('github', { groups: ['acme'] }))).toBe(3);
});

test('a user who also has another configuration of the same provider keeps that one', async () => {
  const tool = await createTool(postern);
  const who = person();
  for (const slug of ['first', 'second']) {
    await tool.configure('gitlab', { slug });
    await tool.login(who, { provider: slug });
  }
  for (const slug of ['first', 'second'])
    expect(await forecast(tool, 'impactOfDeletion', slug)).toMatchObject({
      endedSessions: 1,
      usersWithoutProvider: 0,
    });
});
