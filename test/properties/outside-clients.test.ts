import fc from 'fast-check';
import { mayReturnTo, redirectUriMistake } from '../../src/domain/applications/redirect-uris.js';
import { isDocumentUrl, readDocument } from '../../src/domain/resources/client-document.js';
import { readClientMetadata } from '../../src/domain/resources/client-metadata.js';
import { OAuthError } from '../../src/domain/tokens/requests/errors.js';
import { scopeAtResource } from '../../src/domain/tokens/requests/scopes.js';
import { canonicalUrl } from '../../src/domain/tokens/requests/target.js';
import type { Client } from '../../src/model/applications/client.js';
import type { Resource } from '../../src/model/applications/resource.js';

const RUNS = { seed: 8707, numRuns: 500 };
const joined = (...parts: string[][]) =>
  fc.tuple(...parts.map((part) => fc.constantFrom(...part))).map((chosen) => chosen.join(''));
const nearUrls = fc.oneof(
  fc.webUrl({ withQueryParameters: true, withFragments: true }),
  joined(
    ['http://', 'https://', 'HTTPS://', 'app:/', ' https://'],
    ['', '', '', 'me@', 'localhost@', 'localhost:1@'],
    ['localhost', 'localhost.example.com', '127.0.0.1', 'A.example.com', 'a.example.com'],
    ['', ':443', ':6274', ':99999', ':1.example.com'],
    ['', '/', '/callback', '/callback', '/a/../callback', '/%2e/callback', '\\callback', '/call\nback'],
    ['', '', '?a', '#'],
  ),
);

test('a canonical URL is its own canonical form, and has no white space', () => {
  fc.assert(
    fc.property(nearUrls, (asked) => {
      const url = canonicalUrl(asked);
      if (url === undefined) return;
      expect(asked).not.toMatch(/\s/);
      expect([canonicalUrl(url), canonicalUrl([asked, asked]), canonicalUrl([asked, `${asked}x`])]).toEqual([
        url,
        url,
        undefined,
      ]);
    }),
    RUNS,
  );
});

test('a document’s id is exactly what is fetched', () => {
  fc.assert(
    fc.property(nearUrls.filter(isDocumentUrl), (id) => {
      const { origin, pathname } = new URL(id);
      expect(id.split('?')[0]).toBe(origin + pathname);
      expect(id).not.toMatch(/#|\s|\/\.\.?(\/|$)(?<!\?.*)/);
    }),
    RUNS,
  );
});

test('of an outside client’s redirect URI, only the port is free', () => {
  const client = { isOutside: true, redirectUris: ['http://localhost:1234/callback'] } as Client;
  fc.assert(
    fc.property(nearUrls, (uri) => {
      expect(mayReturnTo(client, uri)).toBe(/^http:\/\/localhost(:443|:6274)?\/callback$/.test(uri));
    }),
    { ...RUNS, numRuns: 5000 },
  );
});

test('any name becomes one short line with nothing unseen in it', () => {
  const names = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 200 }),
    fc.string({ unit: fc.constantFrom('a', ' ', '\u202e', '\u200b', '\n', '\0', '\ud800', '\u0301') }),
    fc.jsonValue(),
  );
  fc.assert(
    fc.property(names, (client_name) => {
      const { name } = readClientMetadata(
        { client_name, redirect_uris: ['https://a.example.com/'] },
        'Unnamed',
      );
      expect(name).toMatch(/^[^\p{C}\p{Zl}\p{Zp}]{1,80}$/u);
      expect(name).toBe(name.trim());
    }),
    RUNS,
  );
});

test('any document is refused with a cause, or gives only redirect URIs that it listed and that an admin could add', () => {
  const url = 'https://agent.example.com/client.json';
  const documents = fc.record(
    {
      client_id: fc.constant(url),
      redirect_uris: fc.oneof(fc.array(fc.oneof(nearUrls, fc.jsonValue())), fc.jsonValue()),
      grant_types: fc.jsonValue(),
      client_name: fc.jsonValue(),
    },
    { requiredKeys: ['client_id', 'redirect_uris'] },
  );
  let taken = 0;
  fc.assert(
    fc.property(documents, (document) => {
      let uris: string[];
      try {
        uris = readDocument(url, JSON.stringify(document)).redirectUris;
      } catch (error) {
        return error instanceof OAuthError;
      }
      taken++;
      return uris.every(
        (uri) => (document.redirect_uris as string[]).includes(uri) && !redirectUriMistake(uri),
      );
    }),
    RUNS,
  );
  expect(taken).toBeGreaterThan(10);
});

test('an outside client gets no scope that the resource lacks, and no standard one unasked', () => {
  const resource = { scopes: [{ name: 'read' }, { name: 'write' }] } as Resource;
  fc.assert(
    fc.property(
      fc.subarray(['read', 'write', 'admin', 'email', 'openid', 'groups', 'offline_access']),
      (asked) => {
        const granted = scopeAtResource(resource, { isOutside: true }, asked.join(' '))
          .split(' ')
          .filter(Boolean);
        const namesNone = asked.every((name) => name === 'offline_access');
        expect(granted).toEqual(
          namesNone ? ['read', 'write', ...asked] : asked.filter((name) => name !== 'admin'),
        );
      },
    ),
    RUNS,
  );
});
