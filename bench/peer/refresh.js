import Provider from 'oidc-provider';
import { configuration, fillStore, RESOURCE } from './common.js';

const { PORT, CHAINS } = process.env;
const provider = new Provider(`http://127.0.0.1:${PORT}`, configuration);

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
await fillStore();

provider.use(async (context, next) => {
  if (context.path === '/first-tokens') context.body = tokens;
  else await next();
});
provider.listen(Number(PORT), '127.0.0.1');
