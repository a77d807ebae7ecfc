import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { decodeJwt } from 'jose';
import { createPhoneApp } from '../devices/phone.js';
import { addMachine } from '../machines/machine.js';
import { addResource } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, overflowsSideways } from './audit.js';
import { useSite } from './site.js';
import { filesUnder, openTab, quickstartOf, useProjects } from './snippets.js';
import { button, field, link, offered, PHONE, see, useChromium } from './visitor.js';

const run = promisify(execFile);

describeWithChromium('the quickstart', () => {
  const postern = usePostern({}, 'dev');
  const site = useSite();
  const visit = useChromium();
  const createProject = useProjects();
  const open = (client: TestApplication) => visit(quickstartOf(client), { as: postern.admin });

  async function clientOfSite(type: string) {
    const uris = { redirectUris: [`${site.url}/callback`], postLogoutRedirectUris: [`${site.url}/bye`] };
    return (await postern.createApplication()).addClient({ type, ...uris });
  }

  async function liveSessions(client: TestApplication) {
    return (await client.read('users { nodes { sessions { totalCount } } }')).users.nodes[0].sessions
      .totalCount;
  }

  test('gives the chosen client’s values, and says when a framework needs the other type', async () => {
    const shop = await postern.createApplication();
    const server = await shop.addClient({ name: 'Site', type: 'CONFIDENTIAL' });
    const page = await visit(`${postern.apiUrl}${shop.path}/quickstart`, { as: postern.admin });
    expect(await offered(page, 'Client ID')).toBe(shop.id);
    await see(await openTab(page, 'Express'), 'This snippet needs a confidential client');

    await field(page, 'Client').selectOption('Site (confidential)');
    await see(page, `clientID: "${server.clientId}"`);
    await page.reload();
    expect(await offered(page, 'Client ID')).toBe(server.clientId);
    const react = await openTab(page, 'React');
    await see(react, 'This snippet needs a public client');
    expect(await react.locator('pre').count()).toBe(0);
  });

  test('gives the URLs of the discovery document', async () => {
    const page = await open(await postern.createApplication({}, []));
    const metadata = await (await fetch(await offered(page, 'Discovery URL'))).json();
    expect(metadata).toMatchObject({
      issuer: await offered(page, 'Issuer URL'),
      authorization_endpoint: await offered(page, 'Authorization URL'),
      token_endpoint: await offered(page, 'Token URL'),
      userinfo_endpoint: await offered(page, 'Userinfo URL'),
      jwks_uri: await offered(page, 'JWKS URL'),
      end_session_endpoint: await offered(page, 'Logout URL'),
      device_authorization_endpoint: await offered(page, 'Device authorization URL'),
    });
  });

  test('suggests no port of Postern’s, even to a client whose redirect URIs are on them', async () => {
    const { demoUrl } = await postern.admin.query('{ server { demoUrl } }');
    const inUse = [postern.apiUrl, postern.gateUrl, demoUrl].map((url) => new URL(url).port);
    const defaults = ['8000', '8001', '8002', '8003'];
    const redirectUris = inUse.map((port) => `http://127.0.0.1:${port}/callback`);
    const shop = await postern.createApplication({}, []);
    const tabs = {
      PUBLIC: ['Next.js', 'React', 'Python', 'ASP.NET Core', 'Browser', 'Node.js'],
      CONFIDENTIAL: ['Express'],
    };
    for (const [type, names] of Object.entries(tabs)) {
      const page = await open(await shop.addClient({ type, redirectUris }));
      for (const name of names) {
        const { port } = new URL(await offered(await openTab(page, name), 'Redirect URI'));
        expect([...inUse, ...defaults]).not.toContain(port);
      }
    }
  });

  test('says which grant type a snippet needs, until the client has it', async () => {
    const client = await (await postern.createApplication({}, [])).addClient();
    const page = await open(client);
    await see(await openTab(page, 'iOS or Android'), /turn on the “Native.*” grant type/);
    await see(await openTab(page, 'CLI or TV'), /turn on the “Device.*” grant type/);
    await client.updateClient({ grants: ['DEVICE_CODE'] });
    await page.getByRole('note').waitFor({ state: 'hidden' });
    await see(await openTab(page, 'iOS or Android'), /turn on the “Native.*” grant type/);
  });

  test('the machine’s snippet calls a resource, once the client has access to one', async () => {
    const api = await addResource(await postern.createApplication(), { url: `${site.url}/reports` });
    site.answer = ({ headers }, response) =>
      void api.introspect(headers.authorization.slice('Bearer '.length)).then(({ sub }) => response.end(sub));
    const job = await addMachine(api, { resourceAccess: [] });
    const page = await open(job);
    await see(await openTab(page, 'Machine to machine'), 'give the client access to a resource');
    await job.updateClient({ resourceAccess: [{ resourceId: api.id, scopes: ['notes:read'] }] });
    await page.getByRole('note').waitFor({ state: 'hidden' });
    const { folder } = await createProject(await filesUnder(page, 'Machine to machine'));
    const { stdout } = await run(process.execPath, ['job.mjs'], {
      cwd: folder,
      env: { POSTERN_CLIENT_SECRET: job.secret },
    });
    expect(stdout).toContain(`${job.clientId}@clients`);
  });

  test('says which redirect URIs to register, until the client has them', async () => {
    const redirectUris = [
      'com.example.shop:/back',
      'https://*.preview.example.com/cb',
      'https://shop.example.com/',
    ];
    const client = await (await postern.createApplication()).addClient({ redirectUris });
    const page = await open(client);
    expect(await offered(page, 'Redirect URI')).toBe('https://shop.example.com/api/auth/callback/postern');
    await see(page, 'add this redirect URI to the client.');
    await see(await openTab(page, 'React'), 'add this post-logout redirect URI to the client.');

    await see(await openTab(page, 'ASP.NET Core'), 'this redirect URI and this post-logout redirect URI');
    const wanted = [await offered(page, 'Redirect URI'), await offered(page, 'Post-logout redirect URI')];
    expect(wanted).toEqual([
      'https://shop.example.com/signin-oidc',
      'https://shop.example.com/signout-callback-oidc',
    ]);
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.setViewportSize(PHONE);
    expect(await overflowsSideways(page)).toBe(false);

    await client.updateClient({
      redirectUris: [wanted[0], 'https://staging.example.com/back'],
      postLogoutRedirectUris: [wanted[1]],
    });
    await page.getByRole('note').waitFor({ state: 'hidden' });
    await field(page, 'Redirect URI to use').selectOption('https://staging.example.com/back');
    await see(page, 'options.CallbackPath = "/back";');
    await see(page, 'add this post-logout redirect URI to the client.');
  });

  test('keeps a redirect URI with quotes inside its string', async () => {
    const uri = `${site.url}/?a="+alert(1)+"'\`\${b}`;
    const client = await (await postern.createApplication()).addClient({ redirectUris: [uri] });
    const page = await open(client);
    const { 'login.js': code } = await filesUnder(page, 'Browser');
    const program = `${code} console.log(client.redirect_uri);`;
    expect((await run(process.execPath, ['--input-type=module', '-e', program])).stdout).toBe(`${uri}\n`);
  });

  test('has a snippet for React that signs in, survives a reload and signs out', async () => {
    const client = await clientOfSite('PUBLIC');
    const page = await open(client);
    const { folder } = await createProject({
      ...(await filesUnder(page, 'React')),
      'index.html': '<div id="root"></div><script type="module" src="/main.jsx"></script>',
      'main.jsx': `import { StrictMode } from 'react';
        import { createRoot } from 'react-dom/client';
        import App from './App.jsx';
        createRoot(document.querySelector('#root')).render(<StrictMode><App /></StrictMode>);`,
    });
    // Only in development does StrictMode run effects twice.
    await run(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build'], {
      cwd: folder,
      env: { NODE_ENV: 'development' },
    });
    site.answer = async ({ url }, response) => {
      const isScript = url.startsWith('/assets/');
      if (isScript) response.setHeader('Content-Type', 'text/javascript');
      response.end(await readFile(join(folder, 'dist', isScript ? url : 'index.html')));
    };

    await page.goto(site.url);
    await button(page, 'Sign in').click();
    await link(page, 'Continue with Google').click();
    await see(page, 'mira@example.com');
    await page.reload();
    await see(page, 'mira@example.com');
    expect(await liveSessions(client)).toBe(1);
    await button(page, 'Sign out').click();
    await page.waitForURL(`${site.url}/bye`);
    await button(page, 'Sign in').waitFor();
    expect(await liveSessions(client)).toBe(0);
  });

  test('has a snippet for browsers that signs in and out', async () => {
    const client = await clientOfSite('PUBLIC');
    const page = await open(client);
    const { 'login.js': code } = await filesUnder(page, 'Browser');
    site.answer = (_request, response) =>
      response.end(`<button>Sign in</button><script type="module">${code}
        document.querySelector('button').onclick = signIn;
        if (location.search) {
          const tokens = await finishSignIn();
          document.body.innerHTML = '<button>Sign out</button><output>' + tokens.access_token;
          document.querySelector('button').onclick = () => signOut(tokens);
        }
      </script>`);
    await page.goto(site.url);
    await button(page, 'Sign in').click();
    await link(page, 'Continue with Google').click();
    const claims = decodeJwt(await page.locator('output').innerText());
    expect(claims).toMatchObject({ aud: client.id, client_id: client.clientId });
    await button(page, 'Sign out').click();
    await page.waitForURL(`${site.url}/bye`);
    expect(await liveSessions(client)).toBe(0);
  });

  test.each(['PUBLIC', 'CONFIDENTIAL'])(
    'has a snippet for Node.js that signs in and out through a %s client',
    async (type) => {
      const client = await clientOfSite(type);
      const program = `${(await filesUnder(await open(client), 'Node.js'))['login.mjs']}
      const session = {};
      let url = (await signIn(session)) + '&provider=google';
      let cookie = '';
      for (let hop = 0; hop < 3; hop++) {
        const { headers } = await fetch(url, { redirect: 'manual', headers: { cookie } });
        cookie ||= headers.getSetCookie().map((line) => line.split(';')[0]).join('; ');
        url = headers.get('location');
      }
      console.log((await finishSignIn(session, url)).email);
      console.log((await fetch(signOut(session), { redirect: 'manual' })).headers.get('location'));`;
      const { stdout } = await run(process.execPath, ['--input-type=module', '-e', program], {
        env: { POSTERN_CLIENT_SECRET: client.secret },
      });
      expect(stdout).toBe(`mira@example.com\n${site.url}/bye\n`);
      expect(await liveSessions(client)).toBe(0);
    },
  );

  test('has a snippet for native apps that signs in and out with Apple and Google', async () => {
    const { phone, sheet } = await createPhoneApp(postern);
    const { 'native-login.js': code } = await filesUnder(await open(phone), 'iOS or Android');
    const who = person();
    const [apple, google] = [await sheet('apple', who), await sheet('google', who)];
    const fromSdk = ({ fields }: typeof apple) => ({
      provider: fields.provider,
      idToken: fields.subject_token,
      nonce: fields.nonce,
    });
    const program = `${code}
      const [apple, google] = JSON.parse(process.env.FROM_SDKS);
      console.log((await signIn(apple)).id_token);
      await signOut(await signIn(google));
      await signIn(google).catch((error) => console.log(error.message));`;
    const FROM_SDKS = JSON.stringify([
      { ...fromSdk(apple), authorizationCode: apple.code, name: 'Named by Apple' },
      fromSdk(google),
    ]);
    const { stdout } = await run(process.execPath, ['--input-type=module', '-e', program], {
      env: { FROM_SDKS },
    });
    const [idToken, refusal] = stdout.split('\n');
    expect(decodeJwt(idToken)).toMatchObject({ aud: phone.clientId, name: 'Named by Apple' });
    expect(refusal).toContain('Reference:');
    const { users } = await phone.read('users { nodes { sessions { nodes { id } } } }');
    expect(
      users.nodes.flatMap((user: { sessions: { nodes: object[] } }) => user.sessions.nodes),
    ).toHaveLength(1);
  });

  test('has a snippet for devices that signs in through a public and a confidential client', async () => {
    const shop = await postern.createApplication();
    async function signInThrough(type: string) {
      const client = await shop.addClient({ type, grants: ['DEVICE_CODE'], redirectUris: [] });
      const page = await open(client);
      const { folder } = await createProject(await filesUnder(page, 'CLI or TV'));
      const ended = run(process.execPath, ['device-login.mjs'], {
        cwd: folder,
        env: { POSTERN_CLIENT_SECRET: client.secret },
        timeout: 60_000,
      });
      const [, url, code] = /Open (\S+) and enter (\S+)/.exec(
        String(await Promise.race([once(ended.child.stdout, 'data'), ended])),
      );
      await page.goto(url);
      await page.getByRole('textbox').fill(code);
      await button(page, 'Continue').click();
      await button(page, 'Allow').click();
      await link(page, 'Continue with Google').click();
      expect((await ended).stdout).toContain('Signed in as mira@example.com');
    }
    // Together, since each waits five seconds before it first polls.
    await Promise.all(['PUBLIC', 'CONFIDENTIAL'].map(signInThrough));
  });
});
