// openid-client's own device flow, as the terminal guide runs it, against a person in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessibilityFindings, overflowsSideways } from '../browser/audit.js';
import { button, field, heading, PHONE, see, useChromium } from '../browser/visitor.js';
import { afterTest } from '../platform/fixtures.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';

describeWithChromium('the terminal example against `postern dev`', () => {
  const postern = usePostern({ POSTERN_PROVIDER_EMULATOR: undefined }, 'dev');
  const visit = useChromium();

  async function startTerminal() {
    const child = spawn(process.execPath, ['examples/terminal/login.js'], {
      env: { POSTERN_URL: postern.apiUrl },
    });
    afterTest(() => child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    const ended = once(child, 'close').then(([code]) => ({ code, output }));
    await Promise.race([once(child.stdout, 'data'), ended]);
    expect(output).toMatch(/^Open /);
    const [, url, userCode] = /^Open (\S+) and enter (\S+)/.exec(output);
    return { url, userCode, ended };
  }

  test('signs in a person who types the code, with scripts off', async () => {
    const { url, userCode, ended } = await startTerminal();
    const page = await visit(url, { javaScriptEnabled: false });
    await field(page, 'Code').fill(userCode.toLowerCase().replace('-', ' '));
    await button(page, 'Continue').click();
    await heading(page, 'Sign in a device to Demo?').waitFor();
    for (const text of ['Terminal', userCode]) await see(page, text);
    await button(page, 'Allow').click();
    await page.getByRole('link', { name: /^Continue with/ }).click();
    await page.getByRole('button', { name: /alice@example.com/ }).click();
    await heading(page, 'Your device is signed in').waitFor();
    expect(await ended).toEqual({
      code: 0,
      output: expect.stringContaining('Signed in as alice@example.com'),
    });
  });

  test('is told of a Deny, on pages that are accessible and fit a phone', async () => {
    const { url, userCode, ended } = await startTerminal();
    const page = await visit(`${url}?user_code=wrong`, { viewport: PHONE, expectedStatuses: [400] });
    async function check(text: string) {
      await see(page, text);
      expect([await overflowsSideways(page), await accessibilityFindings(page)]).toEqual([false, []]);
    }
    await check('This code is wrong');
    await page.goto(`${url}?user_code=${userCode}`);
    await check('Check that your device shows this code');
    await button(page, 'Deny').click();
    await check('You denied the request');
    expect(await ended).toEqual({ code: 1, output: expect.stringContaining('denied') });
  });
});
