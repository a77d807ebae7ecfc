import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { decodeJwt } from 'jose';
import type { TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { useSite } from './site.js';
import { button, link, useChromium } from './visitor.js';

describeWithChromium('the quickstart’s snippets', () => {
  const postern = usePostern();
  const site = useSite();
  const visit = useChromium();

  async function snippetOf(application: TestApplication, tab: string) {
    const page = await visit(`${postern.apiUrl}${application.path}/quickstart`, { as: postern.admin });
    await page.getByRole('tab', { name: tab }).click();
    return page.getByRole('tabpanel', { name: tab }).locator('pre').innerText();
  }

  test('the one for browsers signs a user in', async () => {
    const shop = await postern.createApplication({ redirect_uris: [`${site.url}/callback`] });
    const snippet = await snippetOf(shop, 'Browser');
    site.answer = (_request, response) =>
      response.end(`<button>Sign in</button><script type="module">${snippet}
        document.querySelector('button').onclick = signIn;
        if (location.search) document.body.innerHTML = '<output>' + (await finishSignIn()).access_token;
      </script>`);
    const page = await visit(site.url);
    await button(page, 'Sign in').click();
    await link(page, 'Continue with Google').click();
    expect(decodeJwt(await page.locator('output').innerText())).toMatchObject({ aud: shop.id });
  });

  test.each(['public', 'confidential'])(
    'the one for Node.js signs a user in to a %s application',
    async (client_type) => {
      const shop = await postern.createApplication({ client_type, redirect_uris: [`${site.url}/callback`] });
      const program = `${await snippetOf(shop, 'Node.js')}
      const session = {};
      let url = (await signIn(session)) + '&provider=google';
      let cookie = '';
      for (let hop = 0; hop < 3; hop++) {
        const { headers } = await fetch(url, { redirect: 'manual', headers: { cookie } });
        cookie ||= headers.getSetCookie().map((line) => line.split(';')[0]).join('; ');
        url = headers.get('location');
      }
      console.log((await finishSignIn(session, url)).email);`;
      const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], {
        env: { POSTERN_CLIENT_SECRET: shop.secret },
      });
      expect(stdout).toBe('mira@example.com\n');
    },
  );
});
