import fc from 'fast-check';
import { newUserCode, readUserCode } from '../../src/domain/tokens/grants/user-codes.js';

const options = { seed: 8628, numRuns: 2000 };
const letters = fc.string({ unit: fc.constantFrom(...'BCDFGHJKLMNPQRSTVWXZ'), minLength: 8, maxLength: 8 });
const gap = fc.constantFrom('', '', ' ', '-', '–', '—', 'ー', '\u00a0', '\u200b', '\t', ' - ', '.');
const fullWidth = (letter: string) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0);
const spelling = fc.constantFrom(String, (letter: string) => letter.toLowerCase(), fullWidth);

test('a code is read the same in any case and width, with any gaps', () => {
  fc.assert(
    fc.property(letters, fc.infiniteStream(fc.tuple(gap, spelling)), (code, styles) => {
      const typed = [...code].map((letter) => {
        const [before, spell] = styles.next().value;
        return before + spell(letter);
      });
      expect(readUserCode(typed.join(''))).toBe(`${code.slice(0, 4)}-${code.slice(4)}`);
    }),
    options,
  );
});

test('a letter or digit too many or too few is no code', () => {
  fc.assert(
    fc.property(letters, fc.nat(7), fc.constantFrom(...'ABz09é語'), (code, at, extra) => {
      expect(readUserCode(code.slice(0, at) + extra + code.slice(at))).toBeNull();
      expect(readUserCode(code.slice(0, at) + code.slice(at + 1))).toBeNull();
    }),
    options,
  );
});

test('new codes read as themselves, and use all twenty letters in every place', () => {
  const codes = Array.from({ length: 2000 }, newUserCode);
  expect(codes.map(readUserCode)).toEqual(codes);
  for (const place of [0, 1, 2, 3, 5, 6, 7, 8])
    expect(new Set(codes.map((code) => code[place])).size).toBe(20);
});
