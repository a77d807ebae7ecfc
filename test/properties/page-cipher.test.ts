import fc from 'fast-check';
import { decryptPage, encryptPage } from '../../gate/page-cipher.js';

const RUNS = { seed: 303, numRuns: 200 };
const content = fc.record(
  { text: fc.string({ unit: 'binary' }), status: fc.nat() },
  { noNullPrototype: true },
);

test('a page opens with its key and any list that has its mark, and with nothing else', () => {
  fc.assert(
    fc.property(
      content,
      fc.uniqueArray(fc.string(), { minLength: 2, maxLength: 5 }),
      (page, [mark, ...others]) => {
        const text = encryptPage('key', mark, page);
        expect(decryptPage('key', [...others, mark], text)).toEqual(page);
        expect(decryptPage('key', others, text)).toBeUndefined();
        expect(decryptPage('another key', [mark], text)).toBeUndefined();
      },
    ),
    RUNS,
  );
});

test('a page that was altered, cut short or made up does not open', () => {
  fc.assert(
    fc.property(
      content,
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      fc.string(),
      (page, place, bits, madeUp) => {
        const bytes = Buffer.from(encryptPage('key', 'mark', page), 'base64url');
        const at = place % bytes.length;
        const short = bytes.subarray(0, at).toString('base64url');
        bytes[at] ^= bits;
        for (const text of [short, bytes.toString('base64url'), madeUp])
          expect(decryptPage('key', ['mark'], text)).toBeUndefined();
      },
    ),
    RUNS,
  );
});
