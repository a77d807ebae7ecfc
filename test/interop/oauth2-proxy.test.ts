// Follows docs/guides/oauth2-proxy.md, with this test's URLs and with lifetimes of seconds.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTool, member } from '../admission/tool.js';
import { codeBlocks } from '../docs/pages.js';
import type { Person } from '../fakes/emulator.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { Browser, choicesOf, send } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { describeIfPossible, findOnPath } from '../support/programs.js';
import { startSite } from './apache.js';

const PROXY = findOnPath('oauth2-proxy');
const TOKEN_SECONDS = 3;

const untilTokensExpire = () => sleep(TOKEN_SECONDS * 1000 + 500);

describeIfPossible(PROXY !== undefined, 'oauth2-proxy is not on PATH', 'oauth2-proxy', () => {
  const postern = usePostern();

  async function protectTool(edit = (config: string) => config) {
    const application = await createTool(postern);
    const site = `http://127.0.0.1:${await freePort()}`;
    const setUp = codeBlocks('docs/guides/oauth2-proxy.md', 'graphql')[0]
      .replace('https://tool.example.com', site)
      .replace('accessTokenTtl: 120', `accessTokenTtl: ${TOKEN_SECONDS}`);
    const { data } = (await postern.admin.graphql(setUp, { applicationId: application.id })).body;
    expect(data).toMatchObject({ updateApplication: { errors: [] }, createClient: { errors: [] } });

    const path = join(temporaryFolder(), 'oauth2-proxy.cfg');
    const config = readFileSync('examples/oauth2-proxy/oauth2-proxy.cfg', 'utf8')
      .replace('https://login.example.com/logout', `${postern.gateUrl}/logout`)
      .replace('https://login.example.com', postern.apiUrl)
      .replace('https://tool.example.com', site)
      .replace('127.0.0.1:4180', new URL(site).host)
      .replace('http://127.0.0.1:3000', await startSite(JSON.stringify))
      .replace('"1m"', '"1s"');
    writeFileSync(path, edit(config));
    const child = spawn(PROXY, ['--config', path], {
      stdio: 'ignore',
      env: {
        OAUTH2_PROXY_CLIENT_ID: data.createClient.client.id,
        OAUTH2_PROXY_CLIENT_SECRET: data.createClient.clientSecret,
        OAUTH2_PROXY_COOKIE_SECRET: randomBytes(16).toString('hex'),
      },
    });
    const ended = once(child, 'close');
    afterTest(() => (child.kill(), ended));
    await eventually(() => send(`${site}/ping`));

    async function signIn(who: Person) {
      const browser = new Browser();
      const chooser = await browser.open((await browser.open(site)).location);
      const provider = await browser.open(choicesOf(chooser).github);
      const back = await browser.open(postern.emulator.approve(provider.location, who));
      await browser.open(back.location);
      /** The headers that the tool gets, or null if the proxy keeps this browser from it. */
      async function visit() {
        const { status, text } = await browser.open(site);
        return status === 200 ? JSON.parse(text.replace(/<\/?h1>/g, '')) : null;
      }
      return {
        visit,
        userId: (await visit())?.['x-forwarded-user'],
        signOut: () => browser.open(`${site}/oauth2/sign_out`),
      };
    }
    return { application, signIn };
  }

  const disable = (userId: string) => postern.admin.mutate(`disableUser(id: "${userId}")`);

  test('the tool learns who the user is, and signing out ends the session in Postern', async () => {
    const { application, signIn } = await protectTool();
    const who = member();
    const { visit, userId, signOut } = await signIn(who);
    const user = () => application.user(userId, 'username sessions { totalCount }');
    expect(await visit()).toMatchObject({
      'x-forwarded-email': who.email,
      'x-forwarded-preferred-username': (await user()).username,
      'x-forwarded-groups': 'github:acme,github:acme/platform',
    });
    expect((await user()).sessions.totalCount).toBe(1);
    await signOut();
    expect((await user()).sessions.totalCount).toBe(0);
  });

  test('nobody gets in from another domain, or without a verified email', async () => {
    const { application, signIn } = await protectTool();
    expect(await (await signIn(member({ email: 'eve@example.org' }))).visit()).toBeNull();
    await application.allow();
    expect(await (await signIn(member({ emailVerified: false }))).visit()).toBeNull();
    expect(await application.userCount()).toBe(1);
  });

  test('a disabled user is out once the token expires, and an idle one stays, with their new groups', async () => {
    const { application, signIn } = await protectTool();
    const who = member();
    const [leaver, colleague] = [await signIn(member()), await signIn(who)];
    await disable(leaver.userId);
    who.groups = ['acme/sales'];
    await application.recheck(colleague.userId);
    await untilTokensExpire();
    expect(await leaver.visit()).toBeNull();
    expect(await colleague.visit()).toMatchObject({ 'x-forwarded-groups': 'github:acme' });
  });

  test('without cookie_refresh, a disabled user is still served after the token has expired', async () => {
    const { signIn } = await protectTool((config) => config.replace(/^cookie_refresh.*/m, ''));
    const { visit, userId } = await signIn(member());
    await disable(userId);
    await untilTokensExpire();
    expect(await visit()).toMatchObject({ 'x-forwarded-user': userId });
  });
});
