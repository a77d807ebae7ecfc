import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import type { TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { describeIfFound, findOnPath } from '../support/programs.js';
import { filesUnder, quickstartOf, useProjects } from './snippets.js';
import { button, link, useChromium } from './visitor.js';

const COOKIE_KEY = 'the secret that seals the cookies of the site';
const email = 'mira@example.com';
const scope = 'openid profile email';

// Debian's packages are only for its own Python, which need not be the first on PATH.
const python = [findOnPath('python3'), '/usr/bin/python3'].find(
  (path) => path && spawnSync(path, ['-c', 'import authlib, flask, requests']).status === 0,
);

describeWithChromium('the quickstart’s snippets for servers', () => {
  const postern = usePostern();
  const visit = useChromium();
  const createProject = useProjects();
  let site: string;
  beforeEach(async () => void (site = `http://localhost:${await freePort()}`));

  async function prepare(tab: string, type: string, callbackPath: string) {
    const client = await (
      await postern.createApplication()
    ).addClient({
      type,
      requirePkce: true,
      redirectUris: [site + callbackPath],
      postLogoutRedirectUris: [`${site}/?bye`],
    });
    // The sites have no icon.
    const page = await visit(quickstartOf(client), { as: postern.admin, expectedStatuses: [404] });
    return { client, page, files: await filesUnder(page, tab) };
  }

  async function jsonAt(page: Page, path: string) {
    return (await page.request.get(site + path)).json();
  }

  async function userOf(client: TestApplication) {
    const [user] = (await client.read('users { nodes { id sessions { nodes { scope client { id } } } } }'))
      .users.nodes;
    return { id: user.id, sessions: user.sessions.nodes };
  }

  async function expectLoginAndLogout(page: Page, client: TestApplication) {
    await page.goto(`${site}/login`);
    await link(page, 'Continue with Google').click();
    await page.waitForURL(`${site}/`);
    const { id, sessions } = await userOf(client);
    expect((await jsonAt(page, '/')).user).toMatchObject({ email, sub: id });
    expect(sessions).toEqual([{ scope, client: { id: client.clientId } }]);

    await page.goto(`${site}/logout`);
    expect(page.url()).toBe(`${site}/?bye`);
    expect(await jsonAt(page, '/')).toEqual({ user: null });
    expect((await userOf(client)).sessions).toEqual([]);
    // Someone who is signed out already comes back too.
    expect((await page.goto(`${site}/logout`)).url()).toBe(`${site}/?bye`);
  }

  test.each(['CONFIDENTIAL', 'PUBLIC'])('Auth.js signs in and out through a %s client', async (type) => {
    const { client, page, files } = await prepare('Next.js', type, '/api/auth/callback/postern');
    const standIn = JSON.stringify(pathToFileURL(resolve('test/browser/next-auth.js')));
    const project = await createProject({ 'auth.mjs': files['auth.ts'].replace('"next-auth"', standIn) });
    const environment = { AUTH_URL: site, AUTH_SECRET: COOKIE_KEY, POSTERN_CLIENT_SECRET: client.secret };
    await project.serve([process.execPath, 'auth.mjs'], site, environment);

    // Auth.js's own page for signing in takes a logo from its makers' site, so the test posts that form itself.
    const { csrfToken } = await jsonAt(page, '/api/auth/csrf');
    const start = await page.request.post(`${site}/api/auth/signin/postern`, {
      form: { csrfToken },
      maxRedirects: 0,
    });
    await page.goto(start.headers().location);
    await link(page, 'Continue with Google').click();
    await page.waitForURL(`${site}/`);
    const { id, sessions } = await userOf(client);
    expect(await jsonAt(page, '/api/auth/session')).toEqual({
      // Auth.js takes preferred_username where there is no name.
      user: { email, id, name: 'mira' },
      expires: expect.any(String),
    });
    expect(sessions).toEqual([{ scope, client: { id: client.clientId } }]);

    await page.goto(`${site}/api/auth/signout`);
    await button(page, 'Sign out').click();
    await page.waitForURL(`${site}/`);
    expect(await jsonAt(page, '/api/auth/session')).toBeNull();
    expect((await userOf(client)).sessions).toEqual([]);
  });

  test('express-openid-connect signs in and out', async () => {
    const { client, page, files } = await prepare('Express', 'CONFIDENTIAL', '/auth/return');
    const environment = { SESSION_SECRET: COOKIE_KEY, POSTERN_CLIENT_SECRET: client.secret };
    await (await createProject(files)).serve([process.execPath, 'server.mjs'], site, environment);
    await expectLoginAndLogout(page, client);
  });

  describeIfFound(python, 'no python3 has authlib, flask and requests', 'Authlib', () => {
    test.each(['CONFIDENTIAL', 'PUBLIC'])('signs in and out through a %s client', async (type) => {
      const { client, page, files } = await prepare('Python', type, '/auth/return');
      const environment = { SESSION_SECRET: COOKIE_KEY, POSTERN_CLIENT_SECRET: client.secret };
      await (await createProject(files)).serve([python, 'app.py'], site, environment);
      await expectLoginAndLogout(page, client);
    });
  });
});
