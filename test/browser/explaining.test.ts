// Screens that must say what is really so.
import { createTool, GITHUB, member, TEAM } from '../admission/tool.js';
import { afterTest } from '../platform/fixtures.js';
import { addResource, Agent } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { button, dialog, field, fill, link, mistakeAt, region, row, see, useChromium } from './visitor.js';

describeWithChromium('what the dashboard says', () => {
  const postern = usePostern();
  const visit = useChromium();
  const open = (shop: TestApplication, path: string) =>
    visit(postern.apiUrl + shop.path + path, { as: postern.admin });

  test('distrusting or deleting a provider counts who is affected, and a changed provider is not tested', async () => {
    const tool = await createTool(postern, TEAM, '@staff.example');
    await tool.login(member(), GITHUB);
    await tool.login(person({ email: 'ada@staff.example' }), GITHUB);
    const page = await open(tool, `/providers/${(await tool.config('github')).id}`);
    await button(page, 'Check').click();
    await see(page, /^Check \w+$/);

    await field(page, 'Treat emails as verified').selectOption('Never');
    await button(page, 'Save').click();
    await see(dialog(page), '2 connections will lose a verified email.');
    await see(dialog(page), '1 user will be locked out');
    expect((await tool.config('github')).trust_email).toBeNull();
    await button(page, 'Save anyway').click();
    await see(page, 'Changed since the last test');

    await button(page, 'Delete').click();
    for (const words of [
      '2 connections will be revoked',
      '1 session will end',
      '1 user will be locked out',
      '2 users will have no other provider',
    ])
      await see(dialog(page), words);
  });

  test('a webhook whose receiver fails says so, and when it is tried next', async () => {
    const receiver = Object.assign(await startReceiver(), {
      status: 500,
      headers: { 'retry-after': '7200' },
    });
    afterTest(receiver.close);
    const shop = await postern.createApplication({}, []);
    await postern.admin.mutate(
      `createWebhook(applicationId: "${shop.id}", input: { url: "${receiver.url}", events: ["*"] })`,
    );
    const page = await open(shop, '/webhooks');
    await see(row(page, 'Failing'), 'Next attempt in 2 hours');
    await link(page, receiver.url).click();
    await see(row(page, 'Retrying'), 'Next attempt in 2 hours');
  });

  test('two providers of one type go by their own names', async () => {
    const shop = await postern.createApplication({}, []);
    await shop.configure('gitlab', { slug: 'staff', display_name: 'Staff' });
    await shop.configure('gitlab', { slug: 'partners', display_name: 'Partners' });
    const who = person();
    await shop.login(who, { provider: 'staff' });
    await shop.login(person(), { provider: 'partners' });
    const page = await open(shop, '');
    for (const name of ['Staff', 'Partners']) await see(region(page, 'Logins by day'), name);
    await link(page, 'Connections').click();
    await button(row(page, `User ID: ${who.subject}`), 'Revoke').click();
    await see(dialog(page), 'Revoke this Staff connection?');
  });

  test('the audit log is filtered by email, actor and date, and names outside clients', async () => {
    const shop = await postern.createApplication();
    await shop.login(person({ email: 'ada@example.com' }));
    const agent = await Agent.register(await addResource(shop), { client_name: 'Scribe' });
    await (await agent.ask()).press('deny');
    const page = await open(shop, '/audit-log');
    await see(row(page, 'Consent denied'), /Third-party client “.Scribe.”/);

    await fill(page, { 'User’s name, email or ID': 'ada@example.com' });
    await row(page, 'Consent denied').waitFor({ state: 'hidden' });
    await row(page, 'User signed in').waitFor();
    await fill(page, { 'User’s name, email or ID': '' });
    await row(page, 'Consent denied').waitFor();
    await field(page, 'Any actor').selectOption('root@example.com');
    await row(page, 'User signed in').waitFor({ state: 'hidden' });

    const day = (offset: number) => new Date(Date.now() + offset * 86_400_000).toLocaleDateString('sv');
    await fill(page, { From: day(1) });
    await see(page, 'Nothing matches');
    await fill(page, { From: day(-1), To: day(0) });
    await row(page, 'Application created').waitFor();
  });

  test('mistakes are in the form’s own terms, and the marketplace knows other names', async () => {
    const shop = await postern.createApplication();
    const page = await open(shop, '/settings');
    await fill(page, { 'Access token (minutes)': '2000' });
    await button(region(page, 'Lifetimes'), 'Save').click();
    expect(await mistakeAt(page, 'Access token (minutes)')).toBe('Must be between 1 second and 1 day.');

    for (const search of ['azure', 'Entra', 'office 365'])
      expect((await shop.read(`marketplace(search: "${search}") { id }`)).marketplace).toContainEqual({
        id: 'microsoft',
      });
  });
});
