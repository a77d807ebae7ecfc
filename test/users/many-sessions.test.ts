// However many sessions end together, their tokens stop at once and the change that ends them stays small.
import { decodeJwt } from 'jose';
import { afterTest } from '../platform/fixtures.js';
import { ADMIN } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';

const SESSIONS = 120;
const postern = usePostern();

test.each([
  ['disableUser(id: $user)', 'user_disabled'],
  ['endUserSessions(userId: $user)', 'ended_by_admin'],
  ['deleteUser(id: $user)', 'connection_revoked'],
  ['revokeConnection(id: $connection)', 'connection_revoked'],
  ['mergeUsers(sourceId: $user, targetId: $other)', 'user_merged'],
])('%s ends them at once, and jobs announce each one once', async (template, reason) => {
  const receiver = await startReceiver();
  afterTest(receiver.close);
  const shop = await postern.createApplication();
  const site = await shop.addClient({ backchannelLogoutUri: receiver.url });
  const [{ userId, sessionId, refresh_token }, other] = [await site.login(), await site.login()];
  await postern.sql(
    `insert into sessions select (jsonb_populate_record(s, jsonb_build_object(
       'id', gen_random_uuid(), 'token_hash', gen_random_uuid()))).*
     from sessions s, generate_series(2, ${SESSIONS}) where s.id = '${sessionId}'`,
  );
  const ids = { user: userId, other: other.userId, connection: (await shop.connectionsOf(userId))[0].id };
  const mutation = template.replace(/\$(\w+)/g, (_, name) => `"${ids[name]}"`);
  expect((await postern.admin.mutate(mutation)).errors).toEqual([]);
  expect(await postern.sql(`select from sessions where user_id = '${userId}'`)).toEqual([]);
  expect((await site.refresh(refresh_token)).body.error).toBe('invalid_grant');
  expect((await site.refresh(other.refresh_token)).status).toBe(200);

  await postern.runJobs();
  const batches = await postern.sql(
    `select count(distinct details ->> 'session_id')::int as size, actor_name, details ->> 'reason' as reason
     from events where type = 'session.revoked' and details ->> 'client_id' = '${site.clientId}'
     group by xmin::text, 2, 3 order by 1`,
  );
  expect(batches).toEqual([20, 50, 50].map((size) => ({ size, actor_name: ADMIN.email, reason })));
  const told = receiver.received.map(
    ({ body }) => decodeJwt(new URLSearchParams(body).get('logout_token')).sid,
  );
  expect([told.length, new Set(told).size]).toEqual([SESSIONS, SESSIONS]);
  expect(await postern.sql('select from ended_sessions')).toEqual([]);
});
