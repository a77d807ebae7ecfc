// Logins by home realm discovery, in applications that have a provider for each customer.
import { randomInt, randomUUID } from 'node:crypto';
import { randomSecret } from '../src/platform/secrets.js';
import type { Contender } from './load.js';
import { wholeLogins } from './logins.js';
import { addApplication, type Postern } from './postern.js';
import { startProvider, type Stage } from './server.js';

/** Each login is by someone at a random one of the customers, all of which require their provider. */
export async function customerLogins(stage: Stage, postern: Postern, customers: number): Promise<Contender> {
  const { admin, ports } = postern;
  const { applicationId, credentials } = await addApplication(stage, admin);
  const issuer = await startProvider(stage);
  for (let index = 0; index < customers; index++) {
    await admin.data('POST', `/applications/${applicationId}/providers/configure`, {
      provider_id: 'oidc',
      slug: `customer-${index}`,
      client_id: 'benchmark',
      client_secret: randomSecret(),
      settings: { issuer },
      email_domains: [`customer-${index}.example`],
      is_listed: false,
      is_required_for_domains: true,
    });
  }
  const broker = {
    authorizeUrl: `http://127.0.0.1:${ports.gate}/oauth/authorize?client_id=${applicationId}`,
    token: { port: ports.api, path: '/oauth/token', credentials },
  };
  return {
    name: `${customers.toLocaleString('en')} customers`,
    server: postern.server,
    createWorker: wholeLogins(broker, () => `${randomUUID()}@customer-${randomInt(customers)}.example`),
  };
}
