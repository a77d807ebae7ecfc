import { request } from 'undici';
import { parametersOf, person } from '../support/application.js';
import { usePostern } from '../support/postern.js';

const [API, GATE] = ['https://api.login.example', 'https://gate.login.example'];
const postern = usePostern({ POSTERN_API_URL: API, POSTERN_GATE_URL: GATE });

test('addresses and cookie flags follow the settings, whatever Host says', async () => {
  const application = await postern.createApplication();
  const forged = { host: 'evil.example', 'x-forwarded-host': 'evil.example', 'x-forwarded-proto': 'http' };
  const begun = await request(application.authorizeUrl({ provider: 'google' }), { headers: forged });
  const cookie = begun.headers['set-cookie'] as string;
  expect(cookie).toMatch(/^__Host-.*; HttpOnly; Secure; SameSite=Lax/);
  expect(parametersOf(begun.headers.location as string).redirect_uri).toBe(
    `${GATE}/oauth/google/callback/${application.id}`,
  );

  const callback = postern.emulator
    .approve(begun.headers.location as string, person())
    .replace(GATE, postern.gateUrl);
  const returned = await request(callback, { headers: { ...forged, cookie: cookie.split(';')[0] } });
  const { code, iss } = parametersOf(returned.headers.location as string);
  expect(iss).toBe(API);
  expect((await application.exchange(code)).status).toBe(200);

  const csrf = await request(`${postern.apiUrl}/sanctum/csrf-cookie`, { headers: forged });
  expect(csrf.headers['set-cookie']).toEqual([
    expect.stringMatching(/^__Host-postern_session=.*; HttpOnly; Secure/),
    expect.stringMatching(/^XSRF-TOKEN=.*; Secure/),
  ]);
});
