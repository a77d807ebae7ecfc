import { addResource, Agent, type TestResource } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { postForm } from '../support/browser.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
import {
  button,
  confirm,
  dialog,
  field,
  fill,
  heading,
  link,
  mistakeAt,
  offered,
  region,
  row,
  see,
  takeSecret,
  useChromium,
} from './visitor.js';

const FIELDS = 'name url scopes { name description } allowOutsideClients providers';
const OUTSIDE_SWITCH = { name: 'Allow third-party clients' };
const AGENT_REDIRECT_URI = 'https://agent.example.com/callback';
const AT_GOOGLE = { provider: 'google' };

const named = (resource: TestResource, client_name: string) => Agent.register(resource, { client_name });
const isLive = async ({ client }: Agent, login: { refresh_token: string }) =>
  (await client.refresh(login.refresh_token)).status === 200;

describeWithChromium('managing resources in the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication()));
  const open = (path: string) => visit(postern.apiUrl + shop.path + path, { as: postern.admin });
  const stored = async () => (await shop.read(`resources { ${FIELDS} }`)).resources;
  async function works(id: string, secret: string) {
    const authorization = `Basic ${btoa(`${id}:${secret}`)}`;
    const { status } = await postForm(
      `${postern.apiUrl}/oauth/introspect`,
      { token: 'none' },
      { authorization },
    );
    return status === 200;
  }

  test('a new resource has its mistakes where they belong, and shows its secret once', async () => {
    const page = await open('');
    await link(page, 'Resources').click();
    await see(page, 'No resources yet');
    expect(await region(page, 'Third-party clients').count()).toBe(0);
    await button(page, 'New resource').click();
    for (let count = 0; count < 3; count++) await button(page, 'Add scope').click();
    await fill(page, {
      Name: 'Notes',
      URL: 'http://notes.example.com/mcp',
      'Name of scope 2': 'notes:read',
      'Description of scope 2': 'Read your notes',
      'Name of scope 3': 'openid',
    });
    await button(page, 'Create resource').click();
    expect(await mistakeAt(page, 'URL')).toContain('https');
    expect(await mistakeAt(page, 'Name of scope 3')).toContain('standard scopes');
    expect(await accessibilityFindings(page)).toEqual([]);

    await fill(page, { URL: 'https://notes.example.com/mcp', 'Name of scope 3': 'notes:read' });
    await button(page, 'Create resource').click();
    expect(await mistakeAt(page, 'Name of scope 3')).toContain('already exists');
    await fill(page, { 'Name of scope 3': 'notes:write' });
    await field(page, 'GitHub').check();
    await page.getByRole('switch', OUTSIDE_SWITCH).check();
    await button(page, 'Create resource').click();
    const id = await offered(dialog(page), 'Resource ID');
    const secret = await takeSecret(page, 'Resource secret');
    await see(row(page, 'Notes'), 'First-party and third-party');
    await see(page, 'No third-party clients yet');
    expect(await page.content()).not.toContain(secret);
    expect(await works(id, secret)).toBe(true);
    expect(await stored()).toEqual([
      {
        name: 'Notes',
        url: 'https://notes.example.com/mcp',
        scopes: [
          { name: 'notes:read', description: 'Read your notes' },
          { name: 'notes:write', description: null },
        ],
        allowOutsideClients: true,
        providers: ['github'],
      },
    ]);
  });

  test('every setting is saved, and a deleted provider can be taken off', async () => {
    const scopes = [{ name: 'first' }, { name: 'second', description: 'Kept' }];
    await addResource(shop, { scopes, providers: ['github'] });
    await postern.admin.mutate(`deleteProvider(id: "${(await shop.config('github')).id}")`);
    const page = await open('/resources');
    await link(page, 'Notes').click();
    await fill(page, { Name: 'Diary', URL: 'https://diary.example.com/mcp' });
    await button(page, 'Remove scope 1').click();
    await field(page, 'Deleted provider').uncheck();
    await field(page, 'Google').check();
    await see(page, 'Turning this off ends their sessions.');
    await page.getByRole('switch', OUTSIDE_SWITCH).uncheck();
    await button(page, 'Save').click();
    await heading(page, 'Diary').waitFor();
    expect(await stored()).toEqual([
      {
        name: 'Diary',
        url: 'https://diary.example.com/mcp',
        scopes: [scopes[1]],
        allowOutsideClients: false,
        providers: ['google'],
      },
    ]);
  });

  test('the secret is rotated with or without an overlap, and ends with its resource', async () => {
    const { id, secret: first } = await addResource(shop);
    const page = await open(`/resources/${id}`);
    async function rotate(overlap: string) {
      await button(page, 'Rotate secret').click();
      await field(page, 'The current secret stops working').selectOption(overlap);
      await button(page, 'Create secret').click();
      expect(await offered(dialog(page), 'Resource ID')).toBe(id);
      return takeSecret(page, 'Resource secret');
    }
    const second = await rotate('After a week');
    await see(page, 'The previous secret works until');
    expect([await works(id, first), await works(id, second)]).toEqual([true, true]);
    const third = await rotate('Immediately');
    expect([await works(id, second), await works(id, third)]).toEqual([false, true]);

    expect(await confirm(page, 'Delete')).toContain('All sessions for Notes end');
    await see(page, 'No resources yet');
    expect(await works(id, third)).toBe(false);
  });

  test('an outside client’s sessions are ended, and it is blocked and unblocked', async () => {
    const notes = await addResource(shop);
    const [agent, other] = [await named(notes, 'Helper'), await named(notes, 'Bystander')];
    const zadie = await agent.login(person({ name: 'Zadie First' }));
    const [mira, untouched] = [await agent.login(), await other.login()];
    const page = await open('/resources');
    await link(row(page, 'Helper'), 'Sessions').click();
    await link(row(page, 'Zadie First'), 'Notes').waitFor();
    await confirm(page, 'End', row(page, 'Zadie First'));
    await row(page, 'Zadie First').waitFor({ state: 'hidden' });
    expect(await isLive(agent, zadie)).toBe(false);
    await confirm(page, 'End all sessions');
    await see(page, 'No active sessions');
    expect(await isLive(agent, mira)).toBe(false);

    const again = await agent.login();
    await confirm(page, 'Block');
    await see(page, /^Blocked$/);
    expect([await isLive(agent, again), await isLive(other, untouched)]).toEqual([false, true]);
    await expect(agent.login()).rejects.toThrow('has blocked it');
    await link(page.getByRole('main'), 'Resources').click();
    await button(row(page, 'Helper'), 'Unblock').click();
    await see(row(page, 'Helper'), 'Not blocked');
    expect(await isLive(agent, await agent.login())).toBe(true);
  });

  test('a user’s session names its resource, and nothing that an outside client says is a link', async () => {
    const [name, mira] = ['https://bank.example.com', person()];
    const notes = await addResource(shop);
    const agent = await Agent.register(notes, { client_name: name, redirect_uris: [AGENT_REDIRECT_URI] });
    const { userId } = await agent.login(mira, { ...AT_GOOGLE, redirect_uri: AGENT_REDIRECT_URI });
    await shop.login(mira);
    const page = await open(`/users/${userId}`);
    const claimedLinks = page.locator('a[href*="example.com"], a:has-text("bank.example")');
    await see(row(page, name), 'Third-party client');
    expect(await row(region(page, 'Sessions'), 'Shop').innerText()).not.toMatch(/Outside|Notes/);
    expect(await claimedLinks.count()).toBe(0);

    await link(row(page, name), 'Notes').click();
    await link(page.getByRole('main'), 'Resources').click();
    await see(row(page, name), agent.clientId);
    expect(await claimedLinks.count()).toBe(0);
    await link(page, 'Sessions').click();
    await see(page, AGENT_REDIRECT_URI);
    expect(await claimedLinks.count()).toBe(0);

    await link(page, 'See events').click();
    await row(page, 'User signed in').waitFor();
    expect(await field(page, 'Any client').inputValue()).toBe(agent.clientId);
  });

  test('the audit log words what happens to resources and outside clients', async () => {
    const notes = await addResource(shop, { providers: [] });
    const files = await addResource(shop, { name: 'Files' });
    const [agent, pest] = [await named(notes, 'Helper'), await named(notes, 'Pest')];
    const mira = person();
    const { access_token } = await agent.login(mira, AT_GOOGLE);
    await agent.login(mira, { ...AT_GOOGLE, resource: files.url });
    await pest.login(mira, AT_GOOGLE);
    await (await agent.ask()).press('deny');
    await notes.askVault(access_token);
    const [{ id: pestId }] = (await shop.read('outsideClients { nodes { id } }')).outsideClients.nodes;
    for (const mutation of [
      `blockOutsideClient(id: "${pestId}")`,
      `unblockOutsideClient(id: "${pestId}")`,
      `rotateResourceSecret(id: "${notes.id}")`,
      `updateResource(id: "${notes.id}", input: { allowOutsideClients: false })`,
      `deleteResource(id: "${files.id}")`,
    ])
      await postern.admin.mutate(mutation);

    const page = await open('/audit-log');
    for (const [title, detail] of [
      ['Resource created', `Files · ${files.url}`],
      ['Resource updated', `Notes · ${notes.url}`],
      ['Resource secret rotated', 'Notes'],
      ['Resource deleted', 'Files'],
      ['Third-party client blocked', 'Pest'],
      ['Third-party client unblocked', 'Pest'],
      ['User signed in', /Mira Okafor · Third-party client “.+” · Notes · google/],
      ['Login failed', 'Consent denied'],
      ['Connection token refused', 'Mira Okafor · Notes · github · Provider not allowed'],
      ['Session revoked', 'Its client was blocked'],
      ['Session revoked', 'Its resource no longer allows third-party clients'],
      ['Session revoked', 'Its resource was deleted'],
    ])
      await see(row(page, title), detail);
    await button(row(page, 'Connection token refused'), 'Details').click();
    await see(dialog(page), /^The provider parameter must be the slug of a provider/);
    expect(await link(dialog(page), 'Notes').getAttribute('href')).toBe(`${shop.path}/resources/${notes.id}`);
  });
});
