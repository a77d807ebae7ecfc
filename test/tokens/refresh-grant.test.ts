import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeJwt } from 'jose';
import pg from 'pg';
import { person, type TestApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let application: TestApplication;
beforeAll(async () => void (application = await postern.createApplication()));

describe.each([
  ['without a scope', {}],
  ['with a scope', { scope: 'openid profile email' }],
])('%s', (_path, path) => {
  const refresh = (token: string, from = application, more = {}) => from.refresh(token, { ...path, ...more });
  const rotate = async (token: string, from = application) => {
    const { status, body } = await refresh(token, from);
    expect(status).toBe(200);
    return body.refresh_token as string;
  };

  test('a refresh gives a new pair for the same session', async () => {
    const first = await application.login();
    const { body } = await refresh(first.refresh_token);
    expect(body).toEqual({
      access_token: expect.any(String),
      token_type: 'Bearer',
      expires_in: 900,
      refresh_token: expect.stringMatching(/^ref_[\w-]{64}$/),
      ...path,
    });
    expect(body.refresh_token).not.toBe(first.refresh_token);
    const claims = decodeJwt(body.access_token);
    expect(claims).toEqual({ ...first.claims, jti: claims.jti, iat: claims.iat, exp: claims.iat! + 900 });
    expect(claims.jti).not.toBe(first.claims.jti);
  });

  test('the token just replaced returns the same successor, until the grace time ends', async () => {
    const { refresh_token } = await application.login();
    const successor = await rotate(refresh_token);
    await postern.advance(5);
    expect(await rotate(refresh_token)).toBe(successor);
    await postern.advance(6);
    expect(postern.reasonFor(await refresh(refresh_token))).toBe('refresh_token_reused');
    expect(postern.reasonFor(await refresh(successor))).toBe('session_ended');
  });

  test('an older token ends that session alone', async () => {
    const who = person();
    const [laptop, phone] = [await application.login(who), await application.login(who)];
    const newest = await rotate(await rotate(laptop.refresh_token));
    expect(postern.reasonFor(await refresh(laptop.refresh_token))).toBe('refresh_token_reused');
    expect((await refresh(newest)).status).toBe(400);
    await rotate(phone.refresh_token);
  });

  test('a grace of 0 is strict', async () => {
    const strict = await postern.createApplication({ refresh_grace: 0 });
    const { refresh_token } = await strict.login();
    await rotate(refresh_token, strict);
    expect(postern.reasonFor(await refresh(refresh_token, strict))).toBe('refresh_token_reused');
  });

  test('a session ends when idle, and at its greatest age', async () => {
    const brief = await postern.createApplication({ refresh_token_ttl: 100, session_max_age: 250 });
    const [idle, busy] = [await brief.login(), await brief.login()];
    await postern.advance(80);
    let token = await rotate(busy.refresh_token, brief);
    await postern.advance(80);
    token = await rotate(token, brief);
    expect(postern.reasonFor(await refresh(idle.refresh_token, brief))).toBe('session_ended');
    await postern.advance(60);
    token = await rotate(token, brief);
    await postern.advance(31);
    expect(postern.reasonFor(await refresh(token, brief))).toBe('session_ended');
  });

  test.each(['refresh_token_ttl', 'session_max_age'])(
    'a shorter %s holds at once; a longer revives nothing',
    async (name) => {
      const own = await postern.createApplication();
      const before = await own.login();
      await postern.admin.data('PUT', own.path, { [name]: 30 });
      const after = await own.login();
      await postern.advance(31);
      expect((await refresh(before.refresh_token, own)).status).toBe(400);
      await postern.admin.data('PUT', own.path, { [name]: 3000 });
      expect((await refresh(after.refresh_token, own)).status).toBe(400);
      expect((await refresh(before.refresh_token, own)).status).toBe(400);
    },
  );

  test('the wrong client can neither use a token nor end its session', async () => {
    const confidential = await postern.createApplication({ client_type: 'confidential', refresh_grace: 0 });
    const old = (await confidential.login()).refresh_token;
    const current = await rotate(old, confidential);
    for (const token of [old, current]) {
      for (const fields of [
        { client_secret: 'wrong' },
        { client_secret: undefined },
        { client_id: undefined },
      ]) {
        expect((await refresh(token, confidential, fields)).body.error).toBe('invalid_client');
      }
    }
    await rotate(current, confidential);
    const { refresh_token } = await application.login();
    for (const [client_id, error] of [
      [(await application.addClient()).clientId, 'invalid_grant'],
      [randomUUID(), 'invalid_client'],
      ['not a uuid', 'invalid_client'],
    ]) {
      expect((await refresh(refresh_token, application, { client_id })).body.error).toBe(error);
    }
    await rotate(refresh_token);
  });

  test('deleting the application ends its sessions before any job has run', async () => {
    const doomed = await postern.createApplication();
    const { refresh_token } = await doomed.login();
    await postern.sql(`update applications set deleted_at = now() where id = '${doomed.id}'`);
    expect(postern.reasonFor(await refresh(refresh_token, doomed))).toBe('session_ended');
  });
});

test('a token altered in any place is a forgery, and harms nothing', async () => {
  const { refresh_token } = await application.login();
  for (let place = 4; place < refresh_token.length; place++) {
    const altered =
      refresh_token.slice(0, place) +
      (refresh_token[place] === 'A' ? 'B' : 'A') +
      refresh_token.slice(place + 1);
    expect(postern.reasonFor(await application.refresh(altered))).toBe('refresh_token_forged');
  }
  expect((await application.refresh(refresh_token)).status).toBe(200);
});

test('refreshing adds no row to any table', async () => {
  let { refresh_token } = await application.login();
  const countRows = async () => {
    const tables = await postern.sql(`select tablename from pg_tables where schemaname = 'public'`);
    const counts = tables.map(({ tablename }) => `(select count(*) from ${tablename}) as ${tablename}`);
    return postern.sql(`select ${counts.join(', ')}`);
  };
  await postern.runJobs();
  const before = await countRows();
  for (let count = 0; count < 20; count++)
    ({ refresh_token } = (await application.refresh(refresh_token)).body);
  expect(refresh_token).toMatch(/^ref_/);
  expect(await countRows()).toEqual(before);
});

describe('in a group', () => {
  /** Holds a lock until the returned function is called. */
  async function hold(statement: string) {
    const client = new pg.Client(postern.environment.DATABASE_URL);
    await client.connect();
    await client.query(`begin; ${statement}`);
    return () => client.end();
  }
  const statementIsWaiting = () =>
    eventually(async () =>
      expect(
        await postern.sql(
          `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
        ),
      ).not.toEqual([]),
    );

  async function rotationOf({ sessionId }: { sessionId: string }) {
    const found = await postern.api().runtime.sessions.findById(sessionId);
    return {
      found,
      now: postern.clock.now(),
      expiresAt: found.session.expiresAt,
      deadline: new Date('2100-01-01'),
    };
  }

  test('each gets its own answer, and the same token rotates once', async () => {
    const { sessions } = postern.api().runtime;
    const logins = [await application.login(), await application.login(), await application.login()];
    const [first, second, stale] = await Promise.all(logins.map(rotationOf));
    expect([first, second, stale].map(({ found }) => found.user.id)).toEqual(
      logins.map(({ userId }) => userId),
    );
    await application.refresh(logins[2].refresh_token);
    const rotated = await Promise.all([second, stale, second, first].map(sessions.rotate));
    expect([rotated[0] !== rotated[2], rotated[1], rotated[3]]).toEqual([true, false, true]);
    const ids = logins.map(({ sessionId }) => `'${sessionId}'`);
    expect(await postern.sql(`select distinct generation from sessions where id in (${ids})`)).toEqual([
      { generation: 1 },
    ]);
  });

  test('one token sent by many tabs at once leaves them all with the same working successor', async () => {
    const { refresh_token } = await application.login();
    const answers = await Promise.all(Array.from({ length: 20 }, () => application.refresh(refresh_token)));
    const successors = [...new Set(answers.map(({ body }) => body.refresh_token))];
    expect(successors).toEqual([expect.stringMatching(/^ref_/)]);
    expect((await application.refresh(successors[0])).status).toBe(200);
  });

  test('a locked row waits alone', async () => {
    const [locked, free] = [await application.login(), await application.login()];
    const release = await hold(`select from sessions where id = '${locked.sessionId}' for update`);
    const waiting = application.refresh(locked.refresh_token);
    await statementIsWaiting();
    expect((await application.refresh(free.refresh_token)).status).toBe(200);
    await release();
    expect((await waiting).status).toBe(200);
  });

  test.each([
    ['its read', 'access exclusive'],
    ['its write', 'exclusive'],
  ])('a refresh that stalls in %s is a 503, and rotates nothing afterwards', async (_, mode) => {
    const { refresh_token } = await application.login();
    const release = await hold(`lock table sessions in ${mode} mode`);
    const stalled = application.refresh(refresh_token, { scope: 'openid' });
    await statementIsWaiting();
    await sleep(4000);
    await release();
    expect((await stalled).status).toBe(503);
    await postern.advance(11);
    expect((await application.refresh(refresh_token)).status).toBe(200);
  });

  test('a repeat that arrives within the grace time stays one, however long the database takes', async () => {
    const { refresh_token } = await application.login();
    const { body } = await application.refresh(refresh_token);
    const release = await hold('lock table sessions');
    const repeat = application.refresh(refresh_token);
    await statementIsWaiting();
    await postern.advance(11);
    await release();
    expect((await repeat).body.refresh_token).toBe(body.refresh_token);
  });

  test('a statement that fails is a 503, never invalid_grant, and the token still works', async () => {
    const { refresh_token } = await application.login();
    const release = await hold('lock table sessions');
    const failing = application.refresh(refresh_token);
    await statementIsWaiting();
    await postern.sql(
      `select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
    );
    expect(await failing).toMatchObject({ status: 503, body: { error: 'temporarily_unavailable' } });
    await release();
    expect((await application.refresh(refresh_token)).status).toBe(200);
  });
});
