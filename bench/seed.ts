import { createHash } from 'node:crypto';
import pg from 'pg';
import { progress } from './load.js';

const BATCH_SIZE = 100_000;

/** The part that all refresh tokens of the nth seeded session share. The SQL below derives the same. */
export function seededChain(number: number): Buffer {
  return createHash('sha256').update(String(number)).digest().subarray(0, 24);
}

const digestOf = (bytes: string): string =>
  `rtrim(translate(encode(sha256(${bytes}), 'base64'), '+/', '-_'), '=')`;

// One in a hundred connections is revoked and one in ten is at GitHub, so that filters have something to find. A name has
// one word that everyone has, one that is unique, and one of 125 family names.
const SEED = `
  with people as materialized (
    select n, left(md5(n::text), 10) as handle, now() as at,
           uuidv7() as user_id, uuidv7() as connection_id, uuidv7() as session_id
    from generate_series($3::int, $4::int) as n
  ), new_users as (
    insert into users (id, application_id, email, email_verified, name, username, created_at, updated_at, last_login_at)
    select user_id, $1, handle || '@d' || n % 1000 || '.example', true,
           'Person ' || handle || ' Family' || n % 125, handle || n, at, at,
           at - ('x' || left(handle, 5))::bit(20)::int * interval '1 second'
    from people
  ), new_connections as (
    insert into connections (id, application_id, user_id, provider_config_id, provider_id, issuer, provider_user_id,
                             identity_key, email, email_verified, name, status, scopes, created_at, updated_at)
    select connection_id, $1, user_id, $2, case when n % 10 = 0 then 'github' else 'oidc' end, 'seed', n,
           ${digestOf('handle::bytea || int4send(n)')}, handle || '@d' || n % 1000 || '.example', true, 'Person ' || handle,
           case when n % 100 = 1 then 'revoked' else 'active' end, '["openid"]', at, at
    from people
  )
  insert into sessions (id, application_id, client_id, user_id, connection_id, token_hash, scope, ip_address, user_agent,
                        created_at, last_used_at, expires_at)
  select session_id, $1, $1, user_id, connection_id, ${digestOf('substring(sha256(n::text::bytea) for 24)')},
         'openid profile email', '203.0.113.7', repeat('Mozilla/5.0 ', 10), at, at, at + interval '7 days'
  from people`;

/** Stores `count` users, each with a connection and a session, numbered from 0. */
export async function seed(
  url: string,
  ids: { application: string; config: string },
  count: number,
): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  // Skips the checks of foreign keys, which would double the wait.
  await client.query('set session_replication_role = replica');
  for (let done = 0; done < count; done += BATCH_SIZE) {
    await client.query(SEED, [ids.application, ids.config, done, Math.min(done + BATCH_SIZE, count) - 1]);
    progress(
      `stored ${Math.min(done + BATCH_SIZE, count).toLocaleString('en')} of ${count.toLocaleString('en')} users`,
    );
  }
  await client.query('vacuum analyze');
  await client.query('checkpoint');
  await client.end();
}
