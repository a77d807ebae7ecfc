import type { Page } from 'playwright-core';
import { chooseLanguage } from '../../src/platform/languages/choose.js';
import type { MessageKey } from '../../src/platform/languages/language.js';
import english from '../../src/platform/languages/messages/en.js';
import { addResource, Agent, AGENT_URI } from '../resources/agent.js';
import { person, pkce, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, overflowsSideways } from './audit.js';
import { useSite } from './site.js';
import { button, heading, PHONE, useChromium } from './visitor.js';

/** All that a user reads, without the notes for developers. */
function wordsOn(page: Page) {
  return page.evaluate(() => {
    const body = document.body.cloneNode(true) as HTMLElement;
    for (const note of body.querySelectorAll('[lang=en], script')) note.remove();
    return body.textContent;
  });
}

const ENGLISH_PHRASES = Object.values(english)
  .flatMap((message) => message.split(/{\w+}/))
  .filter((phrase) => phrase.length > 8);

describeWithChromium('the gate in other languages, on a phone', () => {
  const postern = usePostern();
  const site = useSite();
  const visit = useChromium();
  let shop: TestApplication, terminal: TestApplication, agent: Agent;

  beforeAll(async () => {
    const settings = {
      redirect_uris: [`${site.url}/callback`],
      terms_url: 'https://shop.example.com/terms',
      privacy_url: 'https://shop.example.com/privacy',
      support_url: 'https://shop.example.com/help',
    };
    shop = await postern.createApplication(settings, ['google', 'github', 'microsoft']);
    terminal = await shop.addClient({ name: 'Terminal', grants: ['DEVICE_CODE'] });
    agent = await Agent.register(await addResource(shop));
  });

  test('an admin’s words keep their own direction on a right-to-left page', async () => {
    const description = '2 calendars: read, write!';
    const calendar = await Agent.register(
      await addResource(shop, { scopes: [{ name: 'all', description }] }),
    );
    const asked = { ui_locales: 'ar', redirect_uri: AGENT_URI, resource: calendar.resource.url };
    const page = await visit(calendar.client.authorizeUrl({ ...asked, ...pkce().parameters }));
    const lefts = await page.getByText(description).evaluate(({ firstChild, textContent }) =>
      [...textContent].map((_, index) => {
        const range = new Range();
        range.setStart(firstChild, index);
        range.setEnd(firstChild, index + 1);
        return range.getBoundingClientRect().left;
      }),
    );
    expect(lefts).toEqual(lefts.toSorted((one, other) => one - other));
  });

  test.each([
    ['de', 'ltr'],
    ['ar', 'rtl'],
    ['ja', 'ltr'],
  ])('every page is in %s, accessible, and fits', async (ui_locales, direction) => {
    const language = chooseLanguage(ui_locales);
    const page = await visit(site.url, { viewport: PHONE, locale: 'fr', expectedStatuses: [400, 404] });
    const authorizeUrl = (more = {}) =>
      shop.authorizeUrl({ redirect_uri: `${site.url}/callback`, ui_locales, ...more });
    const atGate = (path: string, more = {}) =>
      page.goto(`${postern.gateUrl}${path}?${new URLSearchParams({ ui_locales, ...more })}`);
    const press = (key: MessageKey) => button(page, language.say(key)).click();
    async function check(title: MessageKey) {
      await heading(page, language.say(title, { application: 'Shop', resource: 'Notes' })).waitFor();
      expect(await page.evaluate(() => [document.documentElement.lang, document.dir])).toEqual([
        ui_locales,
        direction,
      ]);
      const words = await wordsOn(page);
      expect(ENGLISH_PHRASES.filter((phrase) => words.includes(phrase))).toEqual([]);
      expect(await overflowsSideways(page)).toBe(false);
      expect(await accessibilityFindings(page)).toEqual([]);
    }
    async function enterCode(code?: string) {
      await page
        .getByLabel(language.say('code'))
        .fill(code ?? (await terminal.post('/oauth/device_authorization', {})).body.user_code);
      await press('continue');
    }

    await atGate('/device');
    await enterCode('BBBB-BBBB');
    await check('signInDevice');
    await enterCode();
    await check('signInDeviceTo');
    await press('deny');
    await check('deviceDenied');

    await atGate('/device');
    await enterCode();
    await press('allow');
    postern.emulator.signInAs(person());
    const toProvider = page.waitForRequest(/accounts\.google\.com\/o\//);
    await page.getByRole('link', { name: 'Google' }).click();
    await check('deviceSignedIn');
    await page.goto((await toProvider).url());
    await check('linkUsed');

    await page.goto(authorizeUrl());
    await check('signInTo');
    await page.goto(authorizeUrl({ redirect_uri: 'https://other.example.com/' }));
    await check('addressNotRegistered');
    const asked = {
      ui_locales,
      redirect_uri: AGENT_URI,
      resource: agent.resource.url,
      scope: 'profile email notes:read notes:write',
    };
    await page.goto(agent.client.authorizeUrl({ ...asked, ...pkce().parameters }));
    await check('letAppUse');
    await atGate('/logout', { client_id: shop.id });
    await check('nothingToSignOut');
    await atGate('/nowhere');
    await check('nothingHere');
  });
});
