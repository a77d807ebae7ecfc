// A login that a browser session answers: the authorize request and the code grant.
import { randomUUID } from 'node:crypto';
import { visiting } from './browser.js';
import type { Contender } from './load.js';
import { brokerOf, logIn } from './logins.js';
import type { Postern } from './postern.js';

/** A browser is used for this many logins, of which the first goes to the provider. */
const LOGINS_PER_BROWSER = 200;

export async function reusedLogins(postern: Postern): Promise<Contender> {
  await postern.admin.data('PUT', `/applications/${postern.applicationId}`, { single_sign_on: true });
  const broker = brokerOf(postern);
  function createWorker(): ReturnType<Contender['createWorker']> {
    let browser = { who: randomUUID(), cookies: [] as string[], logins: 0 };
    return visiting(async (clientAt) => {
      if (browser.logins === LOGINS_PER_BROWSER) browser = { who: randomUUID(), cookies: [], logins: 0 };
      // With prompt=none, a login that the session did not answer fails the benchmark.
      const authorizeUrl = broker.authorizeUrl + (browser.logins++ > 0 ? '&prompt=none' : '');
      // A browser replaces a cookie that is set again, which this list does not.
      browser.cookies = [...new Set(browser.cookies)];
      await logIn(clientAt, { ...broker, authorizeUrl }, browser.who, browser.cookies);
    });
  }
  return { name: 'Reuse of a browser session', server: postern.server, createWorker };
}
