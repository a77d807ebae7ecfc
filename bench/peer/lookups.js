// Introspection and userinfo, for opaque access tokens that it reads from PostgreSQL.
import Provider from 'oidc-provider';
import { configuration, fillStore } from './common.js';

const { PORT, TOKENS } = process.env;
const provider = new Provider(`http://127.0.0.1:${PORT}`, {
  ...configuration,
  claims: { email: ['email'], profile: ['name'] },
  features: {
    devInteractions: { enabled: false },
    introspection: { enabled: true, allowedPolicy: () => true },
  },
});

/** @param {string} accountId */
async function issueToken(accountId) {
  const scope = 'openid profile email';
  const grant = new provider.Grant({ accountId, clientId: 'benchmark' });
  grant.addOIDCScope(scope);
  const client = await provider.Client.find('benchmark');
  if (!client) throw new Error('The client is missing.');
  return new provider.AccessToken({
    accountId,
    client,
    grantId: await grant.save(),
    scope,
    gty: 'authorization_code',
  }).save();
}

const tokens = await Promise.all(
  Array.from({ length: Number(TOKENS) }, (_, index) => issueToken(String(index))),
);
await fillStore();

provider.use(async (context, next) => {
  if (context.path === '/first-tokens') context.body = tokens;
  else await next();
});
provider.listen(Number(PORT), '127.0.0.1');
