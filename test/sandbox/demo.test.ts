// What the demo does before Postern has answered. A whole login needs the API and the gate.
import { createHash } from 'node:crypto';
import { startSandbox } from './harness.js';

let sandbox;
beforeAll(async () => (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

test('the home page cannot be framed or cached, and its policy allows just its own style', async () => {
  const response = await fetch(sandbox.url);
  const style = /<style>(.*)<\/style>/s.exec(await response.text())[1];
  const policy = response.headers.get('content-security-policy').split('; ');

  expect(policy).toEqual(
    expect.arrayContaining([
      "default-src 'none'",
      "frame-ancestors 'none'",
      `style-src 'sha256-${createHash('sha256').update(style).digest('base64')}'`,
    ]),
  );
  expect(response.headers.get('cache-control')).toBe('no-store');
});

test('a cookie that does not open counts as signed out', async () => {
  const response = await fetch(sandbox.url, { headers: { cookie: 'postern_demo_session=a.b.c.d.e' } });
  expect(await response.text()).toContain(`href="${sandbox.url}/demo/login"`);
});

test('a sign-in says so when Postern does not answer', async () => {
  const response = await fetch(`${sandbox.url}/demo/login`, { redirect: 'manual' });
  expect(response.status).toBe(502);
  expect(await response.text()).toContain('The request to Postern failed');
});

test('a callback that this browser did not begin is refused', async () => {
  const response = await fetch(`${sandbox.url}/demo/callback?code=a&state=b`, { redirect: 'manual' });
  expect(response.status).toBe(400);
  expect(await response.text()).toContain('This sign-in has expired');
});

test.each(['/demo/login', '/demo/callback?code=a&state=b'])('a prefetch of %s does nothing', async (path) => {
  const { status, headers } = await fetch(sandbox.url + path, { headers: { 'sec-purpose': 'prefetch' } });
  expect([status, headers.get('set-cookie')]).toEqual([403, null]);
});
