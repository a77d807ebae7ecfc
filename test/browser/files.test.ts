import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

describe('the dashboard’s files', () => {
  const postern = usePostern();

  async function scriptUrl() {
    return postern.apiUrl + /\/assets\/[^"]+\.js/.exec((await send(postern.apiUrl)).text)![0];
  }

  test('are compressed for clients that take it, and plain for others', async () => {
    const url = await scriptUrl();
    const compressed = await send(url, { headers: { 'accept-encoding': 'gzip' } });
    const plain = await send(url, { headers: { 'accept-encoding': 'identity' } });
    expect(compressed.headers.get('content-encoding')).toBe('gzip');
    expect(compressed.headers.get('vary')).toContain('Accept-Encoding');
    expect(compressed.headers.get('cache-control')).toContain('immutable');
    expect(plain.headers.get('content-encoding')).toBeNull();
    expect(plain.text === compressed.text).toBe(true);
  });

  test.each(['missing.js', '..%2Findex.html', '%2E%2E%2F%2E%2E%2F..%2Fpackage.json', 'a%00.js'])(
    'do not include /assets/%s',
    async (name) => {
      expect((await send(`${postern.apiUrl}/assets/${name}`)).status).toBe(404);
    },
  );
});
