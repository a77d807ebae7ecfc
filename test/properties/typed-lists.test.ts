import fc from 'fast-check';
import { combineLists } from '../../dashboard/forms/edits.js';
import { allowlistOf, urisOf } from '../../dashboard/forms/lists.js';

const options = { seed: 20_261_231, numRuns: 500 };

/** Entries, and the text that has them with one of these separators after each. */
function typed(entry: fc.Arbitrary<string>, separators: string[]) {
  return fc
    .array(fc.tuple(entry, fc.constantFrom(...separators)), { maxLength: 6 })
    .map((pairs) => ({ entries: pairs.map(([value]) => value), text: pairs.flat().join('') }));
}

const uri = fc
  .tuple(
    fc.constantFrom(
      'https://app.example.com',
      'HTTP://localhost:3000',
      'com.example.app:',
      'https://*.example.com',
    ),
    fc.constantFrom('/', '/cb', '/a,b', '/cb?fields=id,name', '/cb?at=1,2:30'),
  )
  .map((parts) => parts.join(''));

test('URIs are read the same with any separator, and keep their own commas', () => {
  fc.assert(
    fc.property(typed(uri, ['\n', '\r\n', ',', ', ', ' ,\n', ' ', '\n\n', ',,']), ({ entries, text }) => {
      expect(urisOf(text)).toEqual(entries);
    }),
    options,
  );
});

test('a saved URI that holds another stays whole', () => {
  fc.assert(
    fc.property(uri, uri, (first, second) => {
      const saved = `${first},${second}`;
      expect(urisOf(`${saved}\n${first}`, [saved])).toEqual([saved, first]);
    }),
    options,
  );
});

test('an allowlist is split between emails and domains, and never within a group', () => {
  const emails = typed(fc.constantFrom('ada@example.com', '@example.org'), ['\n', ',', ', ', '; ']);
  const group = fc.constantFrom('okta:Sales, EMEA', 'github:acme/platform', 'ad:cn=staff;ou=all');
  fc.assert(
    fc.property(emails, group, ({ entries, text }, name) => {
      expect(allowlistOf(`${text}\n${name}\n${text}`)).toEqual([...entries, name, ...entries]);
    }),
    options,
  );
});

test('a combined list has what either side added, once, and nothing that either side removed', () => {
  const list = fc.shuffledSubarray([...'abcdef']);
  fc.assert(
    fc.property(list, list, list, (from, to, saved) => {
      const expected = [...'abcdef'].filter((entry) =>
        from.includes(entry)
          ? to.includes(entry) && saved.includes(entry)
          : to.includes(entry) || saved.includes(entry),
      );
      expect(combineLists({ from, to }, saved).sort()).toEqual(expected);
    }),
    options,
  );
});
