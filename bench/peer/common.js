// oidc-provider, set up to do the same work as fast as it can. Plain JavaScript, so no loader costs it anything.
import { exportJWK, generateKeyPair } from 'jose';
import pg from 'pg';

export const RESOURCE = 'https://api.example.com';
export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

/**
 * Prepared, by being named.
 * @param {string} name
 * @param {string} text
 * @param {unknown[]} values
 */
export const run = (name, text, values) => pool.query({ name, text, values });
const unused = () => Promise.reject(new Error('The benchmark does not need this.'));

/** @type {import('oidc-provider').AdapterFactory} */
const adapter = (kind) => ({
  async upsert(id, payload, expiresIn) {
    const text = `insert into stored (kind, id, payload, expires_at) values ($1, $2, $3, now() + make_interval(secs => $4))
                  on conflict (kind, id) do update set payload = excluded.payload, expires_at = excluded.expires_at`;
    await run('upsert', text, [kind, id, payload, expiresIn]);
  },
  async find(id) {
    const text = 'select payload, consumed from stored where kind = $1 and id = $2 and expires_at > now()';
    const [row] = (await run('find', text, [kind, id])).rows;
    return row && { ...row.payload, consumed: row.consumed || undefined };
  },
  async findByUid(uid) {
    const text = `select payload from stored where kind = 'Session' and payload ->> 'uid' = $1 and expires_at > now()`;
    return (await run('session', text, [uid])).rows[0]?.payload;
  },
  async consume(id) {
    const text = 'update stored set consumed = true where kind = $1 and id = $2 and not consumed';
    if ((await run('consume', text, [kind, id])).rowCount === 0)
      throw new Error('The token was used already.');
  },
  async destroy(id) {
    await run('destroy', 'delete from stored where kind = $1 and id = $2', [kind, id]);
  },
  revokeByGrantId: unused,
  findByUserCode: unused,
});

await pool.query(`
  create table stored (kind text, id text, payload jsonb not null, consumed boolean not null default false,
                       expires_at timestamptz not null, primary key (kind, id));
  create index on stored ((payload ->> 'uid')) where kind = 'Session';
  create table accounts (id text primary key, email text not null, name text, tokens jsonb);
  insert into accounts select n, n || '@example.com' from generate_series(0, ${Number(process.env.SIZE)}) as n`);

/** The other users' sessions: a copy of each kind of row that is there. */
export async function fillStore() {
  await pool.query(`
    insert into stored (kind, id, payload, expires_at)
    select kind, md5(kind || n), payload || jsonb_build_object('uid', n::text), expires_at
    from (select distinct on (kind) * from stored) as sample, generate_series(1, ${Number(process.env.SIZE)}) as n`);
  await pool.query('vacuum analyze');
}

const { privateKey } = await generateKeyPair('RS256', { modulusLength: 2048, extractable: true });

/** @type {import('oidc-provider').Configuration} */
export const configuration = {
  adapter,
  jwks: { keys: [await exportJWK(privateKey)] },
  clients: [
    {
      client_id: 'benchmark',
      client_secret: 'benchmark',
      token_endpoint_auth_method: 'client_secret_post',
      grant_types: ['authorization_code', 'refresh_token'],
      redirect_uris: ['https://app.example.com/callback'],
    },
  ],
  rotateRefreshToken: true,
  ttl: {
    AccessToken: 900,
    IdToken: 900,
    Interaction: 600,
    RefreshToken: 604_800,
    Grant: 604_800,
    Session: 604_800,
  },
  async findAccount(_context, accountId) {
    const [row] = (await run('account', 'select email, name from accounts where id = $1', [accountId])).rows;
    return row && { accountId, claims: () => ({ sub: accountId, ...row }) };
  },
  features: {
    devInteractions: { enabled: false },
    resourceIndicators: {
      enabled: true,
      defaultResource: () => RESOURCE,
      useGrantedResource: () => true,
      // Its access tokens are JWTs only for a resource.
      getResourceServerInfo: () => ({
        scope: 'api',
        accessTokenFormat: 'jwt',
        jwt: { sign: { alg: 'RS256' } },
      }),
    },
  },
};
