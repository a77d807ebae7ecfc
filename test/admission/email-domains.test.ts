import { randomUUID } from 'node:crypto';
import { decodeJwt } from 'jose';
import { createPhoneApp } from '../devices/phone.js';
import { allowDevice } from '../devices/television.js';
import { importUsers } from '../imports/moving.js';
import { parametersOf, person } from '../support/application.js';
import { Browser, choicesOf, formOf, type Answer } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { toolOf, type Tool } from './tool.js';

const postern = usePostern();
const ACME = { provider: 'acme' };
const at = (domain: string, details = {}) => person({ email: `p${person().subject}@${domain}`, ...details });
let shop: Tool;

/** Google for everyone, and a customer's own GitLab, whose emails are trusted. */
async function createShop(customer: object = {}) {
  shop = toolOf(await postern.createApplication({}, ['google']));
  const domains = { email_domains: ['acme.example', 'bücher.example'] };
  return shop.configure('gitlab', { slug: 'acme', trust_email: true, ...domains, ...customer });
}

const errorsOfUpdate = async (slug: string, input: string) =>
  (await postern.admin.mutate(`updateProvider(id: "${(await shop.config(slug)).id}", input: { ${input} })`))
    .errors;

async function openChooser(parameters = {}) {
  const browser = new Browser();
  return { browser, chooser: await browser.open(shop.authorizeUrl(parameters)) };
}

function typeEmail({ browser, chooser }: { browser: Browser; chooser: Answer }, email: string) {
  const { action, fields } = formOf(chooser);
  return browser.open(postern.gateUrl + action, {
    method: 'POST',
    body: new URLSearchParams({ ...fields, email }),
  });
}

async function pick(browser: Browser, link: string, who = person()) {
  return browser.open(postern.emulator.approve((await browser.open(link)).location, who));
}

describe('an email counts as verified only inside the domains', () => {
  beforeAll(() => createShop());

  test.each([
    ['acme.example', true],
    ['ACME.Example', true],
    ['bücher.example', true],
    ['xn--bcher-kva.example', true],
    ['eu.acme.example', false],
    ['notacme.example', false],
    ['acme.example.org', false],
  ])('%s: %s', async (domain, isVerified) => {
    expect((await shop.login(at(domain), ACME)).claims.email_verified).toBe(isVerified);
  });

  test('so the customer cannot sign in as a user of another domain, and its own staff are linked', async () => {
    const [ada, employee] = [at('ourco.example'), at('acme.example')];
    const [ours, theirs] = [await shop.login(ada), await shop.login(employee)];
    expect((await shop.login(person({ email: ada.email }), ACME)).userId).not.toBe(ours.userId);
    expect(await shop.connectionsOf(ours.userId)).toHaveLength(1);
    expect((await shop.login(person({ email: employee.email }), ACME)).userId).toBe(theirs.userId);
  });

  test('also where a flag is left from a deleted provider that had no domains', async () => {
    const old = await shop.configure('gitlab', { slug: 'old', trust_email: true });
    const intruder = at('ourco.example');
    expect((await shop.login(intruder, { provider: 'old' })).claims.email_verified).toBe(true);
    await postern.admin.mutate(`deleteProvider(id: "${old.id}")`);
    await shop.configure('gitlab', { slug: 'new', trust_email: true, email_domains: ['new.example'] });
    const { claims } = await shop.login({ ...intruder, email: null }, { provider: 'new' });
    expect(claims).toMatchObject({ email: intruder.email, email_verified: false });
  });

  test('in an import', async () => {
    const users = ['acme.example', 'ourco.example'].map((domain) => ({
      externalId: domain,
      email: `imported@${domain}`,
      emailVerified: true,
      identities: [{ provider: 'acme', subject: person().subject }],
    }));
    expect(await importUsers(shop, ...users)).toMatchObject([
      { emailVerified: true },
      { emailVerified: false },
    ]);
  });

  test('for the allowlist', async () => {
    await shop.allow('@acme.example', '@ourco.example');
    expect((await shop.authorize(at('ourco.example'), ACME)).error_code).toBe('ACCOUNT_NOT_ALLOWED');
    expect(await shop.authorize(at('acme.example'), ACME)).toHaveProperty('code');
  });

  test('in a native token', async () => {
    const app = await createPhoneApp(postern);
    await app.shop.reconfigure('google', { email_domains: ['acme.example'] });
    const isVerified = async (domain: string) =>
      decodeJwt((await app.signIn('google', at(domain))).body.access_token).email_verified;
    expect([await isVerified('acme.example'), await isVerified('ourco.example')]).toEqual([true, false]);
  });
});

test('narrowing the domains takes the flag from connections outside them, as forecast', async () => {
  const { id } = await createShop({ email_domains: [] });
  await shop.allow('@acme.example', '@ourco.example', '@bücher.example');
  const sessions = [];
  for (const domain of ['acme.example', 'bücher.example', 'ourco.example'])
    sessions.push(await shop.login(at(domain), ACME));
  const isLive = async () => (await Promise.all(sessions.map(shop.next))).map(Boolean);

  const domains = 'emailDomains: ["ACME.example", "bücher.example"]';
  const { providerConfig } = await shop.read(
    `providerConfig(id: "${id}") { impactOfUpdate(${domains}) { affectedConnections endedSessions lockedOutUsers } }`,
  );
  expect(providerConfig.impactOfUpdate).toEqual({
    affectedConnections: 1,
    endedSessions: 1,
    lockedOutUsers: 1,
  });
  expect(await errorsOfUpdate('acme', domains)).toEqual([]);
  expect(await isLive()).toEqual([true, true, false]);
  expect(await shop.user(sessions[2].userId, 'emailVerified')).toEqual({ emailVerified: false });
  await errorsOfUpdate('acme', 'emailDomains: ["acme.example"]');
  expect(await isLive()).toEqual([true, false, false]);
});

describe('the list of domains', () => {
  beforeAll(() => createShop());

  test('is stored in one spelling', async () => {
    await errorsOfUpdate('google', 'emailDomains: [" @Ourco.Example.", "ourco.example", "MÜNCHEN.example"]');
    expect(await shop.config('google')).toMatchObject({
      email_domains: ['ourco.example', 'xn--mnchen-3ya.example'],
      is_listed: true,
      is_required_for_domains: false,
    });
  });

  test.each([
    ['emailDomains: ["*.other.example"]', 'List each subdomain'],
    ['emailDomains: ["ada@other.example"]', 'is not a domain'],
    ['emailDomains: [""]', ''],
    ['emailDomains: null', 'list'],
    ['emailDomains: ["xn--bcher-kva.example"]', 'already belongs to the provider "acme"'],
    ['emailDomains: [], isRequiredForDomains: true', 'Add at least one domain'],
  ])('refuses %s', async (input, cause) => {
    expect(await errorsOfUpdate('google', input)).toMatchObject([
      { field: 'emailDomains', message: expect.stringContaining(cause) },
    ]);
    expect((await shop.config('google')).email_domains).toHaveLength(2);
  });

  test('cannot be trusted at Microsoft while any tenant may sign in', async () => {
    await shop.configure('microsoft', { email_domains: ['entra.example'] });
    expect(await errorsOfUpdate('microsoft', 'trustEmail: true')).toMatchObject([{ field: 'trustEmail' }]);
    const oneTenant = `settings: { tenant: "${randomUUID()}" }`;
    expect(await errorsOfUpdate('microsoft', `trustEmail: true, ${oneTenant}`)).toEqual([]);
    expect(await errorsOfUpdate('microsoft', 'settings: { tenant: "common" }')).toHaveLength(1);
  });

  test('gives a domain to one of two providers that ask at once, and frees it when that one is deleted', async () => {
    const take = (slug: string) => errorsOfUpdate(slug, 'emailDomains: ["wanted.example"]');
    const outcomes = await Promise.all([take('google'), take('acme')]);
    expect(outcomes.flat()).toMatchObject([{ code: 'CONFLICT' }]);
    const [winner, loser] = outcomes[0].length === 0 ? ['google', 'acme'] : ['acme', 'google'];
    await postern.admin.mutate(`deleteProvider(id: "${(await shop.config(winner)).id}")`);
    expect(await take(loser)).toEqual([]);
  });
});

describe('home realm discovery', () => {
  beforeAll(() => createShop({ is_listed: false }));
  const hintAt = ({ location }: Answer) => location.includes('gitlab.com') && parametersOf(location);

  test('a login_hint in a domain skips the chooser, unless the request names a provider', async () => {
    const login_hint = 'Ada@BÜCHER.example';
    expect(hintAt((await openChooser({ login_hint })).chooser)).toBeTruthy();
    expect((await openChooser({ login_hint, provider: 'google' })).chooser.location).toContain('google.com');
    for (const other of ['ada@ourco.example', 'acme.example'])
      expect(Object.keys(choicesOf((await openChooser({ login_hint: other })).chooser))).toEqual(['google']);
  });

  test('the email field leads to the hidden provider, and stores nothing of what was typed', async () => {
    const opened = await openChooser();
    expect(opened.chooser.text).not.toMatch(/acme|gitlab/i);
    const { location } = await typeEmail(opened, ' typed-here@acme.example ');
    expect((await postern.dump()) + postern.logLines.join()).not.toContain('typed-here');
    const back = await opened.browser.open(postern.emulator.approve(location, at('acme.example')));
    const { body } = await shop.exchange(parametersOf(back.location).code);
    expect([body.access_token, body.id_token].map((token) => decodeJwt(token).idp)).toEqual(['acme', 'acme']);
  });

  test('the field answers the same whether or not a user has the email', async () => {
    await shop.login(person({ email: 'known@ourco.example' }));
    const opened = await openChooser();
    const pageFor = async (email: string) => {
      const { status, text } = await typeEmail(opened, email);
      return { status, text: text.replace(email, '') };
    };
    const known = await pageFor('known@ourco.example');
    expect(known.text).toContain('no company sign-in for this email');
    expect(await pageFor('other@ourco.example')).toEqual(known);
    for (const odd of ['"><b>', '\0@acme.example\0', '@', 'a'.repeat(3000)]) {
      const { text } = await typeEmail(opened, odd);
      expect([text.includes('no company sign-in'), text.includes('<b>')]).toEqual([true, false]);
    }
  });

  test('the field works only in the browser that opened the chooser', async () => {
    const { chooser } = await openChooser();
    expect(await typeEmail({ browser: new Browser(), chooser }, 'a@acme.example')).toMatchObject({
      status: 400,
    });
  });

  test('a device’s chooser has the field too', async () => {
    const device = await allowDevice(await shop.addClient({ grants: ['DEVICE_CODE'] }));
    expect(hintAt(await typeEmail(device, 'a@acme.example'))).toBeTruthy();
  });

  test('there is no field while no enabled provider has domains', async () => {
    await shop.reconfigure('acme', { is_enabled: false });
    const { chooser } = await openChooser({ login_hint: 'a@acme.example' });
    expect([chooser.status, chooser.text.includes('name="email"')]).toEqual([200, false]);
  });
});

describe('a required provider', () => {
  beforeEach(() => createShop({ is_listed: false, is_required_for_domains: true }));
  const REFUSED = { error: 'access_denied', error_code: 'PROVIDER_REQUIRED', required_provider: 'acme' };

  test('stops its domains from signing in another way, verified or not, even while it is switched off', async () => {
    expect(await shop.authorize(at('acme.example'))).toMatchObject(REFUSED);
    expect(await shop.authorize(at('acme.example', { emailVerified: false }))).toMatchObject(REFUSED);
    expect(await shop.userCount()).toBe(0);
    expect((await shop.events('login.failed'))[0].data).toMatchObject({ required_provider: 'acme' });
    expect(await shop.authorize(at('acme.example'), ACME)).toHaveProperty('code');
    expect(await shop.authorize(at('ourco.example'))).toHaveProperty('code');
    await shop.reconfigure('acme', { is_enabled: false });
    expect(await shop.authorize(at('acme.example'))).toMatchObject(REFUSED);
  });

  test('an employee may link a private account, but cannot sign in with it', async () => {
    const personal = at('home.example');
    await shop.link(await shop.login(at('acme.example'), ACME), personal, 'google');
    expect(await shop.authorize(personal)).toMatchObject(REFUSED);
  });

  test('nor with a private account at the required provider itself', async () => {
    const personal = at('home.example');
    await shop.link(await shop.login(at('acme.example'), ACME), personal, 'acme');
    await expect(shop.authorize(personal, ACME)).rejects.toThrow('Your organization requires');
  });

  test('an employee cannot link an account at a second company that requires its provider', async () => {
    await shop.configure('github', { email_domains: ['rival.example'], is_required_for_domains: true });
    const employee = await shop.login(at('acme.example'), ACME);
    expect((await shop.tryLink(employee, at('rival.example'), 'github')).body).toMatchObject(REFUSED);
    await shop.link(await shop.login(at('home.example')), at('rival.example'), 'github');
  });

  test('nobody else may link an account with the company’s email', async () => {
    await shop.configure('github');
    const outsider = await shop.login(at('home.example'));
    expect((await shop.tryLink(outsider, at('acme.example'), 'github')).body).toMatchObject(REFUSED);
    expect(await shop.connectionsOf(outsider.userId)).toHaveLength(1);
  });

  test('the chooser then offers only that provider, in a browser and for a device', async () => {
    const device = await allowDevice(await shop.addClient({ grants: ['DEVICE_CODE'] }));
    const ends = [];
    for (const { browser, chooser } of [await openChooser(), device]) {
      const again = await pick(browser, choicesOf(chooser).google, at('acme.example'));
      expect(again.text).toContain('Your organization requires');
      expect(Object.keys(choicesOf(again))).toEqual(['acme']);
      ends.push(await pick(browser, choicesOf(again).acme, at('acme.example')));
    }
    expect((await shop.exchange(parametersOf(ends[0].location).code)).status).toBe(200);
    expect(decodeJwt((await device.poll()).body.access_token).idp).toBe('acme');
  });

  test('refuses a native token', async () => {
    const app = await createPhoneApp(postern);
    await app.shop.reconfigure('github', { email_domains: ['acme.example'], is_required_for_domains: true });
    expect((await app.signIn('google', at('acme.example'))).body).toMatchObject({
      error_code: 'PROVIDER_REQUIRED',
      required_provider: 'github',
    });
  });
});

test('idp lasts through refreshes, and a custom claim of that name wins', async () => {
  await createShop();
  const who = at('acme.example');
  const session = await shop.login(who, ACME);
  expect((await shop.next(session)).idp).toBe('acme');
  await shop.updateUser(session.userId, { claims: { idp: 'ours' } });
  const body = await shop.login(who, ACME);
  expect([body.access_token, body.id_token].map((token) => decodeJwt(token).idp)).toEqual(['ours', 'ours']);
});

test('a day’s figures can be limited to its busiest providers', async () => {
  await createShop();
  for (const options of [ACME, ACME, {}]) await shop.login(person(), options);
  const { figures } = await shop.read(
    'figures(days: 1) { days { logins providerConfigs(first: 1) { slug } } }',
  );
  expect(figures.days).toEqual([{ logins: 3, providerConfigs: [{ slug: 'acme' }] }]);
});

test('providers are searched by slug, name and domain, and paged', async () => {
  await createShop({ display_name: '100% Acme' });
  const find = async (args: string) =>
    (await shop.read(`providerConfigPage(${args}) { nodes { slug } totalCount pageInfo { endCursor } }`))
      .providerConfigPage;
  for (const search of ['ACM', '%', 'bücher.example', 'ada@acme.example', 'gitlab'])
    expect((await find(`search: "${search}"`)).nodes).toEqual([{ slug: 'acme' }]);
  const first = await find('first: 1');
  expect(first).toMatchObject({ nodes: [{ slug: 'acme' }], totalCount: 2 });
  expect((await find(`after: "${first.pageInfo.endCursor}"`)).nodes).toEqual([{ slug: 'google' }]);
});
