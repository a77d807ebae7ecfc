// What makes logins quick, and what that must not cost.
import { jest } from '@jest/globals';
import { digest } from '../../src/platform/secrets.js';
import { visit } from '../single-sign-on/suite.js';
import { person, type TestApplication } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { holdOpen, untilBlocked } from '../support/postgres.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let shop: TestApplication;
beforeEach(async () => void (shop = await postern.createApplication({ client_type: 'confidential' })));

/** A round trip begins with a statement that is sent while its connection waits for no other. */
async function countRoundTrips(work: () => Promise<unknown>) {
  const { logins } = postern.api().runtime.db;
  const use = logins.use.bind(logins);
  let trips = 0;
  const spy = jest.spyOn(logins, 'use').mockImplementation((isAtomic, using) =>
    use(isAtomic, (transaction) => {
      const send = transaction.send.bind(transaction);
      let waiting = 0;
      transaction.send = (query) => {
        if (waiting++ === 0) trips++;
        return send(query).finally(() => waiting--);
      };
      return using(transaction);
    }),
  );
  await work().finally(() => spy.mockRestore());
  return trips;
}

test('a first and a later login each take eight round trips, and a refresh takes two', async () => {
  const { refresh_token } = await shop.login();
  const who = person();
  for (let count = 0; count < 2; count++) expect(await countRoundTrips(() => shop.login(who))).toBe(8);
  await shop.refresh((await shop.login()).refresh_token);
  expect(await countRoundTrips(() => shop.refresh(refresh_token, { scope: 'openid' }))).toBe(2);
});

test('single sign-on takes five round trips, the code grant included', async () => {
  await postern.admin.data('PUT', shop.path, { single_sign_on: true });
  const browser = new Browser();
  await shop.login(person(), { browser });
  expect(await countRoundTrips(() => visit(shop, browser))).toBe(5);
});

test('an application whose row is locked holds up no other’s logins', async () => {
  const other = await postern.createApplication();
  const url = postern.environment.DATABASE_URL;
  const commit = await holdOpen(url, `select from applications where id = '${shop.id}' for update`);
  const heldUp = shop.login();
  await untilBlocked(url, 1);
  expect((await other.login().finally(commit)).claims.aud).toBe(other.id);
  expect((await heldUp).claims.aud).toBe(shop.id);
});

describe('a callback', () => {
  async function atCallback() {
    const { browser, providerUrl } = await shop.begin();
    const url = postern.emulator.approve(providerUrl, person());
    return { open: () => browser.open(url), state: new URL(url).searchParams.get('state') };
  }

  test('succeeds once when it is sent many times at once', async () => {
    const { open } = await atCallback();
    const answers = await Promise.all(Array.from({ length: 12 }, open));
    expect(answers.filter(({ location }) => location?.includes('?code='))).toHaveLength(1);
    expect(answers.filter(({ text }) => text.includes('ATTEMPT_USED'))).toHaveLength(11);
  });

  test.each([
    [`stage = 'sent'`, 'code='],
    [`stage = 'claimed'`, 'ATTEMPT_USED'],
    [`state_hash = 'of another pick'`, 'ATTEMPT_INVALID'],
  ])('waits for a transaction that sets %s, and then gives %s', async (change, outcome) => {
    const { open, state } = await atCallback();
    const url = postern.environment.DATABASE_URL;
    const commit = await holdOpen(
      url,
      `update login_attempts set ${change} where state_hash = '${digest(state)}'`,
    );
    const opening = open();
    await untilBlocked(url, 1).finally(commit);
    const { location, text } = await opening;
    expect(location || text).toContain(outcome);
  });
});

test('a setting that anyone changes holds at the very next step', async () => {
  await shop.login();
  const { code } = await shop.authorize(person());
  await postern.sql(`update applications set access_token_ttl = 77 where id = '${shop.id}'`);
  expect((await shop.exchange(code)).body.expires_in).toBe(77);

  const { browser, providerUrl } = await shop.begin();
  await postern.sql(`update provider_configs set auto_provision = false where application_id = '${shop.id}'`);
  expect((await browser.open(postern.emulator.approve(providerUrl, person()))).location).toContain(
    'SIGNUP_DISABLED',
  );
});

test('a write that fails at the commit leaves nothing of the login, and the connection still serves', async () => {
  await shop.login();
  await postern.sql(`
    create function lose() returns trigger language plpgsql as $$ begin raise sqlstate '53100'; end $$;
    create trigger lose before insert or update on login_counts for each row execute function lose()`);
  const who = person();
  await expect(shop.authorize(who)).rejects.toThrow('503');
  expect(await postern.dump()).not.toContain(who.email);
  await postern.sql('drop trigger lose on login_counts');
  expect((await shop.login(who)).claims.email).toBe(who.email);
});
