// Follows docs/guides/internal-tool.md: its calls and its configuration, with this test's addresses.
import type { IncomingHttpHeaders } from 'node:http';
import { resolve } from 'node:path';
import { codeBlocks } from '../docs/pages.js';
import type { Person } from '../fakes/emulator.js';
import { person } from '../support/application.js';
import { send } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { describeWithApache, startApache, startSite } from './apache.js';

const BLOCKS = codeBlocks('docs/guides/internal-tool.md');
const REFUSAL = 'This account is not allowed to sign in here.';

const blockFrom = (start: string) => BLOCKS.find((code) => code.startsWith(start));
const member = () => person({ groups: ['acme/platform', 'acme/sales'] });

describeWithApache('before an internal tool', (newPage) => {
  const postern = usePostern();

  async function lookForTeam() {
    const application = await postern.createApplication({}, []);
    const github = { clientId: `github-${application.id}`, clientSecret: 'the-secret-from-github' };
    const { providerConfig } = await postern.admin.query(blockFrom('mutation LookForTeam'), {
      applicationId: application.id,
      githubId: github.clientId,
      githubSecret: github.clientSecret,
    });
    postern.emulator.register('github', { ...github, redirectUri: providerConfig.callbackUrl });
    return { application, providerConfigId: providerConfig.id };
  }

  async function protectTool() {
    const { application } = await lookForTeam();
    const ports = { https: await freePort(), http: await freePort() };
    const [site, plainSite] = [`https://127.0.0.1:${ports.https}`, `http://127.0.0.1:${ports.http}`];
    const admitTeam = blockFrom('mutation AdmitTeam')
      // Postern would not trust the certificate.
      .replace(/(?<=backchannelLogoutUri: ")https:\/\/tool\.example\.com/, plainSite)
      .replace('https://tool.example.com', site);
    const { data } = (await postern.admin.graphql(admitTeam, { applicationId: application.id })).body;
    expect(data).toMatchObject({ updateApplication: { errors: [] }, createClient: { errors: [] } });

    const received: IncomingHttpHeaders[] = [];
    const tool = await startSite((headers) => {
      received.push(headers);
      return `Hello, ${headers['remote-user']}`;
    });
    await startApache(
      ports,
      blockFrom('Define POSTERN_URL')
        .replace('https://login.example.com', postern.apiUrl)
        .replace('the-id-from-step-3', data.createClient.client.id)
        .replace('the-secret-from-step-3', data.createClient.clientSecret)
        .replace('http://127.0.0.1:3000', tool)
        .replace('/etc/apache2/postern.conf', `"${resolve('examples/internal-tool/postern.conf')}"`),
    );
    return { application, url: `${site}/reports`, plainSite, received };
  }

  async function visit(url: string, who: Person) {
    const page = await newPage();
    postern.emulator.signInAs(who);
    await page.goto(url);
    return page;
  }

  test('the test login shows the team, or that the organisation may not have approved the app', async () => {
    const { providerConfigId } = await lookForTeam();
    async function reportFor(who: Person) {
      const { url } = await postern.admin.query(blockFrom('mutation TestLogin'), { providerConfigId });
      return (await visit(url, who)).innerText('body');
    }
    expect(await reportFor(member())).toMatch(/Groups\s+github:acme\/platform/);
    expect(await reportFor(person())).toContain('An organisation that has not approved this app');
  });

  test('a member gets in, and the tool sees their username and groups', async () => {
    const { application, url, received } = await protectTool();
    const page = await visit(url, member());
    const [{ username }] = (await application.read('users { nodes { username } }')).users.nodes;
    expect(page.url()).toBe(url);
    expect(await page.textContent('h1')).toBe(`Hello, ${username}`);
    expect(received[0]['remote-groups']).toBe('github:acme/platform');
  });

  test('headers that a browser forges do not reach the tool', async () => {
    const { url, plainSite, received } = await protectTool();
    // CGI and its heirs read an underscore as a dash.
    const names = ['Remote-User', 'Remote_User', 'Remote-Groups', 'REMOTE_GROUPS', 'Remote-Role'];
    const headers = Object.fromEntries(names.map((name) => [name, 'forged']));
    expect((await send(plainSite, { headers })).status).toBe(401);
    expect(received).toEqual([]);

    const page = await visit(url, member());
    const greeting = await page.textContent('h1');
    await page.setExtraHTTPHeaders({ ...headers, 'X-Harmless': 'passed' });
    await page.reload();
    expect(await page.textContent('h1')).toBe(greeting);
    expect(received.map((seen) => seen['x-harmless'])).toContain('passed');
    expect(JSON.stringify(received)).not.toContain('forged');
  });

  test('someone from another team reads why they are refused', async () => {
    const { url, received } = await protectTool();
    const page = await visit(url, person({ groups: ['acme/sales'] }));
    expect(await page.innerText('body')).toContain(REFUSAL);
    expect(received).toEqual([]);
  });

  test('a leaver is signed out and cannot return, and the rest of the team stays', async () => {
    const { application, url } = await protectTool();
    const who = member();
    const leaver = await visit(url, who);
    const [{ data }] = await application.events('user.login');
    const colleague = await visit(url, member());
    const greeting = await colleague.textContent('h1');

    who.groups = ['acme/sales'];
    // A new login would now be refused, so only a session in Apache shows the tool.
    postern.emulator.signInAs(who);
    await leaver.reload();
    expect(await leaver.textContent('h1')).toMatch(/^Hello/);

    const answer = await postern.admin.query(blockFrom('mutation Recheck'), { userId: data.user_id });
    expect(answer).toEqual({ user: { groups: [] }, errors: [] });
    await postern.runJobs();
    await Promise.all([leaver.reload(), colleague.reload()]);
    expect(await leaver.innerText('body')).toContain(REFUSAL);
    expect(await colleague.textContent('h1')).toBe(greeting);
  });
});
