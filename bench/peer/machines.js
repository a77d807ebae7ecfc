// Client credentials, for a client that it reads from PostgreSQL. It stores nothing for a JWT.
import Provider from 'oidc-provider';
import { configuration, run } from './common.js';

const { PORT } = process.env;
const provider = new Provider(`http://127.0.0.1:${PORT}`, {
  ...configuration,
  clients: [],
  ttl: { ClientCredentials: 900 },
  features: { ...configuration.features, clientCredentials: { enabled: true } },
});

await run(
  'client',
  `insert into stored (kind, id, payload, expires_at) values ('Client', 'benchmark', $1, 'infinity')`,
  [
    {
      client_id: 'benchmark',
      client_secret: 'benchmark',
      token_endpoint_auth_method: 'client_secret_basic',
      grant_types: ['client_credentials'],
      response_types: [],
      redirect_uris: [],
    },
  ],
);
provider.listen(Number(PORT), '127.0.0.1');
