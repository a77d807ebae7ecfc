// oidc-provider, set up to do the same work as fast as it can. Plain JavaScript, so no loader costs it anything.
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import pg from 'pg';

const { DATABASE_URL, PORT, SESSIONS, CHAINS } = process.env;
const RESOURCE = 'https://api.example.com';
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 10 });

/**
 * Prepared, by being named.
 * @param {string} name
 * @param {string} text
 * @param {unknown[]} values
 */
const run = (name, text, values) => pool.query({ name, text, values });
const unused = () => Promise.reject(new Error('The refresh grant does not need this.'));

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
  async consume(id) {
    const text = 'update stored set consumed = true where kind = $1 and id = $2 and not consumed';
    if ((await run('consume', text, [kind, id])).rowCount === 0)
      throw new Error('The token was used already.');
  },
  destroy: unused,
  revokeByGrantId: unused,
  findByUid: unused,
  findByUserCode: unused,
});

await pool.query(`
  create table stored (kind text, id text, payload jsonb not null, consumed boolean not null default false,
                       expires_at timestamptz not null, primary key (kind, id));
  create table accounts (id text primary key, email text not null);
  insert into accounts select n, n || '@example.com' from generate_series(0, ${Number(SESSIONS)}) as n`);

const { privateKey } = await generateKeyPair('RS256', { modulusLength: 2048, extractable: true });
const provider = new Provider(`http://127.0.0.1:${PORT}`, {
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
  ttl: { AccessToken: 900, RefreshToken: 604_800, Grant: 604_800 },
  async findAccount(_context, accountId) {
    const [row] = (await run('account', 'select email from accounts where id = $1', [accountId])).rows;
    return row && { accountId, claims: () => ({ sub: accountId, email: row.email }) };
  },
  features: {
    devInteractions: { enabled: false },
    resourceIndicators: {
      enabled: true,
      useGrantedResource: () => true,
      // Its access tokens are JWTs only for a resource.
      getResourceServerInfo: () => ({
        scope: 'api',
        accessTokenFormat: 'jwt',
        jwt: { sign: { alg: 'RS256' } },
      }),
    },
  },
});

/** @param {string} accountId */
async function startChain(accountId) {
  const grant = new provider.Grant({ accountId, clientId: 'benchmark' });
  grant.addResourceScope(RESOURCE, 'api');
  const client = await provider.Client.find('benchmark');
  if (!client) throw new Error('The client is missing.');
  // With no `openid` in the scope it signs once for each request, as Postern does.
  const terms = { scope: 'api', resource: RESOURCE, gty: 'authorization_code' };
  return new provider.RefreshToken({ accountId, client, grantId: await grant.save(), ...terms }).save();
}

const tokens = await Promise.all(
  Array.from({ length: Number(CHAINS) }, (_, index) => startChain(String(index))),
);
// The other sessions: a grant and a token each.
await pool.query(`
  insert into stored (kind, id, payload, expires_at)
  select kind, md5(kind || n), payload, expires_at
  from (select distinct on (kind) * from stored) as sample, generate_series(1, ${Number(SESSIONS)}) as n`);
await pool.query('vacuum analyze');

provider.use(async (context, next) => {
  if (context.path === '/first-tokens') context.body = tokens;
  else await next();
});
provider.listen(Number(PORT), '127.0.0.1');
