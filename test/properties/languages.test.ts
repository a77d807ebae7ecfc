import fc from 'fast-check';
import { chooseLanguage, LANGUAGES } from '../../src/platform/languages/choose.js';
import english from '../../src/platform/languages/messages/en.js';
import type { MessageKey } from '../../src/platform/languages/language.js';

const RUNS = { seed: 5646, numRuns: 300 };
const TAGS = LANGUAGES.map(({ tag }) => tag);
const ours = fc.constantFrom(...TAGS);
const lacking = fc.array(fc.constantFrom('sv', 'th-TH', 'und', '*', 'x', '12', '__proto__', '../en'), {
  maxLength: 5,
});

test('there are the seventeen languages', () => {
  expect(TAGS.toSorted().join(' ')).toBe('ar de en es fr hi id it ja ko nl pl pt ru tr zh-Hans zh-Hant');
});

test('any text gives one of them', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[a-z,;=. *_q01-]*$/));
  fc.assert(
    fc.property(text, text, (asked, accepted) => TAGS.includes(chooseLanguage(asked, accepted).tag)),
    RUNS,
  );
});

test('the first of ui_locales that we have wins, in any case and region', () => {
  fc.assert(
    fc.property(
      lacking,
      ours,
      fc.constantFrom('', '-CH', '_BR'),
      fc.boolean(),
      ours,
      ours,
      (before, tag, region, shouts, later, accepted) => {
        const asked = [...before, tag + region, later].join(' ');
        return chooseLanguage(shouts ? asked.toUpperCase() : asked, accepted).tag === tag;
      },
    ),
    RUNS,
  );
});

test('without one, the heaviest of Accept-Language wins, and then English', () => {
  fc.assert(
    fc.property(
      lacking,
      fc.uniqueArray(fc.tuple(ours, fc.integer({ min: 0, max: 9 })), { selector: ([tag]) => tag }),
      (asked, weighted) => {
        const heaviest =
          weighted.filter(([, weight]) => weight > 0).sort((a, b) => b[1] - a[1])[0]?.[0] ?? 'en';
        const header = ['sv', ...weighted.map(([tag, weight]) => `${tag};q=0.${weight}`)].join(', ');
        return chooseLanguage(asked.join(' '), header).tag === heaviest;
      },
    ),
    RUNS,
  );
});

test.each([
  ['zh-Hans', ['zh', 'zh-CN', 'zh-SG', 'zh-Hans-HK']],
  ['zh-Hant', ['zh-TW', 'zh-HK', 'zh-MO', 'zh-Hant', 'zh-Hant-CN']],
])('%s is for %j', (ours, tags) => {
  expect(tags.map((tag) => chooseLanguage(tag).tag)).toEqual(tags.map(() => ours));
});

test.each(TAGS)('each message in %s has the placeholders of the English one', async (tag) => {
  const { default: messages } = await import(`../../src/platform/languages/messages/${tag}.js`);
  const placeholdersIn = (all: object) =>
    Object.entries(all).map(([key, text]) => [key, text.match(/{[^}]*}/g)?.sort()]);
  expect(Object.fromEntries(placeholdersIn(messages))).toEqual(Object.fromEntries(placeholdersIn(english)));
});

test('a value is filled in as it is, even if it looks like a placeholder', () => {
  const key: MessageKey = 'useProviderAccount';
  const values = fc.oneof(fc.string(), fc.constantFrom('{provider}', '$&', '$1'));
  fc.assert(
    fc.property(fc.constantFrom(...LANGUAGES), values, (language, resource) =>
      language.say(key, { resource, provider: 'P' }).includes(resource),
    ),
    RUNS,
  );
});

test('a value that could turn its sentence around stands in one isolate, which it cannot leave', () => {
  const pieces = fc.constantFrom(...'a2 !\nשم\u200f\u202e\u202c\u2066\u2067\u2068\u2069\u2029');
  fc.assert(
    fc.property(fc.constantFrom(...LANGUAGES), fc.string({ unit: pieces }), (language, application) => {
      const [before, after] = language.say('signInTo', { application: '§' }).split(/\u2068?§\u2069?/);
      const said = language.say('signInTo', { application });
      const value = said.slice(before.length, said.length - after.length);
      if (language.direction === 'ltr' && /^[a2 !\n\u2029]*$/.test(application))
        expect(value).toBe(application);
      else expect(value).toMatch(/^\u2068[^\u2066-\u2069\u2029\n]*\u2069$/);
    }),
    RUNS,
  );
});
