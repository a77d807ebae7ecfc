import { parametersOf, person } from '../support/application.js';
import { Browser, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { addResource, Agent, AGENT_URI, decide, type TestResource } from './agent.js';

const postern = usePostern();
let notes: TestResource, agent: Agent;
beforeEach(async () => {
  notes = await addResource(await postern.createApplication());
  agent = await Agent.register(notes);
});

const rowsStored = () =>
  postern.sql(`select from login_attempts where application_id = '${notes.application.id}'
  union all select from clients where outside_id is not null and application_id = '${notes.application.id}'`);

test('the page says what the client gets, before any provider and before anything is stored', async () => {
  const { page } = await agent.ask({ scope: 'email notes:read notes:write' });
  expect(page.status).toBe(200);
  for (const words of [
    'Helper',
    'localhost:6274',
    notes.url,
    'Read your notes',
    '“notes:write”',
    'See your email',
    'your GitHub account',
    '>Allow<',
    '>Deny<',
  ])
    expect(page.text).toContain(words);
  expect(page.text).not.toMatch(/<script|picture|groups/);
  expect(page.headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  expect(await rowsStored()).toEqual([]);
});

test('it comes at every login, and prompt=none does not skip it', async () => {
  const { browser, press } = await agent.ask();
  await browser.open(postern.emulator.approve((await press('allow')).location, person()));
  expect((await agent.ask({}, browser)).page.text).toContain('>Allow<');
  expect((await agent.ask({ prompt: 'none' }, browser)).page).toMatchObject({ status: 400, location: '' });
});

test('without a provider named, Allow leads to the chooser', async () => {
  expect((await (await agent.ask({ provider: undefined })).press('allow')).text).toContain(
    'Continue with GitHub',
  );
});

test('Deny returns access_denied, and is an event', async () => {
  const { location } = await (await agent.ask()).press('deny');
  expect(location).toContain(AGENT_URI);
  expect(parametersOf(location)).toMatchObject({
    error: 'access_denied',
    error_code: 'CONSENT_DENIED',
    state: 'xyz',
    iss: postern.apiUrl,
  });
  expect(await notes.application.events('login.failed')).toMatchObject([
    { data: { error_code: 'CONSENT_DENIED' } },
  ]);
  expect(await rowsStored()).toEqual([]);
});

test('what the client says of itself is one line of text, and nothing of its is loaded or linked', async () => {
  const sly = await Agent.register(notes, {
    client_name: '<img src=x>\u202e\n"Shop"',
    logo_uri: 'https://sly.example.com/logo.png',
    client_uri: 'https://sly.example.com/',
  });
  const { text } = (await sly.ask()).page;
  expect(text).toContain('&#60;img src=x&#62; &#34;Shop&#34;');
  expect(text).not.toContain('sly.example.com');
});

test.each([
  [{ code_challenge: undefined, code_challenge_method: undefined }, 'PKCE is required'],
  [{ resource: undefined }, 'invalid_target'],
  [{ resource: 'https://unknown.example.com/' }, 'invalid_target'],
  [{ intent: 'link' }, 'intent=link'],
  [{ provider_scope: 'repo' }, 'provider_scope'],
  [{ response_mode: 'form_post' }, 'form_post'],
  [{ response_type: 'token' }, 'unsupported_response_type'],
  [{ provider: 'gitlab' }, 'invalid_request'],
  [{ redirect_uri: 'https://elsewhere.example.com/' }, 'not registered'],
  [{ redirect_uri: 'http://localhost:6274/other' }, 'not registered'],
])('%j gives a page with no way to the client', async (parameters, cause) => {
  const { page } = await agent.ask(parameters);
  expect(page).toMatchObject({ status: 400, location: '', text: expect.stringContaining(cause) });
  expect(page.text).not.toMatch(/(href|action)="https?:/);
});

test('only the browser that saw the page can allow, and only from our own page', async () => {
  const { page, browser, press } = await agent.ask();
  const victim = (await agent.ask()).browser;
  for (const other of [new Browser(), victim])
    expect((await decide(other, postern.gateUrl, page)).status).toBe(403);
  for (const headers of [{ origin: 'https://sly.example.com' }, { 'sec-fetch-site': 'same-site' }])
    expect((await press('allow', headers)).status).toBe(403);
  const query = new URLSearchParams({ ...formOf(page).fields, decision: 'allow' });
  expect((await browser.open(`${postern.gateUrl}/oauth/consent?${query}`)).status).toBe(400);
  expect(await rowsStored()).toEqual([]);
});

test('a login that one browser allowed cannot be finished in another', async () => {
  const chooser = await (await agent.ask({ provider: undefined })).press('allow');
  const [, link] = /href="([^"]*github[^"]*)"/.exec(chooser.text);
  expect(await new Browser().open(link)).toMatchObject({ status: 400, location: '' });
  const { location } = await (await agent.ask()).press('allow');
  const answer = await new Browser().open(postern.emulator.approve(location, person()));
  expect(answer).toMatchObject({ status: 400, location: '' });
  expect(answer.text).not.toContain(AGENT_URI);
});

test('if the terms changed while the page was open, Allow shows the new ones', async () => {
  const { browser, press } = await agent.ask();
  await notes.update({ providers: ['github', 'google'] });
  const again = await press('allow');
  expect(again.text).toContain('your Google account');
  expect((await decide(browser, postern.gateUrl, again)).status).toBe(303);
});

test('a client that is blocked during a login is called blocked at every step, and is never linked', async () => {
  await agent.login();
  const [atConsent, approving, cancelling] = [await agent.ask(), await agent.ask(), await agent.ask()];
  const approved = postern.emulator.approve((await approving.press('allow')).location, person());
  const cancelled = postern.emulator.deny((await cancelling.press('allow')).location);
  await agent.manage('blockOutsideClient');
  for (const { status, text } of [
    (await agent.ask()).page,
    await atConsent.press('allow'),
    await approving.browser.open(approved),
    await cancelling.browser.open(cancelled),
  ]) {
    expect([status, text]).toEqual([400, expect.stringMatching(/<bdi>Shop<[^]*of Shop has blocked it/)]);
    expect(text).not.toContain(AGENT_URI);
  }
});
