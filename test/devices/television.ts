import type { TestApplication } from '../support/application.js';
import { Browser, formOf } from '../support/browser.js';

/** Starts a device login, and presses Allow on its page. */
export async function allowDevice(client: TestApplication, browser = new Browser()) {
  const { body } = await client.post(
    '/oauth/device_authorization',
    {},
    { 'x-forwarded-for': browser.address },
  );
  const { fields } = formOf(await browser.open(body.verification_uri_complete));
  const chooser = await browser.open(`${client.at.gateUrl}/device`, {
    method: 'POST',
    body: new URLSearchParams({ ...fields, decision: 'allow' }),
  });
  const poll = () =>
    client.post('/oauth/token', {
      grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
      device_code: body.device_code,
    });
  return { browser, chooser, poll };
}
