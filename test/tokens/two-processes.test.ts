// The races, between this process and a second one on the same database.
import { createPhoneApp } from '../devices/phone.js';
import { addMachine, askToken, newKey } from '../machines/machine.js';
import { addResource } from '../resources/agent.js';
import { parametersOf, person, type TestApplication } from '../support/application.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { startReplica } from '../support/replica.js';

const postern = usePostern();
let replica: Awaited<ReturnType<typeof startReplica>>;
let sides: TestApplication[];
let keys: DashboardClient[];

beforeAll(async () => {
  replica = await startReplica(postern);
  const application = await postern.createApplication();
  sides = [application, application.via({ apiUrl: replica.apiUrl })];
  const key = await application.keyClient('provider_tokens', 'write');
  keys = [key, new DashboardClient(replica.apiUrl, key.key)];
});
afterAll(() => replica.stop());

const onBoth = <Result>(count: number, call: (side: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, index) => call(index % 2)));

test('one code sent 50 times at once gives exactly one 200', async () => {
  const { code } = await sides[0].authorize(person());
  const answers = await onBoth(50, (side) => sides[side].exchange(code));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(49).fill(400)]);
});

test('one phone’s token sent 20 times at once gives exactly one 200', async () => {
  const { phone, sheet } = await createPhoneApp(postern);
  const phones = [phone, phone.via({ apiUrl: replica.apiUrl })];
  const { fields } = await sheet('apple', person());
  const answers = await onBoth(20, (side) => phones[side].post('/oauth/token', fields));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(400)]);
});

test('one assertion sent 20 times at once gives exactly one 200', async () => {
  const key = await newKey();
  const job = await addMachine(await addResource(sides[0]), { jwks: key.jwks });
  const jobs = [job, job.via({ apiUrl: replica.apiUrl })];
  const fields = await key.sign(job, postern.clock.now());
  const answers = await onBoth(20, (side) => askToken(jobs[side], fields));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(401)]);
});

test('the same sessions refreshed on both, in opposite orders, never fork or fail', async () => {
  let tokens = await onBoth(8, async () => (await sides[0].login()).refresh_token);
  for (let round = 0; round < 10; round++) {
    const [forward, backward] = await Promise.all([
      Promise.all(tokens.map((token) => sides[0].refresh(token))),
      Promise.all(tokens.toReversed().map((token) => sides[1].refresh(token))),
    ]);
    tokens = forward.map(({ body }) => body.refresh_token);
    expect(forward.map(({ status }) => status)).toEqual(Array(8).fill(200));
    expect(backward.toReversed().map(({ body }) => body.refresh_token)).toEqual(tokens);
  }
});

test.each([
  ['one identity', ['google', 'google'], 1],
  ['two identities with one verified address', ['google', 'github'], 2],
])('a first login of %s, many times at once, makes one user', async (_name, providers, connections) => {
  const who = person();
  const begun = await onBoth(8, (side) => sides[0].begin({ provider: providers[side] }));
  const gates = [postern.gateUrl, replica.gateUrl];
  const returned = await Promise.all(
    begun.map(({ browser, providerUrl }, index) =>
      browser.open(postern.emulator.approve(providerUrl, who).replace(postern.gateUrl, gates[index % 2])),
    ),
  );
  expect(returned.map(({ location }) => 'code' in parametersOf(location))).toEqual(Array(8).fill(true));
  const { users } = await sides[0].read(`users(search: "${who.email}") { nodes { connections { id } } }`);
  expect(users.nodes).toHaveLength(1);
  expect(users.nodes[0].connections).toHaveLength(connections);
});

describe('provider tokens', () => {
  const TOKEN_URL = 'github.com/login/oauth/access_token';
  const refreshes = () =>
    postern.emulator.requests.filter(({ form }) => form.grant_type === 'refresh_token').length;
  const issue = (side: number, id: string) =>
    keys[side].mutate(`issueProviderToken(connectionId: "${id}")`, 'accessToken');

  async function expiredConnection() {
    const { userId } = await sides[0].login(person(), {
      provider: 'github',
      approval: { expiresIn: 3600, refreshToken: true },
    });
    const [{ id }] = await sides[0].connectionsOf(userId);
    await postern.sql(`update connections set expires_at = now() where id = '${id}'`);
    return id;
  }

  /** Holds the provider's answer back until `release`. */
  function holdRefresh(answer?: { status: number; body: string }) {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const before = refreshes();
    const restore = postern.emulator.intercept(TOKEN_URL, async (_request, usual) => {
      const given = answer ?? (await usual());
      await released;
      return given;
    });
    return {
      arrived: () => eventually(() => expect(refreshes()).toBeGreaterThan(before)),
      release: () => (restore(), release()),
    };
  }

  test('50 callers who need a refresh cause one call upstream', async () => {
    const id = await expiredConnection();
    const before = refreshes();
    const held = holdRefresh();
    const callers = onBoth(50, (side) => issue(side, id));
    await held.arrived();
    held.release();
    const tokens = [...new Set((await callers).map(({ accessToken }) => accessToken))];
    expect(tokens).toHaveLength(1);
    expect(postern.emulator.isLive(tokens[0])).toBe(true);
    expect(refreshes() - before).toBe(1);
  });

  test('a refresh that hangs and then fails frees the lock', async () => {
    const id = await expiredConnection();
    const held = holdRefresh({ status: 504, body: 'timeout' });
    const first = issue(0, id);
    await held.arrived();
    held.release();
    expect((await first).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
    expect(postern.emulator.isLive((await issue(1, id)).accessToken)).toBe(true);
  });

  test('a revocation during a refresh holds for good, and the new tokens are revoked too', async () => {
    const id = await expiredConnection();
    const issued: string[] = [];
    const spy = postern.emulator.intercept(TOKEN_URL, async (_request, usual) => {
      const answer = await usual();
      issued.push(/"access_token":"([^"]+)"/.exec(JSON.stringify(answer.body))![1]);
      await keys[1].mutate(`revokeConnection(id: "${id}")`);
      return answer;
    });
    expect(await issue(0, id)).toMatchObject({
      accessToken: null,
      errors: [{ code: 'CONNECTION_UNUSABLE' }],
    });
    spy();
    await postern.runJobs();
    expect(await postern.sql(`select status, sealed from connections where id = '${id}'`)).toEqual([
      { status: 'revoked', sealed: null },
    ]);
    expect(issued).toEqual([expect.any(String)]);
    expect(postern.emulator.isLive(issued[0])).toBe(false);
  });
});
