import fc from 'fast-check';
import { formatOptions, takeSearchPath } from '../../src/platform/database/connection/startup-options.js';
import { unknownNameWarnings } from '../../src/platform/settings/unknown-names.js';

const options = { seed: 20_261_223, numRuns: 2000 };
const text = fc.string({ unit: fc.constantFrom(...'ab ,"$\\=-c\t\né') });
const others = fc.dictionary(fc.constantFrom('jit', 'role', 'app.search_path'), text);

test('the search path comes out of any options as it went in, and the rest stays as it was', () => {
  const spelling = fc.constantFrom('-c search_path', '-csearch_path', '--search-path', ' -c  SEARCH_PATH');
  fc.assert(
    fc.property(others, text, spelling, others, (before, searchPath, spelled, after) => {
      const own = formatOptions({ search_path: searchPath }).replace('-c search_path', spelled);
      const around = [formatOptions(before), formatOptions(after)];
      expect(takeSearchPath([around[0], own, around[1]].join(' '))).toEqual({
        searchPath,
        rest: around.filter(Boolean).join(' '),
      });
    }),
    options,
  );
});

test('a name with one wrong letter, or a prefix too many, is pointed to the right one', () => {
  const known = ['DATABASE_URL', 'REDIS_URL', 'POSTERN_SECRET', 'POSTERN_GATE_SECRET', 'POSTERN_LOG_LEVEL'];
  fc.assert(
    fc.property(fc.constantFrom(...known), fc.nat(), fc.constantFrom('', 'X', 'Q_'), (name, place, wrong) => {
      const bare = name.replace('POSTERN_', '');
      const at = place % bare.length;
      const typed = `POSTERN_${bare.slice(0, at)}${wrong}${bare.slice(at + 1)}`;
      expect(unknownNameWarnings([name, typed], known)).toEqual([expect.stringMatching(` mean ${name}\\?$`)]);
    }),
    options,
  );
});
