import { person, type TestApplication } from '../support/application.js';
import { Browser, send } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { useExamples } from './examples.js';

const postern = usePostern();
const startExample = useExamples();

describe('the server application', () => {
  let site: string;
  let application: TestApplication;

  beforeAll(async () => {
    const PORT = String(await freePort());
    site = `http://localhost:${PORT}`;
    application = await postern.createApplication({
      client_type: 'confidential',
      redirect_uris: [`${site}/callback`],
    });
    const client = { CLIENT_ID: application.id, CLIENT_SECRET: application.secret };
    await startExample('examples/server-app/server.js', { POSTERN_URL: postern.apiUrl, PORT, ...client });
  });

  async function goToGoogle(browser: Browser) {
    const chooser = await browser.open((await browser.open(`${site}/login`)).location);
    return (await browser.open(/href="([^"]+\/oauth\/google\?[^"]+)"/.exec(chooser.text)[1])).location;
  }

  test('signs a user in, also with a second login begun, and ends the session at Postern when they sign out', async () => {
    const browser = new Browser();
    const atGoogle = await goToGoogle(browser);
    await goToGoogle(browser);
    const { location: callback } = await browser.open(postern.emulator.approve(atGoogle, person()));
    expect((await new Browser().open(callback)).status).toBe(400);
    expect((await browser.open(callback)).location).toBe('/');
    const [user] = (await application.read('users { nodes { id } }')).users.nodes;
    expect((await browser.open(site)).body).toEqual({ userId: user.id, name: 'Mira Okafor' });

    expect((await browser.open(`${site}/logout`, { method: 'POST' })).status).toBe(204);
    expect((await browser.open(site)).location).toBe('/login');
    expect(await application.events('session.revoked')).toHaveLength(1);
  });

  test('lets no prefetch spend its callback, and takes in a user who comes from a dead end', async () => {
    const browser = new Browser();
    const atGate = postern.emulator.approve(await goToGoogle(browser), person());
    const { location: callback } = await browser.open(atGate);
    expect((await browser.open(callback, { headers: { 'sec-purpose': 'prefetch' } })).status).toBe(403);
    expect((await browser.open(callback)).location).toBe('/');
    const back = /href="(http[^"]+)"/.exec((await browser.open(atGate)).text)[1].replaceAll('&#38;', '&');
    expect((await browser.open(back)).location).toBe('/');
    expect((await new Browser().open(back)).text).toContain('href="/login"');
  });

  test('tells a user who cancelled what happened', async () => {
    const browser = new Browser();
    const { location } = await browser.open(postern.emulator.deny(await goToGoogle(browser)));
    expect(await browser.open(location)).toMatchObject({
      status: 403,
      text: expect.stringContaining('cancelled'),
    });
  });
});

test('the API that verifies tokens takes its own application’s access tokens, and nothing else', async () => {
  const [application, other] = [await postern.createApplication(), await postern.createApplication()];
  const PORT = String(await freePort());
  await startExample('examples/verify-tokens/api.js', {
    POSTERN_URL: postern.apiUrl,
    AUDIENCE: application.id,
    PORT,
  });
  const call = (token: string) =>
    send(`http://localhost:${PORT}/me`, { headers: { authorization: `Bearer ${token}` } });

  const { access_token, id_token, refresh_token, userId } = await application.login();
  expect((await call(access_token)).body).toEqual({ userId });
  const unsigned = `${Buffer.from('{"alg":"none","typ":"at+jwt"}').toString('base64url')}.${access_token.split('.')[1]}.`;
  for (const token of ['', id_token, refresh_token, unsigned, (await other.login()).access_token]) {
    expect((await call(token)).status).toBe(401);
  }
});
